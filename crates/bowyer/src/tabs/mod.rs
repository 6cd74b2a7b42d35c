//! [`Tabs`] and its parts.

mod async_panel;
mod bar;
mod close;
mod config;
mod context;
mod count;
mod dom_event;
mod driver;
mod geometry;
mod handle;
mod indicator;
mod indicator_script;
mod list;
mod loader;
mod panel;
mod picker;
mod reorder;
mod root;
mod roster;
#[cfg(feature = "router")]
mod route;
mod scroller;
mod seat;
mod select;
mod simple;
mod state;
mod store;
mod tab;

pub use async_panel::{AsyncTabPanel, AsyncTabPanelProps, LoadFailure};
pub use bar::{TabBar, TabBarProps};
pub use close::{TabClose, TabCloseProps, TabClosing};
pub use config::{Mount, TabsPlacement, TabsVariant};
pub use count::{TabCount, TabCountProps};
pub use dom_event::TabsDomEvent;
pub use handle::{TabsHandle, use_tabs, use_tabs_store};
pub use indicator::{TabIndicator, TabIndicatorProps};
pub use indicator_script::{TabIndicatorScript, TabIndicatorScriptProps};
pub use list::{TabList, TabListProps};
pub use loader::Loader;
pub use panel::{TabPanel, TabPanelProps};
pub use picker::{TabPicker, TabPickerProps};
pub use reorder::{TabMove, TabMoved, TabReorder, TabReorderProps};
pub use root::{Tabs, TabsProps};
#[cfg(feature = "router")]
pub use route::{RouteTab, RouteTabs};
pub use scroller::{ScrollButtons, TabScroller, TabScrollerProps};
pub use seat::TabState;
pub use select::{TabSelect, TabSelectProps};
pub use simple::{SimpleTabs, SimpleTabsProps, TabItem};
pub use tab::{Tab, TabProps};
