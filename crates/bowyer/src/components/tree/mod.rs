//! [`Tree`]: items inside items, which open and close.

mod data;
mod group;
mod item;
mod nodes;
mod root;

pub use data::{TreeItems, TreeItemsProps};
pub use item::{TreeBranch, TreeBranchProps, TreeItem, TreeItemProps};
pub use nodes::{TreeNode, TreeNodes};
pub use root::{Tree, TreeProps};
