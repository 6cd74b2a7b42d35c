//! A gallery for Yew components: stories with controls, an event log, source, accessibility checks
//! and a docs page for each component.
//!
//! ```no_run
//! use bowyer_stories::{Args, Gallery, log, story};
//! use yew::prelude::*;
//!
//! #[derive(Args)]
//! struct BadgeArgs {
//!     /// What it says.
//!     #[arg(default = "New")]
//!     text: String,
//! }
//!
//! /// A word that stands out.
//! #[story(Badge)]
//! fn plain(args: &BadgeArgs) -> Html {
//!     html! { <button onclick={log("onclick")}>{ &args.text }</button> }
//! }
//!
//! Gallery::new("Acme UI", [plain()]).start();
//! ```
//!
//! `?story=ID` opens a story and `&view=canvas` shows it alone. `&theme=NAME` and `&dir=rtl`
//! apply to both.

mod address;
mod args;
mod canvas;
mod channel;
mod choices;
mod controls;
mod docs;
mod gallery;
mod page;
pub mod play;
mod reference;
mod search;
mod shell;
mod shortcut;
mod sidebar;
mod site;
mod source;
mod start;
mod story;
mod target;
mod themes;
mod widgets;
mod window;

pub use args::Args;
pub use bowyer::tokens::Color;
pub use channel::log;
pub use gallery::Gallery;
pub use page::{Page, PageProps};
pub use reference::{Api, Docs, Guide};
pub use story::Story;
pub use widgets::{Code, CodeBlock, CodeBlockProps, ColorInput, ColorInputProps};

/// The function's name is the story's, and its doc comment the description. Its body can use hooks,
/// and it can take a reference to a struct that derives [`Args`](trait@Args). Calling it gives a [`Story`].
///
/// | Option | Does |
/// |---|---|
/// | The first | Names the component that it is about |
/// | `name = "…"` | Replaces the story's name |
/// | `controls(a, b = 3)` | Makes a control and a variable of each of these props of the component |
/// | `variants(a, b)` | Puts every combination of these controls in a grid on the docs page |
/// | `play = path` | Names its [`play`] |
/// | `wrap = path` | Names a `fn(Html) -> Html` that puts providers around this story |
/// | `settings = "mode=dark"` | Gives URL parameters that hold unless the visitor chooses others |
/// | `tags("beta")` | Labels it, for the search and the test runner |
/// | `whole_page` | Lets it fill the canvas, if it has its own `<main>` |
pub use bowyer_stories_macros::story;

/// A field is a `bool`, a `String`, a number or a [`Color`], an enum of Bowyer's, or one that derives [`Choice`].
/// Its doc comment describes its control.
///
/// | In `#[arg(…)]` | Does |
/// |---|---|
/// | `default = …` | Sets its first value |
/// | `range = 1..=10` | Bounds a number |
/// | `select(A::B, A::C)`, `radio(A::B, A::C)` | Lists the choices. The first is the default. |
pub use bowyer_stories_macros::Args;

/// Lets an enum of yours be the type of a control.
pub use bowyer_stories_macros::Choice;

/// `api!("src")` gives the [`Api`] of the public components in a folder or a file, relative to `Cargo.toml`.
/// To list the variants of another crate's enums, name it too: `api!("src", acme_core = "../core/src")`.
pub use bowyer_stories_macros::api;

/// `guide!("docs/menu.md")` gives a [`Guide`], and `guide!("docs/all.md", "Menu")` takes only what is
/// under that `##` heading. The path is relative to `Cargo.toml`.
pub use bowyer_stories_macros::guide;

/// For the macros' output.
#[doc(hidden)]
pub mod __private {
    pub use crate::args::{Arg, Control, Kind, prop_control, prop_value};
    pub use crate::reference::{Content, PartInfo, PropInfo, Section, api, guide};
    pub use crate::story::{Definition, StoryProps, view};
}

/// Compiles the manual's examples as tests.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/stories.md")]
#[doc = include_str!("../../../docs/testing-stories.md")]
mod manual {}
