//! A component's docs page.

mod examples;
mod lookup;
mod page;
mod tables;

pub(crate) use page::DocsPage;
