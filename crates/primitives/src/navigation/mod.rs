//! Keyboard movement among a widget's items, by roving tabindex or `aria-activedescendant`.
//!
//! [`Navigator`] is the model, in plain Rust. [`use_navigation`] runs it on the DOM: it reads the
//! items from there at each key press, and writes `tabindex` and `data-highlighted` itself, so
//! that a move renders nothing.
//!
//! | An item with | Is |
//! |---|---|
//! | `disabled`, `hidden`, `inert`, or hidden by CSS | skipped |
//! | `aria-disabled="true"` | skipped, unless it also has `data-focusable` |
//! | `aria-selected="true"` | found by [`Start::Selected`] |
//! | `aria-checked="true"`, `aria-pressed="true"` or `:checked` | found by [`Start::Checked`] |
//! | `data-value` | found by [`Start::Value`] and [`Navigation::move_to_value`], and followed with [`NavigationOptions::by_value`] |
//! | `data-label` or `aria-label` | searched by that rather than by its text |

mod controller;
mod data;
mod dom_items;
mod grid;
mod hook;
mod items;
mod keys;
mod model;
mod options;
mod readers;
#[cfg(test)]
mod tests;
mod typeahead;

pub use data::{ItemData, use_item_data};
pub(crate) use hook::value_of;
pub use hook::{Navigation, use_navigation};
pub use items::Items;
pub use keys::KeyPress;
pub use model::{KeyOutcome, NavigationEvent, Navigator};
pub use options::{Axis, FocusMode, Jump, NavigationOptions, Start};
