//! [`Tabs`] and its parts.

// Each of these imports only from those above it.
mod state;

mod parts;

mod extras;

pub use extras::*;
pub use parts::{
    Tab, TabList, TabListProps, TabPanel, TabPanelProps, TabProps, TabState, Tabs, TabsHandle,
    TabsProps, use_tabs, use_tabs_store,
};
pub use state::config::{Mount, TabsPlacement, TabsVariant};
