//! Small helpers for the DOM. None of them panics on a missing or odd element.

mod events;
mod focus;
mod observers;
mod text;

use wasm_bindgen::prelude::*;
use web_sys::{CssStyleDeclaration, Document, Element, HtmlElement};

pub use events::*;
pub use focus::*;
pub use observers::{MutationWatcher, ResizeWatcher};
pub use text::*;

#[wasm_bindgen]
extern "C" {
    /// Methods that web-sys lacks, or keeps behind an unstable flag.
    #[wasm_bindgen(extends = Element)]
    type ModernElement;

    #[wasm_bindgen(method, catch, js_name = checkVisibility)]
    fn check_visibility(this: &ModernElement, options: &js_sys::Object) -> Result<bool, JsValue>;

    #[wasm_bindgen(method, js_name = scrollIntoView)]
    fn scroll_into_view(this: &ModernElement, options: &js_sys::Object);

    #[wasm_bindgen(js_name = getComputedStyle)]
    fn get_computed_style(element: &Element) -> CssStyleDeclaration;

    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &JsValue, delay_ms: u32);

    #[wasm_bindgen(js_name = String)]
    fn number_to_string(number: f64) -> String;
}

const IS_BROWSER_TARGET: bool = cfg!(all(target_arch = "wasm32", target_os = "unknown"));

/// Whether this code is rendering on a server, where there is no DOM.
pub fn is_server() -> bool {
    !IS_BROWSER_TARGET || cfg!(feature = "ssr") && web_sys::window().is_none()
}

/// The page, unless this is a server.
pub fn document() -> Option<Document> {
    (!is_server()).then(web_sys::window)??.document()
}

/// Tells the developer of a mistake that the component works around.
#[doc(hidden)]
pub fn report(message: &str) {
    if IS_BROWSER_TARGET {
        web_sys::console::error_2(&"Bowyer:".into(), &message.into());
    } else {
        eprintln!("Bowyer: {message}");
    }
}

/// A JavaScript object with these properties.
#[doc(hidden)]
pub fn object(properties: &[(&str, JsValue)]) -> js_sys::Object {
    let object = js_sys::Object::new();
    for (name, value) in properties {
        let _ = js_sys::Reflect::set(&object, &JsValue::from_str(name), value);
    }
    object
}

/// Runs a task after a delay. A timer that is forgotten would hold its memory until JavaScript collects it.
pub fn later(delay_ms: u32, task: impl FnOnce() + 'static) {
    set_timeout(&Closure::once_into_js(task), delay_ms);
}

/// Whether an element matches a selector.
pub fn matches(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}

/// The element itself or its nearest ancestor that matches a selector.
pub fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

/// The descendants that match a selector, in the DOM's order.
pub fn find_all(
    parent: &Element,
    selector: &str,
) -> impl DoubleEndedIterator<Item = Element> + use<> {
    let found = parent.query_selector_all(selector).ok();
    let count = found.as_ref().map_or(0, web_sys::NodeList::length);
    (0..count).filter_map(move |index| Some(found.as_ref()?.get(index)?.unchecked_into()))
}

/// Sets an attribute, or with `None` removes it.
pub fn set_attribute(element: &Element, name: &str, value: Option<&str>) {
    let _ = match value {
        Some(value) => element.set_attribute(name, value),
        None => element.remove_attribute(name),
    };
}

/// Sets a CSS property, or with empty text removes it. A strict Content Security Policy allows
/// this, though it blocks the `style` attribute.
pub fn set_style(element: &Element, property: &str, value: &str) {
    let _ = element.unchecked_ref::<HtmlElement>().style().set_property(property, value);
}

/// What [`set_style`] or a `style` attribute has set a CSS property to.
pub fn inline_style(element: &Element, property: &str) -> String {
    element.unchecked_ref::<HtmlElement>().style().get_property_value(property).unwrap_or_default()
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
    let options = object(&[("visibilityProperty", true.into())]);
    element
        .unchecked_ref::<ModernElement>()
        .check_visibility(&options)
        .unwrap_or_else(|_| element.client_width() > 0)
}

/// Scrolls as little as it takes to show an element.
pub fn scroll_into_view(element: &Element) {
    let options = object(&[("block", "nearest".into()), ("inline", "nearest".into())]);
    element.unchecked_ref::<ModernElement>().scroll_into_view(&options);
}

/// Whether the user has asked for less motion.
pub fn prefers_reduced_motion() -> bool {
    media(REDUCED_MOTION).is_some_and(|query| query.matches())
}

pub(crate) const REDUCED_MOTION: &str = "(prefers-reduced-motion: reduce)";

pub(crate) fn media(query: &str) -> Option<web_sys::MediaQueryList> {
    (!is_server()).then(web_sys::window)??.match_media(query).ok()?
}

/// Adds a word to an attribute that is a list of words, or takes it out.
#[doc(hidden)]
pub fn set_word(element: &Element, attribute: &str, word: &str, present: bool) {
    let words = element.get_attribute(attribute).unwrap_or_default();
    let words = Vec::from_iter(
        words.split_ascii_whitespace().filter(|&own| own != word).chain(present.then_some(word)),
    );
    set_attribute(element, attribute, (!words.is_empty()).then(|| words.join(" ")).as_deref());
}
