//! [`AppShell`]: the frame of an app, with a header, a side and the main content.

mod header;
mod root;
mod side;

pub use header::{AppHeader, AppHeaderProps};
pub use root::{AppMain, AppMainProps, AppShell, AppShellProps};
pub use side::{AppSide, AppSideProps};
