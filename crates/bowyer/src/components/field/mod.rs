//! [`Field`]: a label, help and an error, wired to a control.

mod hooks;
mod inquiry;
mod root;
mod validation;
mod watcher;

pub use hooks::{SelectionField, use_field, use_selection_field};
pub use root::{Field, FieldProps};
pub use validation::{Constraint, FieldValue};
