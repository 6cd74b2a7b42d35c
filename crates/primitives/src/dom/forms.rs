//! Which form a control belongs to.

use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::tree::{by_id, closest, matches, parent, related};

/// Marks a control whose `form` attribute only keeps it from being submitted.
#[doc(hidden)]
pub const UNSUBMITTED: &str = "data-bw-unsubmitted";

/// The form that owns a control: the one that its `form` attribute names, or else the nearest
/// around it. For any other element, such as a group of controls, the same rule is followed.
pub fn form_of(element: &Element) -> Option<Element> {
    if matches(element, "[data-bw-unsubmitted]") {
        return form_of(&closest(&parent(element)?, "[form], form")?);
    }
    if matches(element, "button, fieldset, input, output, select, textarea") {
        return related(element, "form");
    }
    if matches(element, "form") {
        return Some(element.clone());
    }
    match element.get_attribute("form") {
        Some(id) => by_id(element, &id),
        None => closest(element, "form"),
    }
}

#[wasm_bindgen]
extern "C" {
    // Through the prototype, since a control's name can hide any method of its form.
    #[wasm_bindgen(catch, js_namespace = ["HTMLFormElement", "prototype", "requestSubmit"], js_name = call)]
    fn request(form: &Element, submitter: Option<&Element>) -> Result<(), JsValue>;
}

/// Submits a form as its button would, or without the button if that has gone.
#[doc(hidden)]
pub fn request_submit(form: &Element, submitter: Option<&Element>) {
    let _ = request(form, submitter).or_else(|_| request(form, None));
}
