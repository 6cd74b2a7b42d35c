//! [`Listbox`], and the options that it shares with `Select` and `Combobox`.

mod data;
mod items;
mod option;
mod root;

pub use data::{AsyncOptions, AsyncOptionsProps, ListOptions, ListOptionsProps};
pub use items::{ListItem, ListItems};
pub use option::{ListGroup, ListGroupProps, ListOption, ListOptionProps};
pub use root::{Listbox, ListboxProps, MultiListbox, MultiListboxProps};
