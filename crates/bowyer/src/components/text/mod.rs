//! [`Heading`], [`Text`] and [`TextLink`]: running text, styled by tokens.

mod link;

pub use link::{TextLink, TextLinkProps};
use yew::prelude::*;

use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};
use crate::{HeadingLevel, Size, Tone};

part_props! {
    /// The props of [`Heading`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct HeadingProps {
        /// Its place in the page's outline.
        #[prop_or_default]
        pub level: HeadingLevel,
        /// The level that it looks like, where that is not its own.
        #[prop_or_default]
        pub looks_like: Option<HeadingLevel>,
        /// The text.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A heading. It has no margin, so space it with a [`Stack`](crate::stack::Stack).
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Heading level={HeadingLevel::H1}>{ "Billing" }</Heading> };
/// ```
#[component]
pub fn Heading(props: &HeadingProps) -> Html {
    use_sheet(&sheets::TEXT);
    let attrs =
        classed("bw-heading").attr("data-size", props.looks_like.unwrap_or(props.level).name());
    use_element(props.common(), props.level.name(), attrs, &props.children)
}

part_props! {
    /// The props of [`Text`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TextProps {
        /// How large it is. Medium is the size of the components' own text.
        #[prop_or_default]
        pub size: Size,
        /// Makes it quieter than the text around it.
        #[prop_or_default]
        pub muted: bool,
        /// Colours it, in place of `muted`. Let its words say the same.
        #[prop_or_default]
        pub tone: Option<Tone>,
        /// The element, such as `span`.
        #[prop_or("p")]
        pub tag: &'static str,
        /// The text.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A paragraph, with no margin.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Text muted=true>{ "Invoices are sent monthly." }</Text> };
/// ```
#[component]
pub fn Text(props: &TextProps) -> Html {
    use_sheet(&sheets::TEXT);
    let attrs = classed("bw-text")
        .attr("data-size", props.size.name())
        .attr("data-tone", props.tone.map(Tone::name))
        .flag("data-muted", props.muted);
    use_element(props.common(), props.tag, attrs, &props.children)
}
