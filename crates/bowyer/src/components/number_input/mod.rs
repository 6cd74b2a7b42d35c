//! [`NumberInput`]: a number, typed as the user's locale writes it.

mod notation;
mod root;
mod stepper;
mod symbols;

pub use root::{NumberInput, NumberInputProps};
