use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventInit, KeyboardEvent};

use super::style::is_rtl;
use super::tree::{closest, contains, matches, parent};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["EventTarget", "prototype", "dispatchEvent"], js_name = call)]
    fn dispatch(element: &Element, event: &Event);
}

/// Sends an event that bubbles, out of shadow roots too.
#[doc(hidden)]
pub fn send(element: &Element, kind: &str) {
    let init = EventInit::new();
    init.set_bubbles(true);
    init.set_composed(true);
    if let Ok(event) = Event::new_with_event_init_dict(kind, &init) {
        dispatch(element, &event);
    }
}

/// Sends the events that a native control does when someone has changed it.
#[doc(hidden)]
pub fn send_edit(control: &Element) {
    send(control, "input");
    send(control, "change");
}

/// The element that an event happened on, even in a shadow root that the listener is outside.
pub fn origin(event: &Event) -> Option<Element> {
    event.composed_path().get(0).dyn_into().ok().or_else(|| target(event))
}

/// The element that an event happened on.
pub fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

/// What an event happened in that matches a selector, unless a control or a layer inside that took it.
pub fn pressed(event: &Event, selector: &str) -> Option<Element> {
    let nearest = closest(
        &target(event)?,
        &[selector, ", a[href], button, input, select, textarea, dialog, [popover]"].concat(),
    )?;
    matches(&nearest, selector).then_some(nearest)
}

/// Whether a key came with Ctrl, Alt, Meta or Shift, or belongs to an input method.
pub fn is_modified(key: &KeyboardEvent) -> bool {
    key.ctrl_key() || key.alt_key() || key.meta_key() || key.shift_key() || is_composing(key)
}

/// Whether a key belongs to an input method.
pub fn is_composing(key: &KeyboardEvent) -> bool {
    // Safari sends the key that ends a composition after it has ended, with this code.
    key.is_composing() || key.key_code() == 229
}

/// For Left and Right: whether the key points the way that an element's text runs.
pub fn arrow_is_forward(key: &str, element: &Element) -> Option<bool> {
    matches!(key, "ArrowLeft" | "ArrowRight").then(|| (key == "ArrowRight") != is_rtl(element))
}

/// Whether a hand moved a pointer. Browsers also send the event when the page moves under one at rest.
#[doc(hidden)]
pub fn is_real_movement(movement: &web_sys::PointerEvent) -> bool {
    movement.pointer_type() != "touch" && (movement.movement_x() != 0 || movement.movement_y() != 0)
}

/// A click in a layer or a list would go on to activate a label, a link or a button around it.
pub(crate) fn contain_click(widget: &Element, click: &Event) {
    const ACTS_ON_CLICK: &str = "a[href], label, summary, input, select, textarea, audio, video, button:not([type=button]), [popovertarget], [commandfor]";
    let is_in_control = parent(widget)
        .is_some_and(|parent| closest(&parent, "a[href], label, summary, button").is_some());
    let has_own_action = || {
        let nearest = origin(click).and_then(|origin| closest(&origin, ACTS_ON_CLICK));
        nearest.is_some_and(|nearest| contains(widget, &nearest))
    };
    if is_in_control && !has_own_action() {
        click.prevent_default();
    }
}
