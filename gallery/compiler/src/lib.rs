//! What passes between the theme editor and its compiler.
//!
//! The compiler is a wasm file of its own, which only a visitor who has a draft downloads. It takes
//! a [`Draft`] in its stored form, and gives an [`Outcome`] as JSON.
#![allow(missing_docs)]

mod compile;
mod draft;
mod outcome;

pub use bowyer_token_compiler::limits;
pub use compile::editable_value;
pub use draft::{Draft, Edit, File, Unreadable};
pub use outcome::{Export, KINDS, Mapping, MappingRow, Note, Outcome};
