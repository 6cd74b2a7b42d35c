use yew::prelude::*;

use crate::support::part::classed;
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`TabCount`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabCountProps {
        /// The number, or text such as "99+".
        #[prop_or_default]
        pub children: Html,
    }
}

/// A small number after a tab's label, which is read out with it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Tab value="inbox">{ "Inbox" }<TabCount>{ 12 }</TabCount></Tab> };
/// ```
#[component]
pub fn TabCount(props: &TabCountProps) -> Html {
    use_sheet(&sheets::TABS_COUNT);
    props.common().element("span", classed("bw-tab-count"), props.children.clone())
}
