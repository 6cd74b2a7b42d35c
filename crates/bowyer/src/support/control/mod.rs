//! What the controls of a form share.

#[macro_use]
mod wiring;
mod form_value;
mod members;
mod text;

pub(crate) use form_value::{FormValue, use_form_value, use_is_in_disabled_fieldset};
pub(crate) use members::{controls_of, field_of, form_of_field};
pub(crate) use text::use_text;
pub(crate) use wiring::{
    ChoiceGroup, Control, ControlProps, FieldScope, InFieldset, Wiring, use_control,
};

/// A form sends this to itself before it is submitted.
pub(crate) const VALIDATE: &str = "bowyer:validate";
