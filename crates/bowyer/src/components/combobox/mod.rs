//! [`Combobox`]: a text input that narrows a list of options.

mod editor;
mod filter;
mod marker;
mod root;

pub use filter::Filter;
pub use root::{Combobox, ComboboxProps};
