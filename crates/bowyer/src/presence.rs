//! [`Presence`] for a function component's own element.

use bowyer_primitives::{Attrs, Presence, Transition};
use yew::prelude::*;

/// The attributes of an element that animates in and out, and whether it is shown or still leaving.
/// A layer does this itself, since it must open before its animations can be waited for.
#[hook]
pub(crate) fn use_presence(node: &NodeRef, at_first: Presence, shown: bool) -> (Attrs, bool) {
    let (presence, rerender) = (use_mut_ref(|| at_first), use_force_update());
    presence.borrow_mut().show(shown, Transition::CSS);
    let (moving, node) = (presence.clone(), node.clone());
    use_effect(move || {
        if let Some(element) = node.cast() {
            moving
                .borrow_mut()
                .rendered(&element, Callback::from(move |()| rerender.force_update()));
        }
    });
    let presence = presence.borrow();
    (presence.attrs().flag("inert", !shown), presence.is_present())
}
