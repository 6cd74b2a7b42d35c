//! Which form a control belongs to.

use web_sys::Element;

use super::page::object;
use super::tree::{built_in, by_id, closest, matches, parent, related};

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

/// Keeps controls from hiding the members of a form that Yew uses, whatever their names. It must
/// be called before such a control is in the form.
#[doc(hidden)]
pub fn shield_form(form: &Element) {
    const METHODS: [&str; 4] = ["insertBefore", "removeChild", "setAttribute", "removeAttribute"];
    const GETTERS: [&str; 3] = ["parentElement", "parentNode", "namespaceURI"];
    let lookup: js_sys::Function = built_in(form, "__lookupGetter__").into();
    let prototype = js_sys::Object::get_prototype_of(form);
    let methods = METHODS.map(|name| (name, "value", built_in(form, name)));
    let getters = GETTERS
        .map(|name| (name, "get", lookup.call1(&prototype, &name.into()).unwrap_or_default()));
    for (name, kind, member) in methods.into_iter().chain(getters) {
        let _ = js_sys::Reflect::define_property(form, &name.into(), &object(&[(kind, member)]));
    }
}
