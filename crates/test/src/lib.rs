//! The `bowyer-test` command, which tests every story of a built gallery in a real browser.
//!
//! Its options are its interface. What this library exports is for Bowyer's own end-to-end tests.

mod browser;
mod engine;
mod input;
mod options;
mod orca;
mod pictures;
mod process;
mod report;
mod run;
mod site;
mod trial;

#[doc(hidden)]
pub use {
    browser::Browser,
    engine::{Engine, Preference},
    options::Options,
    run::run,
    site::serve,
};
