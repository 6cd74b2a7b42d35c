//! The few icons that components draw themselves, as paths on a grid of 16.

use yew::prelude::*;

pub(crate) const ARROW_UP: &str = "M8 13V3.5M4 7.5l4-4 4 4";
pub(crate) const CHECK: &str = "M3 8.5l3.5 3.5L13 4.5";
pub(crate) const CHEVRON_DOWN: &str = "M4 6l4 4 4-4";
pub(crate) const CHEVRON: &str = "M6 3.5 10.5 8 6 12.5";
pub(crate) const ELLIPSIS: &str = "M3.25 8h.5M7.75 8h.5M12.25 8h.5";
pub(crate) const EXTERNAL: &str = "M5 11l6-6M6 5h5v5";
pub(crate) const PERSON: &str = "M8 2.5a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5zM3 13.5c.6-2 2.5-3.25 5-3.25s4.4 1.25 5 3.25";
pub(crate) const SIDEBAR: &str = "M3.5 2.75h9c.7 0 1.25.55 1.25 1.25v8c0 .7-.55 1.25-1.25 1.25h-9c-.7 0-1.25-.55-1.25-1.25V4c0-.7.55-1.25 1.25-1.25zM6.25 2.75v10.5";
pub(crate) const SEARCH: &str =
    "M7 2.75a4.25 4.25 0 1 0 0 8.5 4.25 4.25 0 0 0 0-8.5zM10.25 10.25l3 3";
pub(crate) const PLUS: &str = "M8 3.5v9M3.5 8h9";
pub(crate) const MINUS: &str = "M3.5 8h9";
pub(crate) const CHEVRONS: &str = "M3.5 4l4 4-4 4M8.5 4l4 4-4 4";
pub(crate) const CALENDAR: &str =
    "M2.75 3.75h10.5v9.5H2.75zM2.75 6.75h10.5M5.5 2.25v2.5M10.5 2.25v2.5";
pub(crate) const UPLOAD: &str = "M8 10V2.75M5 5.5l3-3 3 3M2.75 10v3.25h10.5V10";
pub(crate) const FILE: &str = "M3.75 2.25h5l3.5 3.5v8h-8.5zM8.5 2.5V6H12";
pub(crate) const CROSS: &str = "M4.5 4.5l7 7M11.5 4.5l-7 7";

pub(crate) const DANGER: &str =
    "M5.4 1.75h5.2l3.65 3.65v5.2l-3.65 3.65H5.4L1.75 10.6V5.4zM8 4.75v3.75M8 11v.1";
pub(crate) const INFO: &str =
    "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5zM8 7.5v3.75M8 5v.1";
pub(crate) const SUCCESS: &str =
    "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5zM5.25 8.25l2 2 3.5-4.25";
pub(crate) const WARNING: &str = "M8 2 14.5 13.5h-13zM8 6.5v2.75M8 11.4v.1";

pub(crate) fn icon(path: &'static str) -> Html {
    html! {
        <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" stroke-width="1.5"
            stroke-linecap="round" stroke-linejoin="round" aria-hidden="true">
            <path d={path} />
        </svg>
    }
}
