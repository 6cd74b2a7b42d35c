//! Checks a form's fields, and leads to what is wrong.

use bowyer_primitives::focus::after_rescue;
use bowyer_primitives::{Announcer, dom, reveal};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::support::control::{controls_of, field_of, form_of_field};

const INVALID_CONTROL: &str = ":invalid:not(form, fieldset)";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Validity {
    Valid,
    /// Nothing is wrong so far, and an async validator has yet to answer.
    Pending,
    Invalid,
}

/// A form's controls need not be inside it, and those inside may be another form's.
pub(super) fn validity(form: &Element) -> Validity {
    let mut found = Validity::Valid;
    for control in dom::find_in(&dom::root(form), INVALID_CONTROL) {
        if dom::form_of(&control).as_ref() == Some(form) {
            if field_of(&control).is_none_or(|field| !field.has_attribute("data-pending")) {
                return Validity::Invalid;
            }
            found = Validity::Pending;
        }
    }
    found
}

/// The names that the form's fields have.
pub(super) fn field_names(form: &Element) -> Vec<String> {
    let fields = dom::find_in(&dom::root(form), ".bw-field[data-name]");
    let own = fields.filter(|field| form_of_field(field).as_ref() == Some(form));
    own.filter_map(|field| field.get_attribute("data-name")).collect()
}

/// The form's fields that show an error, and its invalid controls that have no field to show one.
fn errors_of(form: &Element) -> Vec<Element> {
    let found =
        dom::find_in(&dom::root(form), &[".bw-field[data-invalid], ", INVALID_CONTROL].concat());
    let owner = |error: &Element| match field_of(error) {
        Some(field) if field == *error => form_of_field(&field),
        Some(_) => None,
        None => dom::form_of(error),
    };
    found.filter(|error| owner(error).as_ref() == Some(form)).collect()
}

fn focus_error(error: &Element) {
    if !error.has_attribute("data-invalid") {
        // It has no field to show its error, so the browser does.
        error.unchecked_ref::<HtmlInputElement>().report_validity();
        return;
    }
    let checked = controls_of(error).find(|control| dom::matches(control, "[type=radio]:checked"));
    let is_control = |stop: &Element| {
        !dom::matches(stop, ":is(.bw-field-label, .bw-choice-label, .bw-tag-list) *")
    };
    dom::focus_any(
        &checked.or_else(|| dom::tabbable(error).find(is_control)).unwrap_or(error.clone()),
    );
    dom::scroll_into_view(error);
}

/// Moves focus to the first error, and says whether there is one.
pub(super) fn lead_to_errors(
    form: &Element,
    announcer: Announcer,
    label: Callback<usize, String>,
) -> bool {
    let errors = errors_of(form);
    let general = dom::find_all(form, ":scope > .bw-form-error").next();
    if let Some(general) = &general {
        announcer.assertive(&dom::label_of(general));
        dom::scroll_into_view(general);
    }
    let Some(first) = errors.first().cloned() else { return general.is_some() };
    reveal(&first);
    after_rescue(move || focus_error(&first));
    announcer.assertive(&label.emit(errors.len()));
    true
}
