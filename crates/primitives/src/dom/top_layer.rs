//! The dialogs and popovers on the page, whoever made them.

use wasm_bindgen::JsCast;
use web_sys::{Document, Element, Event};

use super::events::origin;
use super::focus::{active, is_usable};
use super::page::document;
use super::tree::{ancestors, closest, contains, find_in, matches, shadow_root};

/// A selector for dialogs and popovers. What is inside one does not belong to the widget around it.
pub const LAYERS: &str = "dialog, [popover]";

const MODAL: &str = "dialog:modal";

/// The dialog or popover that an element is, or is inside.
#[doc(hidden)]
pub fn layer_of(element: &Element) -> Option<Element> {
    closest(element, LAYERS)
}

/// Whether an element is in a dialog or a popover that is itself inside `outer`.
#[doc(hidden)]
pub fn is_in_layer_within(outer: &Element, element: &Element) -> bool {
    layer_of(element).is_some_and(|layer| layer != *outer && contains(outer, &layer))
}

/// Whether an event comes from a dialog or a popover inside an element, which should then ignore it.
pub fn is_from_layer_within(element: &Element, event: &Event) -> bool {
    origin(event).is_some_and(|origin| is_in_layer_within(element, &origin))
}

/// The modal dialog that is in use.
pub(crate) fn top_modal() -> Option<Element> {
    let around = |element: &Element| ancestors(element).find(|own| matches(own, MODAL));
    // All outside it is inert, and so can neither have focus nor be hit.
    if let Some(focused) = active().filter(is_usable) {
        return around(&focused);
    }
    let document = document()?;
    let hit = |root: &Document| root.element_from_point(0.0, 0.0);
    let deeper =
        |outer: &Element| hit(shadow_root(outer)?.unchecked_ref()).filter(|inner| inner != outer);
    let deepest = std::iter::successors(hit(&document), deeper).last();
    deepest.and_then(|element| around(&element)).or_else(|| find_in(&document, MODAL).next_back())
}
