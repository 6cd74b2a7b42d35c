use bowyer_primitives::navigation::{Axis, FocusMode, Navigation, NavigationOptions};
use bowyer_primitives::{Selection, dom};
use yew::prelude::*;

pub(crate) const OPTION: &str = "[role=option]";

/// Those that decide which option an element is, and its label.
pub(crate) const OPTION_ATTRIBUTES: &[&str] = &["aria-label", "data-label", "data-value"];

/// What a list tells its options.
#[derive(Clone, PartialEq)]
pub(crate) struct OptionScope {
    pub(crate) selection: Selection,
    pub(crate) navigation: Navigation,
    /// Whether the list writes `aria-selected` itself, to have it follow the highlight.
    pub(crate) marks_selection: bool,
}

pub(crate) fn provide_options(context: OptionScope, options: &Html) -> Html {
    html! { <ContextProvider<OptionScope> {context}>{ options.clone() }</ContextProvider<OptionScope>> }
}

/// Moving among options while `control` keeps focus.
pub(crate) fn list_navigation(control: &NodeRef) -> NavigationOptions {
    NavigationOptions::new(OPTION)
        .focus(FocusMode::ActiveDescendant(control.clone()))
        .ignore(dom::LAYERS)
        .axis(Axis::Y)
        .page_size(10)
        .by_value(true)
}
