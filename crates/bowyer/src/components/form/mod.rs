//! [`Form`] and [`Fieldset`].

mod checks;
mod errors;
mod fieldset;
#[cfg(feature = "serde")]
mod parse;
mod root;
mod sender;
mod submission;

pub use errors::FormErrors;
pub use fieldset::{Fieldset, FieldsetProps};
pub use root::{Form, FormProps};
pub use submission::Submission;
