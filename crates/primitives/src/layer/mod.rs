//! What floats above the page: native `<dialog>` and `popover`, with one way of being dismissed,
//! placed, and giving focus back.
//!
//! A layer stays where it is in the tree, so it inherits theme and direction, and one layer is
//! inside another exactly when its element is.

mod active;
mod anchor;
mod dismissal;
mod hook;
mod modal;
mod placement;
mod scroll_lock;
mod stack;

pub use hook::{Layer, LayerKind, LayerOptions, use_layer};
pub use placement::{Align, Placement, Side};
pub use stack::watch_top_modal;
