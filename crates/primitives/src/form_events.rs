use yew::prelude::*;

use crate::dom::{self, Listener};
use crate::{use_latest, use_root_effect};

/// Calls back after the form that an element belongs to has been reset.
#[hook]
pub fn use_form_reset(control: &NodeRef, onreset: Callback<()>) {
    let onreset = use_latest(onreset);
    let after_defaults = move |reset: Event| {
        let onreset = onreset.clone();
        dom::after_event(move || {
            if !reset.default_prevented() {
                onreset.emit(());
            }
        });
    };
    use_form_event(control, &["reset"], after_defaults.into());
}

/// Calls back with events of the form that an element belongs to, ahead of that form's listeners.
#[doc(hidden)]
#[hook]
pub fn use_form_event(control: &NodeRef, kinds: &'static [&'static str], onevent: Callback<Event>) {
    let (onevent, node) = (use_latest(onevent), control.clone());
    use_root_effect(control, move |root| {
        let (onevent, node) = (onevent.clone(), node.clone());
        // Capturing, since the event of a form inside another does not bubble past that one.
        Listener::capturing(root, kinds, move |event| {
            if node.cast().and_then(|control| dom::form_of(&control)) == dom::target(event) {
                onevent.emit(event.clone());
            }
        })
    });
}
