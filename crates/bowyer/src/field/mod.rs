//! [`Field`]: a label, help and an error, wired to a control.

#[macro_use]
mod control;
mod form_value;
mod root;
mod validation;
mod watcher;

pub use control::use_field;
pub(crate) use control::{Control, ControlProps, FieldScope, use_control};
pub(crate) use form_value::use_form_value;
pub use root::{Field, FieldProps};
pub use validation::{Constraint, FieldValue};
pub(crate) use watcher::VALIDATE;
