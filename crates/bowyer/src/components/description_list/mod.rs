//! [`DescriptionList`]: names with their values.

use bowyer_primitives::{Orientation, translatable};
use yew::prelude::*;

use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`DescriptionList`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct DescriptionListProps {
        /// Whether each value is beside its term or under it. Where there is no room beside, it goes under.
        #[prop_or(Orientation::Horizontal)]
        pub orientation: Orientation,
        /// The items.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The facts about one thing.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <DescriptionList>
///         <DescriptionItem term="Plan">{ "Team" }</DescriptionItem>
///         <DescriptionItem term="Status"><Badge tone={Tone::Success}>{ "Paid" }</Badge></DescriptionItem>
///     </DescriptionList>
/// };
/// ```
#[component]
pub fn DescriptionList(props: &DescriptionListProps) -> Html {
    use_sheet(&sheets::DESCRIPTION_LIST);
    let attrs = classed("bw-description-list").attr("data-orientation", props.orientation.name());
    use_element(props.common(), "dl", attrs, &props.children)
}

part_props! {
    /// The props of [`DescriptionItem`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct DescriptionItemProps {
        /// What the value is of.
        pub term: Html,
        /// The value.
        #[prop_or_default]
        pub children: Html,
    }
}

/// One term of a [`DescriptionList`], with its value.
#[component]
pub fn DescriptionItem(props: &DescriptionItemProps) -> Html {
    let content = html! {
        <>
            <dt class="bw-description-term">{ translatable(props.term.clone()) }</dt>
            <dd class="bw-description-value">{ translatable(props.children.clone()) }</dd>
        </>
    };
    props.common().element("div", classed("bw-description-item"), content)
}
