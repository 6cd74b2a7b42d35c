//! [`Tree`]: items inside items, which open and close.

mod group;
mod item;
mod root;

pub use item::{TreeBranch, TreeBranchProps, TreeItem, TreeItemProps};
pub use root::{Tree, TreeProps};
