//! [`ToggleGroup`] and [`MultiToggleGroup`]: buttons that stay pressed.

mod group;
mod item;

pub use group::{MultiToggleGroup, MultiToggleGroupProps, ToggleGroup, ToggleGroupProps};
pub use item::{Toggle, ToggleProps};
