//! The pages that are written when the site is built, and what starts their examples.

mod islands;
#[cfg(not(target_arch = "wasm32"))]
mod markdown;
#[cfg(not(target_arch = "wasm32"))]
mod pages;
#[cfg(not(target_arch = "wasm32"))]
mod pictures;
#[cfg(not(target_arch = "wasm32"))]
mod template;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) mod write;

use bowyer::primitives::dom;
pub(crate) use islands::start_examples;

pub(crate) const STYLES: &str = concat!(
    include_str!("../styles/content.css"),
    include_str!("../styles/shell.css"),
    include_str!("../styles/sidebar.css")
);

/// Each file adds to one object, `bws`.
pub(crate) const SCRIPT: &str = concat!(
    include_str!("../script/page.js"),
    include_str!("../script/search.js"),
    include_str!("../script/workbench.js"),
    include_str!("../script/queries.js"),
    include_str!("../script/input.js"),
    include_str!("../script/play.js"),
);

/// Whether the Trunk hook has written the pages. Without it, the wasm shows them.
pub(crate) fn is_written() -> bool {
    thread_local! {
        static IS_WRITTEN: bool = dom::head().is_none_or(|head| dom::find_all(&head, "[data-bws-site]").next().is_some());
    }
    IS_WRITTEN.with(|is_written| *is_written)
}
