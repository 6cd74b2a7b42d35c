//! The few icons that components draw themselves, as paths on a grid of 16.

use yew::prelude::*;

pub(crate) const CHEVRON: &str = "M6 3.5 10.5 8 6 12.5";
pub(crate) const CROSS: &str = "M4.5 4.5l7 7M11.5 4.5l-7 7";

pub(crate) fn icon(path: &'static str) -> Html {
    html! {
        <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" stroke-width="1.5"
            stroke-linecap="round" stroke-linejoin="round" aria-hidden="true">
            <path d={path} />
        </svg>
    }
}
