use wasm_bindgen::JsCast;
use web_sys::{Document, Element, FocusOptions, HtmlElement};

use super::{find_all, is_visible, matches, set_attribute};

const FOCUSABLE: &str = "a[href], button, input, select, textarea, summary, iframe, audio[controls], video[controls], [tabindex], [contenteditable]";

/// The focused element of the document or shadow root that holds `near`. The body does not count.
pub fn focused(near: &Element) -> Option<Element> {
    let active = near.get_root_node().unchecked_into::<Document>().active_element()?;
    (active.tag_name() != "BODY").then_some(active)
}

/// Whether focus is on an element or inside it.
pub fn has_focus_within(element: &Element) -> bool {
    focused(element).is_some_and(|active| element.contains(Some(&active)))
}

/// Focuses an element without scrolling.
pub fn focus(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

/// Focuses an element, first making it able to take focus if it is not, as a heading is not.
pub fn focus_any(element: &Element) {
    if !matches(element, FOCUSABLE) {
        set_attribute(element, "tabindex", Some("-1"));
    }
    focus(element);
}

/// The descendants that the Tab key stops at, in the DOM's order.
pub fn tabbable(parent: &Element) -> impl DoubleEndedIterator<Item = Element> + use<> {
    find_all(parent, FOCUSABLE).filter(|element| {
        !matches(element, ":disabled, [tabindex^='-'], [inert], [inert] *") && is_visible(element)
    })
}
