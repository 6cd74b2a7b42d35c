//! Paths on a grid of 16.

use yew::prelude::*;

pub(crate) const ALONE: &str = "M9.5 2.5h4v4M13.5 2.5 8 8M11.5 9.5v4h-9v-9h4";
pub(crate) const BACKGROUND: &str = "M2.5 2.5h11v11h-11zM2.5 8h11M8 2.5v11";
pub(crate) const CHECK: &str = "M3 8.5l3.5 3.5L13 4.5";
pub(crate) const CHEVRON: &str = "M4 6l4 4 4-4";
pub(crate) const COMPARE: &str = "M2.5 3h4.25v10H2.5zM9.25 3h4.25v10H9.25z";
pub(crate) const POINTER: &str = "M3.5 2.5l9 4.5-4 1.5-1.5 4z";
pub(crate) const RESIZE: &str = "M2.5 6.5v-4h4M13.5 9.5v4h-4M2.5 2.5l11 11";
pub(crate) const RULER: &str = "M2 5h12v6H2zM5 5v2.5M8 5v2.5M11 5v2.5";
pub(crate) const COPY: &str = "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8";
pub(crate) const DIRECTION: &str = "M13 5H3m2.5-2.5L3 5l2.5 2.5M3 11h10m-2.5-2.5L13 11l-2.5 2.5";
pub(crate) const MENU: &str = "M2.5 4h11M2.5 8h11M2.5 12h11";
pub(crate) const MODE: &str = "M13.5 9.5a5.75 5.75 0 1 1-7-7 5.5 5.5 0 0 0 7 7z";
pub(crate) const RELOAD: &str = "M13.5 8a5.5 5.5 0 1 1-1.8-4.1l1.8 1.6M13.5 2.5v3h-3";
pub(crate) const SEARCH: &str = "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3";
pub(crate) const THEME: &str = "M8 2s4.5 4.6 4.5 7.5a4.5 4.5 0 0 1-9 0C3.5 6.6 8 2 8 2z";
pub(crate) const VIEWPORT: &str = "M2 3h12v8H2zM5.5 13.5h5";

pub(crate) fn icon(path: &'static str) -> Html {
    html! {
        <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" stroke-width="1.5"
            stroke-linecap="round" stroke-linejoin="round" aria-hidden="true">
            <path d={path} />
        </svg>
    }
}
