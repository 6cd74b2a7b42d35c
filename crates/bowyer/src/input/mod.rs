//! [`Input`] and [`Textarea`].

mod line;
mod text;
mod textarea;

pub use line::{Input, InputProps, InputType};
pub(crate) use text::use_text;
pub use textarea::{Textarea, TextareaProps};
