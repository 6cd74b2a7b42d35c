//! What listboxes, selects and comboboxes share.

mod label;
mod options;
mod popup;
mod query;

pub(crate) use label::{use_labels, use_selected_label};
pub(crate) use options::{
    OPTION, OPTION_ATTRIBUTES, OptionScope, list_navigation, provide_options,
};
pub(crate) use popup::{ListPopup, use_list_popup};
pub use query::Filter;
pub(crate) use query::{Catalogue, Feed, Query, Remote, use_feed};
