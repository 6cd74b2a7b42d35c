//! From bytes to the tokens that a file defines.

mod document;
mod json;
mod source;

pub(crate) use document::{Definition, Document, Group};
pub(crate) use json::{Json, Member, Node};
pub(crate) use source::{Sources, Span};
