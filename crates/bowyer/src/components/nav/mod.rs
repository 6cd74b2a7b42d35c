//! [`Nav`]: links to an app's pages, with the current one marked.

mod link;
mod root;

pub use link::{NavLink, NavLinkProps};
pub use root::{Nav, NavGroup, NavGroupProps, NavProps};
