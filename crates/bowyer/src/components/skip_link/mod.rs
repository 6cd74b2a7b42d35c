//! [`SkipLink`]: past the navigation, to the content.

use bowyer_primitives::{Attrs, dom};
use yew::prelude::*;

use crate::button::Button;
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`SkipLink`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct SkipLinkProps {
        /// The id of the element to skip to.
        pub target: AttrValue,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A link that shows only while it has focus. Make it the first thing on the page.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <><SkipLink target="content">{ "Skip to content" }</SkipLink><main id="content" /></> };
/// ```
#[component]
pub fn SkipLink(props: &SkipLinkProps) -> Html {
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::SKIP_LINK);
    let id = props.target.clone();
    // Following the link would change the URL under a router, and not focus a plain element.
    let attrs = Attrs::new().class("bw-skip-link").onclick(move |click: MouseEvent| {
        if let Some(target) = dom::target(&click).and_then(|link| dom::by_id(&link, &id)) {
            click.prevent_default();
            dom::focus_any(&target);
            target.scroll_into_view();
        }
    });
    html! { <Button href={format!("#{}", props.target)} node_ref={&props.node_ref} attrs={props.common().over(attrs)}>{ props.children.clone() }</Button> }
}
