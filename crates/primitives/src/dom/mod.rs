//! Small helpers for the DOM. None of them panics on a missing or odd element.

mod observers;

use wasm_bindgen::prelude::*;
use web_sys::{
    CssStyleDeclaration, Document, Element, Event, FocusOptions, HtmlElement, KeyboardEvent,
};

pub use observers::{MutationWatcher, ResizeWatcher};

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

/// Whether a key came with Ctrl, Alt, Meta or Shift, or belongs to an input method.
pub fn is_modified(key: &KeyboardEvent) -> bool {
    key.ctrl_key() || key.alt_key() || key.meta_key() || key.shift_key() || is_composing(key)
}

/// Whether a key belongs to an input method.
pub fn is_composing(key: &KeyboardEvent) -> bool {
    // Safari sends the key that ends a composition after it has ended, with this code.
    key.is_composing() || key.key_code() == 229
}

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

const FOCUSABLE: &str = "a[href], button, input, select, textarea, summary, iframe, audio[controls], video[controls], [tabindex], [contenteditable]";

/// The descendants that the Tab key stops at, in the DOM's order.
pub fn tabbable(parent: &Element) -> impl DoubleEndedIterator<Item = Element> + use<> {
    find_all(parent, FOCUSABLE).filter(|element| {
        !matches(element, ":disabled, [tabindex^='-'], [inert], [inert] *") && is_visible(element)
    })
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

/// An item's `data-label` or `aria-label`, or else its text without what is hidden from screen readers.
pub fn label_of(item: &Element) -> String {
    fn gather(node: &web_sys::Node, text: &mut String) {
        for child in std::iter::successors(node.first_child(), web_sys::Node::next_sibling) {
            match child.dyn_ref::<Element>() {
                Some(hidden)
                    if matches(hidden, "[hidden], [aria-hidden=true], [role=treeitem], script") => {
                }
                Some(element) => {
                    // The parts of a label are mostly boxes of their own, unlike marks within a word.
                    let gap = if matches(element, "b, em, i, mark, strong, u") { "" } else { " " };
                    text.push_str(gap);
                    gather(element, text);
                    text.push_str(gap);
                }
                None if child.node_type() == web_sys::Node::TEXT_NODE => {
                    text.extend(child.node_value());
                }
                None => {}
            }
        }
    }
    item.get_attribute("data-label").or_else(|| item.get_attribute("aria-label")).unwrap_or_else(
        || {
            let mut text = String::new();
            gather(item, &mut text);
            text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
        },
    )
}

/// Text for comparing in a search: in lower case, and without accents. The browser does this, which
/// keeps Unicode tables out of the wasm.
#[doc(hidden)]
pub fn fold(text: &str) -> String {
    let folded = String::from(js_sys::JsString::from(text).normalize("NFD").to_lower_case());
    folded.chars().filter(|letter| !('\u{300}'..='\u{36f}').contains(letter)).collect()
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

/// For Left and Right: whether the key points the way that an element's text runs.
pub fn arrow_is_forward(key: &str, element: &Element) -> Option<bool> {
    matches!(key, "ArrowLeft" | "ArrowRight").then(|| (key == "ArrowRight") != is_rtl(element))
}

/// Whether a hand moved a pointer. Browsers also send the event when the page moves under one at rest.
#[doc(hidden)]
pub fn is_real_movement(movement: &web_sys::PointerEvent) -> bool {
    movement.pointer_type() != "touch" && (movement.movement_x() != 0 || movement.movement_y() != 0)
}
