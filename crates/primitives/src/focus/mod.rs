//! The one way that focus is kept when its element is moved, removed, hidden or disabled.
//!
//! Each time focus moves, its [`Place`] is noted: the element, and a fallback from every [`Rescue`]
//! around it. If focus is then lost, it goes back to that element, or else to the first fallback that
//! takes it, from the innermost out. Navigation, layers, tabs and toasts each supply only a fallback.

mod place;
mod removal;
mod route;
mod tracker;

pub use place::{Place, Rescue, try_focus};
pub use removal::use_removal_focus;
pub use route::use_route_focus;
pub use tracker::{after_rescue, is_automatic, last_place, use_focus_keeping, when_left};
pub(crate) use tracker::{automatically, watch};
