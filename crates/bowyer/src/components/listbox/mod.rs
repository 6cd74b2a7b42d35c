//! [`Listbox`], and the options that it shares with `Select` and `Combobox`.

mod option;
mod root;

pub use option::{ListGroup, ListGroupProps, ListOption, ListOptionProps};
pub use root::{Listbox, ListboxProps, MultiListbox, MultiListboxProps};
