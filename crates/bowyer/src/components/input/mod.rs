//! [`Input`] and [`Textarea`].

mod line;
mod textarea;

pub use line::{Input, InputProps, InputType};
pub use textarea::{Textarea, TextareaProps};
