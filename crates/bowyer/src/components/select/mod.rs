//! [`Select`]: one choice from a list that opens.

mod root;

pub use root::{Select, SelectProps};
