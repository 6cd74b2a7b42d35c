//! [`Form`] and [`Fieldset`].

mod errors;
mod fieldset;
mod root;

pub use errors::FormErrors;
pub use fieldset::{Fieldset, FieldsetProps};
pub use root::{Form, FormProps, Submission};
