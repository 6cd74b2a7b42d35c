//! What a field's controls hold, and what is wrong with it.

use bowyer_primitives::dom;
use wasm_bindgen::JsCast;
use web_sys::{Element, FormData, HtmlInputElement};
use yew::prelude::*;

/// A rule of HTML's that a control breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Constraint {
    /// It is required, and empty.
    Missing,
    /// It is not of its type, such as an email address or a number.
    Type,
    /// It does not match its `pattern`.
    Pattern,
    /// It is shorter than its `minlength`.
    TooShort,
    /// It is longer than its `maxlength`.
    TooLong,
    /// It is outside its `min` and `max`, or off its `step`.
    Range,
}

/// What a [`Field`](super::Field)'s validator is given.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FieldValue {
    /// The text, or the value of the first thing that is checked. Empty if there is none.
    pub value: String,
    /// The value of each thing that is checked or selected.
    pub values: Vec<String>,
    /// The native rule that it breaks. Return a message to replace the browser's.
    pub broken: Option<Constraint>,
    form: Option<Element>,
}

impl FieldValue {
    /// The value of another control in the same form, by its name.
    pub fn other(&self, name: &str) -> Option<String> {
        FormData::new_with_form(self.form.as_ref()?.unchecked_ref()).ok()?.get(name).as_string()
    }
}

pub(super) type Validator = Callback<FieldValue, Option<AttrValue>>;

/// Runs the checks, and marks the first control as invalid for the browser too. The app's message
/// comes first.
pub(super) fn check(field: &Element, validator: Option<&Validator>) -> Option<AttrValue> {
    // Text areas and selects have the same properties.
    let controls = dom::find_all(field, "input:not([data-bw-not-the-value]), select, textarea")
        .map(JsCast::unchecked_into);
    let controls: Vec<HtmlInputElement> = controls.collect();
    controls.iter().for_each(|control| control.set_custom_validity(""));
    let first = controls
        .iter()
        .find(|control| control.will_validate() && !control.has_attribute("data-disabled"))?;

    // HTML has no way to require one of several checkboxes.
    let none_checked = dom::find_all(field, "[data-bw-missing]")
        .next()
        .and_then(|group| group.get_attribute("data-bw-missing"));
    let native = controls
        .iter()
        .filter(|control| control.will_validate())
        .find_map(|control| Some((broken(control)?, control.validation_message().ok()?)));
    let native = native.or(none_checked.clone().map(|message| (Constraint::Missing, message)));

    let has_value = |control: &&HtmlInputElement| {
        !dom::matches(control, "[type=checkbox]:not(:checked), [type=radio]:not(:checked)")
    };
    let listed = Vec::from_iter(
        dom::find_all(field, "[type=hidden][data-bw-not-the-value]").map(JsCast::unchecked_into),
    );
    let holders = if listed.is_empty() { &controls } else { &listed };
    let values: Vec<String> = holders
        .iter()
        .filter(has_value)
        .map(HtmlInputElement::value)
        .filter(|value| !value.is_empty())
        .collect();
    let value = FieldValue {
        value: values.first().cloned().unwrap_or_default(),
        values,
        broken: native.as_ref().map(|(rule, _)| *rule),
        form: dom::closest(field, "form"),
    };
    let message = validator
        .and_then(|validator| validator.emit(value))
        .or(native.map(|(_, message)| message.into()))?;
    first.set_custom_validity(&message);
    Some(message)
}

fn broken(control: &HtmlInputElement) -> Option<Constraint> {
    let state = control.validity();
    let rules = [
        (state.type_mismatch() || state.bad_input(), Constraint::Type),
        (state.value_missing(), Constraint::Missing),
        (state.too_short(), Constraint::TooShort),
        (state.too_long(), Constraint::TooLong),
        (state.pattern_mismatch(), Constraint::Pattern),
        (
            state.range_underflow() || state.range_overflow() || state.step_mismatch(),
            Constraint::Range,
        ),
    ];
    rules.into_iter().find_map(|(is_broken, rule)| is_broken.then_some(rule))
}
