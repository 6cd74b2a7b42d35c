//! Optional parts. Each watches the store and adds its own listeners, so an app links only those that it names.

mod async_panel;
mod bar;
mod choices;
mod close;
mod count;
mod dom_event;
mod indicator;
mod picker;
mod reorder;
#[cfg(feature = "router")]
mod route;
mod scroller;
mod select;
mod simple;

pub use async_panel::{AsyncTabPanel, AsyncTabPanelProps, LoadFailure, Loader};
pub use bar::{TabBar, TabBarProps};
pub use close::{TabClose, TabCloseProps, TabClosing};
pub use count::{TabCount, TabCountProps};
pub use dom_event::TabsDomEvent;
pub use indicator::{TabIndicator, TabIndicatorProps, TabIndicatorScript, TabIndicatorScriptProps};
pub use picker::{TabPicker, TabPickerProps};
pub use reorder::{TabMove, TabMoved, TabReorder, TabReorderProps};
#[cfg(feature = "router")]
pub use route::{RouteTab, RouteTabs};
pub use scroller::{ScrollButtons, TabScroller, TabScrollerProps};
pub use select::{TabSelect, TabSelectProps};
pub use simple::{SimpleTabs, SimpleTabsProps, TabItem};
