//! From bytes to the tokens that a file defines.

mod document;
mod json;
mod source;
mod variants;

pub(crate) use document::{Definition, Document, Group, deprecation};
pub(crate) use json::{Json, Member, Node};
pub(crate) use source::{Origin, Sources, Span};
