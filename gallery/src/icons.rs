use yew::prelude::*;

pub(crate) const ARROW: &str = "M3 8h10M9 4l4 4-4 4";
pub(crate) const DOWNLOAD: &str = "M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10";
pub(crate) const FILE: &str = "M3.5 2h5l4 4v8h-9zM8.5 2v4h4";
pub(crate) const INBOX: &str = "M2 9l2-6h8l2 6v4H2zM2 9h3.5l1 1.5h3l1-1.5H14";
pub(crate) const CROSS: &str = "M4.5 4.5l7 7M11.5 4.5l-7 7";
pub(crate) const SEARCH: &str = "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3";
pub(crate) const HOME: &str = "M2.5 7.5 8 2.5l5.5 5v6h-4v-4h-3v4h-4z";
pub(crate) const PEOPLE: &str = "M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM3 13.5a5 4 0 0 1 10 0";
pub(crate) const PLUS: &str = "M8 3v10M3 8h10";
pub(crate) const TRASH: &str = "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9";

pub(crate) fn icon(path: &'static str) -> Html {
    html! {
        <svg viewBox="0 0 16 16" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round" aria-hidden="true">
            <path d={path} />
        </svg>
    }
}
