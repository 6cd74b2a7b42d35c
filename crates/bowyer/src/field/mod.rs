//! [`Field`]: a label, help and an error, wired to a control.

#[macro_use]
mod control;
mod root;
mod validation;
mod watcher;

pub use control::use_field;
pub(crate) use control::{Control, ControlProps, FieldScope, use_control};
pub use root::{Field, FieldProps};
pub use validation::{Constraint, FieldValue};
pub(crate) use watcher::VALIDATE;
