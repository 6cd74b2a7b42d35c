//! Showing an element that something has folded away.

use web_sys::Element;
use yew::prelude::*;

use crate::dom::{self, Listener};
use crate::use_latest;

const REVEAL: &str = "bowyer:reveal";

/// Asks all that hides an element to show it: tabs, `<details>`, and widgets that call
/// [`use_reveal`]. They have done so [after rendering](dom::after_render).
pub fn reveal(element: &Element) {
    for ancestor in dom::ancestors(element) {
        if dom::matches(&ancestor, "details:not([open])") {
            dom::set_attribute(&ancestor, "open", Some(""));
        } else if dom::matches(&ancestor, "[hidden=until-found]") {
            dom::send(&ancestor, "beforematch");
            dom::set_attribute(&ancestor, "hidden", None);
        }
    }
    dom::send(element, REVEAL);
}

/// Calls back with an element inside `node` that must be seen, such as a field whose error stopped
/// its form. A widget that collapses should then open.
///
/// ```
/// use bowyer_primitives::use_reveal;
/// use yew::prelude::*;
///
/// #[component]
/// fn Advanced() -> Html {
///     let (node, open) = (use_node_ref(), use_state(|| false));
///     let set_open = open.setter();
///     use_reveal(&node, Callback::from(move |_| set_open.set(true)));
///     html! { <div ref={node} hidden={!*open}><input required=true /></div> }
/// }
/// ```
#[hook]
pub fn use_reveal(node: &NodeRef, onreveal: Callback<Element>) {
    let onreveal = use_latest(onreveal);
    use_effect_with(node.clone(), |node| {
        let listener = node.get().map(|node| {
            Listener::new(&node, &[REVEAL], move |event| {
                if let Some(element) = dom::target(event) {
                    onreveal.emit(element);
                }
            })
        });
        move || drop(listener)
    });
}
