//! [`Menu`], [`MenuBar`] and [`ContextMenu`], with their items.

mod aim;
mod bar;
mod checkable;
mod content;
mod context;
mod item;
mod root;
mod trigger;

pub use bar::{MenuBar, MenuBarProps};
pub use checkable::{
    MenuCheckboxItem, MenuCheckboxItemProps, MenuRadioGroup, MenuRadioGroupProps, MenuRadioItem,
    MenuRadioItemProps,
};
pub use content::{MenuContent, MenuContentProps};
pub use context::{ContextMenu, ContextMenuTrigger, ContextMenuTriggerProps};
pub use item::{MenuGroup, MenuGroupProps, MenuItem, MenuItemProps, MenuItemVariant};
pub use root::Menu;
pub use trigger::MenuTrigger;
