use bowyer_primitives::{Part, Render, translatable};
use yew::prelude::*;

use crate::support::icon::{self, icon};
use crate::support::link::use_link;
use crate::support::part::{classed, use_part_ref, with_onclick};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    #[lenient(TextLinkPropsBuilder)]
    /// The props of [`TextLink`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TextLinkProps {
        /// Where it leads: an address, or a route.
        #[prop_or_default]
        pub href: Option<AttrValue>,
        /// Opens it in a new tab, and shows and says so.
        #[prop_or_default]
        pub new_tab: bool,
        /// Called when it is followed.
        #[prop_or_default]
        pub onclick: Option<Callback<MouseEvent>>,
        /// Draws it as an element of your own.
        #[prop_or_default]
        pub render: Option<Render<()>>,
        /// The text.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(href: IntoHref);

/// An underlined link, in the size of the text around it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Text>{ "Read the " }<TextLink href="/terms">{ "terms" }</TextLink>{ "." }</Text> };
/// ```
#[component]
pub fn TextLink(props: &TextLinkProps) -> Html {
    use_sheet(&sheets::TEXT);
    let (node, words) = (use_part_ref(props.common()), use_words());
    let attrs = classed("bw-text-link bw-focusable")
        .attr("href", &props.href)
        .attr("target", props.new_tab.then_some("_blank"));
    let attrs = use_link(props.common().over(with_onclick(&attrs, &props.onclick)));
    let content = html! {
        <>
            { translatable(props.children.clone()) }
            if props.new_tab {
                <span class="bw-text-link-mark">{ icon(icon::EXTERNAL) }</span>
                <span class="bw-visually-hidden">{ translatable([" (", &words.get(Word::OpensInNewTab), ")"].concat()) }</span>
            }
        </>
    };
    Part::new(attrs, node, content, ()).render("a", props.render.as_ref())
}
