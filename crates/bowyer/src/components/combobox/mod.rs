//! [`Combobox`]: a text input that narrows a list of options.

mod editor;
mod filter;
pub(crate) mod marker;
mod multi;
pub(crate) mod results;
mod root;

pub use crate::support::list::Filter;
pub use multi::{MultiCombobox, MultiComboboxProps};
pub use root::{Combobox, ComboboxProps};
