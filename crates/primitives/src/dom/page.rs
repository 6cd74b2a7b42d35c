//! What belongs to the page as a whole, whichever root a widget is in.

use wasm_bindgen::JsValue;
use web_sys::{Document, Element, MediaQueryList, Window};

const IS_BROWSER_TARGET: bool = cfg!(all(target_arch = "wasm32", target_os = "unknown"));

/// Whether this code is rendering on a server, where there is no DOM.
pub fn is_server() -> bool {
    !IS_BROWSER_TARGET || cfg!(feature = "ssr") && web_sys::window().is_none()
}

pub(crate) fn window() -> Option<Window> {
    (!is_server()).then(web_sys::window)?
}

/// The page, unless this is a server. It does not see into shadow roots, so look things up from an
/// element instead.
pub fn document() -> Option<Document> {
    window()?.document()
}

/// The `<html>` element.
#[doc(hidden)]
pub fn page() -> Option<Element> {
    document()?.document_element()
}

pub(crate) fn body() -> Option<Element> {
    Some(document()?.body()?.into())
}

#[doc(hidden)]
pub fn head() -> Option<Element> {
    Some(document()?.head()?.into())
}

/// A new element with these attributes.
#[doc(hidden)]
pub fn create(tag: &str, attributes: &[(&str, &str)]) -> Option<Element> {
    let element = document()?.create_element(tag).ok()?;
    for (name, value) in attributes {
        element.set_attribute(name, value).ok()?;
    }
    Some(element)
}

pub(crate) fn set_title(title: &str) {
    if let Some(document) = document() {
        document.set_title(title);
    }
}

/// Whether the page is in a background tab or a minimised window.
#[doc(hidden)]
pub fn is_page_hidden() -> bool {
    document().is_some_and(|document| document.hidden())
}

pub(crate) const REDUCED_MOTION: &str = "(prefers-reduced-motion: reduce)";

pub(crate) fn media(query: &str) -> Option<MediaQueryList> {
    window()?.match_media(query).ok()?
}

/// Whether a media query holds now.
#[doc(hidden)]
pub fn matches_media(query: &str) -> bool {
    media(query).is_some_and(|query| query.matches())
}

/// Whether the user has asked for less motion.
pub fn prefers_reduced_motion() -> bool {
    matches_media(REDUCED_MOTION)
}

fn agent_has(text: &str) -> bool {
    let get = |object: &JsValue, name: &str| js_sys::Reflect::get(object, &name.into()).ok();
    let agent = || get(&get(&window()?.into(), "navigator")?, "userAgent");
    agent().is_some_and(|agent| js_sys::JsString::from(agent).includes(text, 0))
}

/// The screen reader there is Orca.
#[doc(hidden)]
pub fn is_linux_desktop() -> bool {
    agent_has("(X11; ") && !agent_has("CrOS")
}

#[doc(hidden)]
pub fn is_linux_chromium() -> bool {
    is_linux_desktop() && agent_has("Chrome/")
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
