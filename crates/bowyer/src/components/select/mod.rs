//! [`Select`]: one choice from a list that opens.

mod multi;
mod opener;
mod root;

pub use multi::{MultiSelect, MultiSelectProps};
pub use root::{Select, SelectProps};
