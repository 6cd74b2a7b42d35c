//! What dialogs, popovers, tooltips, menus and lists share above the layer primitive.

#[macro_use]
mod content;
mod handle;
mod press_drag;

pub(crate) use content::{
    focus_inside, use_content_id, use_lasting_content, use_naming, use_passing_content,
};
pub(crate) use handle::use_overlay;
pub use handle::{OverlayHandle, OverlayProps};
pub(crate) use press_drag::open_on_press;
