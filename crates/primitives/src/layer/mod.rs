//! What floats above the page: native `<dialog>` and `popover`, with one way of being dismissed,
//! placed, and giving focus back.
//!
//! A layer stays where it is in the tree, so it inherits theme and direction, and one layer is
//! inside another exactly when its element is. What is open and on top is asked of the browser, so
//! layers that are not ours keep their keys, and one that Yew moves is shown again.

mod active;
mod anchor;
mod dismissal;
mod entry;
mod hook;
mod options;
mod placement;
mod scroll_lock;
mod stack;
mod surroundings;
mod tab_loop;

pub use hook::{Layer, use_layer};
pub use options::{LayerKind, LayerOptions};
pub use placement::{Align, Placement, Side};
pub use stack::{give_focus_back, watch_top_modal};
