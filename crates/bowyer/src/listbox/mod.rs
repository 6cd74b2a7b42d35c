//! [`Listbox`], and the options that it shares with `Select` and `Combobox`.

mod label;
mod option;
mod root;

pub(crate) use label::use_selected_label;
pub use option::{ListGroup, ListGroupProps, ListOption, ListOptionProps};
pub(crate) use option::{OPTION, provide_options};
pub use root::{Listbox, ListboxProps, MultiListbox, MultiListboxProps};
