//! The widget that a control stands in, which changes how the control behaves.

use bowyer_primitives::navigation::Navigation;
use bowyer_primitives::{Orientation, Part, dom};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(crate) enum Host {
    Page,
    Toolbar(Orientation),
    MenuBar(Navigation),
    /// With what draws another overlay's trigger as one of its items.
    Menu(Navigation, Callback<Part<()>, Html>),
}

/// Whether a grid or a toolbar around a control moves by this key, so that the control must leave it alone.
pub(crate) fn is_hosts_key(key: &KeyboardEvent) -> bool {
    let takers = match key.key().as_str() {
        "ArrowDown" | "ArrowUp" if !key.alt_key() => {
            "[role=grid], [role=toolbar][aria-orientation=vertical]"
        }
        "Home" | "End" => "[role=grid], [role=toolbar]",
        _ => return false,
    };
    let host = dom::target(key).and_then(|control| {
        dom::closest(&control, "[role=grid], [role=toolbar], dialog, [popover]")
    });
    host.is_some_and(|host| dom::matches(&host, takers))
}
