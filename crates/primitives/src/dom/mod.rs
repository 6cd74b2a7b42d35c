//! The one layer between widgets and the DOM.
//!
//! Lookups here start from an element, so they work in a shadow root as in the document. Listeners
//! can be entered again while they run. Nothing panics on a missing or odd element.

mod ancestry;
mod animations;
mod events;
mod focus;
mod forms;
mod listener;
mod observers;
mod page;
mod press;
mod storage;
mod style;
mod text;
mod timing;
mod top_layer;
mod tree;

pub use ancestry::{AncestryWatcher, RootEffect};
pub use animations::Glide;
pub(crate) use animations::{after_animations, finish_animations};
pub use events::*;
pub use focus::*;
pub use forms::*;
pub use listener::Listener;
pub use observers::{MutationWatcher, ResizeWatcher};
pub use page::*;
pub use press::{after_press, is_pressed, track_presses};
pub(crate) use storage::on_store;
pub use storage::{store, stored};
pub use style::*;
pub use text::*;
pub(crate) use timing::after_script;
pub use timing::{after_event, after_render, later};
pub use top_layer::*;
pub use tree::*;
