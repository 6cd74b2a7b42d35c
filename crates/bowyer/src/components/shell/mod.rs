//! [`AppShell`]: the frame of an app, with a header, a sidebar and the main content.

mod header;
mod root;
mod sidebar;

pub use header::{AppHeader, AppHeaderProps};
pub use root::{AppMain, AppMainProps, AppShell, AppShellProps};
pub use sidebar::{AppSidebar, AppSidebarProps};
