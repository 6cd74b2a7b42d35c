use gloo::events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use crate::{dom, use_latest};

/// Calls back after the form that an element belongs to has been reset.
#[hook]
pub fn use_form_reset(control: &NodeRef, onreset: Callback<()>) {
    let onreset = use_latest(onreset);
    use_effect_with(control.clone(), move |control| {
        let control = control.clone();
        // On the document, since a control can be mounted before it is in its form.
        let listener = dom::document().map(|document| {
            EventListener::new(&document, "reset", move |reset| {
                if !reset.default_prevented()
                    && control.cast().and_then(|control| form_of(&control)) == dom::target(reset)
                {
                    // The event comes before the browser puts the defaults back.
                    let onreset = onreset.clone();
                    dom::later(0, move || onreset.emit(()));
                }
            })
        });
        move || drop(listener)
    });
}

fn form_of(control: &Element) -> Option<Element> {
    let named =
        control.get_attribute("form").and_then(|id| dom::document()?.get_element_by_id(&id));
    named.or_else(|| dom::closest(control, "form"))
}
