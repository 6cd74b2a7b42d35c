//! [`Tabs`] and its parts.

mod config;
mod context;
mod driver;
mod geometry;
mod handle;
mod indicator;
mod list;
mod panel;
mod root;
mod roster;
mod seat;
mod state;
mod store;
mod tab;

pub use config::{Activation, Mount, TabsPlacement, TabsVariant};
pub use handle::{TabsHandle, use_tabs, use_tabs_store};
pub use indicator::{TabIndicator, TabIndicatorProps};
pub use list::{TabList, TabListProps};
pub use panel::{TabPanel, TabPanelProps};
pub use root::{Tabs, TabsProps};
pub use seat::TabState;
pub use state::TabsChange;
pub use tab::{Tab, TabProps};
