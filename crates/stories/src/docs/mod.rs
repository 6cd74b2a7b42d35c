//! The page of a component, or of a guide.

mod examples;
mod links;
mod lookup;
mod page;
mod speech;
mod tables;

#[cfg(not(target_arch = "wasm32"))]
pub(crate) use examples::Hosting;
pub(crate) use examples::{Example, ExampleProps};
pub(crate) use page::DocsPage;
