//! What listboxes, selects and comboboxes share.

mod label;
mod options;
mod popup;

pub(crate) use label::use_selected_label;
pub(crate) use options::{
    OPTION, OPTION_ATTRIBUTES, OptionScope, list_navigation, provide_options,
};
pub(crate) use popup::{ListPopup, use_list_popup};
