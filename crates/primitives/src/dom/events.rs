use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::{closest, is_rtl, matches};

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
