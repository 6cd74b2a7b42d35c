//! What a field's controls hold, and what is wrong with it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use bowyer_primitives::dom;
use wasm_bindgen::JsCast;
use web_sys::{Element, FormData, HtmlInputElement};
use yew::prelude::*;

use crate::support::control::{controls_of, field_of, files_in};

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
    has_read_others: Rc<Cell<bool>>,
}

impl FieldValue {
    /// The value as a number, a date or an enum of yours, if there is one and it parses.
    pub fn parse<T: std::str::FromStr>(&self) -> Option<T> {
        self.values.first()?.parse().ok()
    }

    /// The value of another control in the same form, by its name.
    pub fn other(&self, name: &str) -> Option<String> {
        self.has_read_others.set(true);
        FormData::new_with_form(self.form.as_ref()?.unchecked_ref()).ok()?.get(name).as_string()
    }
}

pub(super) type Validator = Callback<FieldValue, Option<AttrValue>>;

/// What a check found.
#[derive(Default)]
pub(super) struct Verdict {
    pub(super) message: Option<AttrValue>,
    /// Whether the browser would have a screen reader call a control invalid. It spares empty text.
    pub(super) sounds_invalid: bool,
    /// Whether the validator asked for the value of another field.
    pub(super) reads_others: bool,
    /// What an async validator is to judge, once the other checks pass.
    pub(super) value: Option<FieldValue>,
    /// The control that carries the field's errors.
    pub(super) control: Option<HtmlInputElement>,
}

/// The error that a field has put on a control, to tell it from one that the app has put there.
#[derive(Default)]
pub(super) struct Mark(RefCell<Option<(HtmlInputElement, AttrValue)>>);

impl Mark {
    fn lift(&self) {
        // A disabled control does not tell its message.
        if let Some((control, message)) = self.0.take()
            && (!control.will_validate()
                || control.validation_message().is_ok_and(|own| own == *message))
        {
            control.set_custom_validity("");
        }
    }

    pub(super) fn put(&self, control: &HtmlInputElement, message: &AttrValue) {
        if !control.validity().custom_error() {
            control.set_custom_validity(message);
            self.0.replace(Some((control.clone(), message.clone())));
        }
    }
}

/// Runs the checks, and has the browser know of any error that is not its own. The validator's
/// message comes first.
pub(super) fn check(
    field: &Element,
    validator: Option<&Validator>,
    is_asked: bool,
    mark: &Mark,
) -> Verdict {
    mark.lift();
    // Text areas and selects have the same properties.
    let controls: Vec<HtmlInputElement> = controls_of(field).map(JsCast::unchecked_into).collect();
    let checked = || controls.iter().filter(|control| control.will_validate());
    let Some(first) = checked().find(|control| !control.has_attribute("data-disabled")) else {
        return Verdict::default();
    };

    let invalid = checked().find(|control| !control.validity().valid());
    let native = invalid.and_then(|control| control.validation_message().ok()).map(AttrValue::from);
    // HTML has no way to require one of several checkboxes.
    let none_checked = dom::find_all(field, "[data-bw-missing]")
        .find(|group| field_of(group).as_ref() == Some(field))
        .and_then(|group| group.get_attribute("data-bw-missing"))
        .filter(|_| native.is_none());
    let broken = checked().find_map(broken).or(none_checked.as_ref().map(|_| Constraint::Missing));

    let value = (validator.is_some() || is_asked).then(|| {
        let values: Vec<String> =
            controls.iter().flat_map(values_of).filter(|value| !value.is_empty()).collect();
        let value = values.first().cloned().unwrap_or_default();
        FieldValue {
            value,
            values,
            broken,
            form: dom::form_of(first),
            has_read_others: Rc::default(),
        }
    });
    let from_validator =
        validator.zip(value.clone()).and_then(|(validator, value)| validator.emit(value));
    let own = from_validator.or(none_checked.map(AttrValue::from));
    if let Some(message) = &own {
        mark.put(first, message);
    }
    let is_spared = |control: &HtmlInputElement| {
        let state = control.validity();
        state.value_missing() && !state.custom_error() && dom::is_text_field(control)
    };
    let sounds_invalid = checked().any(|control| {
        !control.validity().valid() && !is_spared(control) && !control.has_attribute("aria-hidden")
    });
    let message = own.or(native);
    Verdict {
        reads_others: value.as_ref().is_some_and(|value| value.has_read_others.get()),
        value: value.filter(|_| message.is_none()),
        message,
        sounds_invalid,
        control: Some(first.clone()),
    }
}

fn values_of(control: &HtmlInputElement) -> Vec<String> {
    let value = |holder: &Element| holder.unchecked_ref::<HtmlInputElement>().value();
    match control.type_().as_str() {
        "checkbox" | "radio" if !control.checked() => Vec::new(),
        "select-multiple" => {
            dom::find_all(control, ":checked").map(|option| value(&option)).collect()
        }
        "file" => Vec::from_iter(files_in(control.files()).iter().map(web_sys::File::name)),
        // A number or a date, as it is submitted.
        _ => vec![control.get_attribute("data-value").unwrap_or_else(|| control.value())],
    }
}

fn broken(control: &HtmlInputElement) -> Option<Constraint> {
    let state = control.validity();
    let own = control.get_attribute("data-broken").unwrap_or_default();
    let rules = [
        (own == "range", Constraint::Range),
        (own == "type" || state.type_mismatch() || state.bad_input(), Constraint::Type),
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
