//! A module for each component, which the crate's root exports. What they share is in `support`.

pub mod alert;
pub mod button;
pub mod card;
pub mod choice;
pub mod combobox;
pub mod dialog;
pub mod field;
pub mod form;
pub mod grid;
pub mod input;
pub mod listbox;
pub mod menu;
pub mod popover;
pub mod select;
pub mod separator;
pub mod skip_link;
pub mod spinner;
pub mod tabs;
pub mod theme;
pub mod toast;
pub mod toggle;
pub mod toolbar;
pub mod tooltip;
pub mod tree;
pub mod visually_hidden;
