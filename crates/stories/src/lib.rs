//! A gallery that shows Yew components one story at a time.
//!
//! ```no_run
//! use bowyer_stories::{Gallery, Story};
//! use yew::prelude::*;
//!
//! #[component]
//! fn Plain() -> Html {
//!     html! { <mark>{ "New" }</mark> }
//! }
//!
//! Gallery::new("Acme UI", [Story::of::<Plain>("Badge", "Plain")]).start();
//! ```
//!
//! `?story=ID` opens a story and `&view=canvas` shows it alone. `&theme=NAME` and `&dir=rtl`
//! apply to both.

mod address;
mod gallery;
mod shell;
mod story;

pub use gallery::Gallery;
pub use story::Story;
