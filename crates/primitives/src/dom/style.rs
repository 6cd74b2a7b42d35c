//! How elements are styled and whether they are drawn.

use wasm_bindgen::prelude::*;
use web_sys::{CssStyleDeclaration, Element};

use super::page::object;
use super::tree::built_in;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["Element", "prototype", "checkVisibility"], js_name = call)]
    fn check_visibility(element: &Element, options: &js_sys::Object) -> Result<bool, JsValue>;

    #[wasm_bindgen(js_namespace = ["Element", "prototype", "scrollIntoView"], js_name = call)]
    fn native_scroll_into_view(element: &Element, options: &js_sys::Object);

    #[wasm_bindgen(js_name = getComputedStyle)]
    fn get_computed_style(element: &Element) -> CssStyleDeclaration;

    #[wasm_bindgen(js_name = String)]
    pub(super) fn number_to_string(number: f64) -> String;
}

pub(crate) fn declarations(element: &Element) -> CssStyleDeclaration {
    built_in(element, "style").unchecked_into()
}

/// Sets a CSS property, or with empty text removes it. A strict Content Security Policy allows
/// this, though it blocks the `style` attribute.
pub fn set_style(element: &Element, property: &str, value: &str) {
    let _ = declarations(element).set_property(property, value);
}

/// What [`set_style`] or a `style` attribute has set a CSS property to.
pub fn inline_style(element: &Element, property: &str) -> String {
    declarations(element).get_property_value(property).unwrap_or_default()
}

/// The computed value of a CSS property.
pub fn computed_style(element: &Element, property: &str) -> String {
    get_computed_style(element).get_property_value(property).unwrap_or_default()
}

/// A length in pixels as CSS. The browser prints it, which keeps Rust's float printer out of the wasm.
#[doc(hidden)]
pub fn px(length: f64) -> String {
    number_to_string((length * 1000.0).round() / 1000.0) + "px"
}

/// Whether an element's computed direction is right-to-left.
pub fn is_rtl(element: &Element) -> bool {
    computed_style(element, "direction") == "rtl"
}

/// Whether an element is drawn: not detached, nor hidden by `display` or `visibility`.
pub fn is_visible(element: &Element) -> bool {
    check_visibility(element, &object(&[("visibilityProperty", true.into())]))
        .unwrap_or_else(|_| element.client_width() > 0)
}

/// Scrolls as little as it takes to show an element.
pub fn scroll_into_view(element: &Element) {
    let options = object(&[("block", "nearest".into()), ("inline", "nearest".into())]);
    native_scroll_into_view(element, &options);
}

/// Forces a CSS property on an element that is not ours, and puts back what was there when dropped.
pub(crate) struct ForcedStyle {
    style: CssStyleDeclaration,
    property: &'static str,
    value: String,
    /// The value and its priority.
    before: [String; 2],
}

impl ForcedStyle {
    /// Name a longhand: a shorthand reads as empty when only one of its parts is set.
    pub(crate) fn new(element: &Element, property: &'static str, value: &str) -> Self {
        let style = declarations(element);
        let before = [inline_style(element, property), style.get_property_priority(property)];
        let _ = style.set_property_with_priority(property, value, "important");
        Self { style, property, value: value.into(), before }
    }
}

impl Drop for ForcedStyle {
    fn drop(&mut self) {
        // What the app has written meanwhile stays.
        if self.style.get_property_value(self.property).is_ok_and(|now| now == self.value) {
            let [value, priority] = &self.before;
            let _ = self.style.set_property_with_priority(self.property, value, priority);
        }
    }
}
