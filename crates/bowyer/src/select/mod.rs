//! [`Select`]: one choice from a list that opens.

mod popup;
mod root;

pub(crate) use popup::{ListPopup, use_list_popup};
pub use root::{Select, SelectProps};
