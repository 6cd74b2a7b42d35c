//! What the controls of a form share.

#[macro_use]
mod wiring;
mod form_value;
mod members;
mod text;
mod typed;

pub(crate) use form_value::{FormValue, use_form_value, use_is_in_disabled_fieldset};
pub(crate) use members::{controls_of, field_of, files_in, form_of_field};
pub(crate) use text::use_text;
pub(crate) use typed::{Given, Notation, use_typed};
pub(crate) use wiring::{
    ChoiceGroup, Control, ControlProps, FieldScope, InFieldset, Wiring, use_control,
};

/// A form sends this to itself before it is submitted.
pub(crate) const VALIDATE: &str = "bowyer:validate";
/// A field sends this when its async validator has answered.
pub(crate) const ANSWERED: &str = "bowyer:answered";

/// Tells a form's buttons that it is busy, and which of them began that.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Submitting(pub(crate) Option<web_sys::Element>);
