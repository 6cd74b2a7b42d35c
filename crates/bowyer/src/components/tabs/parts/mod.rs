//! The parts that all tabs have, and the hooks through which extras reach their store.

pub(super) mod context;
mod driver;
mod fade;
pub(super) mod geometry;
mod handle;
mod list;
mod occupant;
mod panel;
mod root;
pub(super) mod tab;

pub use handle::{TabsHandle, use_tabs, use_tabs_store};
pub use list::{TabList, TabListProps};
pub use occupant::TabState;
pub use panel::{TabPanel, TabPanelProps};
pub use root::{Tabs, TabsProps};
pub use tab::{Tab, TabProps};
