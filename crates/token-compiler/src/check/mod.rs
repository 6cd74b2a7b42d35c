//! What can be wrong with tokens that each have a value.

mod conformance;
mod contrast;
mod names;

pub(crate) use conformance::conformance;
pub(crate) use contrast::contrast;
pub(crate) use names::names;
