//! The keys and clicks on the button of a select.

use bowyer_primitives::{Attrs, Reason, dom};
use yew::prelude::*;

use crate::support::host::is_hosts_key;
use crate::support::list::ListPopup;
use crate::support::overlay::open_on_press;

pub(super) fn opener_attrs(popup: &ListPopup, is_enabled: bool) -> Attrs {
    let (keyed, clicked) = (popup.clone(), popup.overlay.clone());
    open_on_press(&popup.overlay)
        .onkeydown(move |key: KeyboardEvent| {
            if is_enabled {
                key_down(&keyed, &key);
            }
        })
        .onclick(move |click: MouseEvent| {
            // Safari does not focus what is clicked, and the keys must come here.
            if let Some(select) =
                dom::target(&click).and_then(|target| dom::closest(&target, "[role=combobox]"))
            {
                dom::focus(&select);
            }
            clicked.toggle(Reason::of_click(&click));
        })
        .merge(&popup.control_attrs())
}

/// Handles the keys that navigation has left.
fn key_down(popup: &ListPopup, key: &KeyboardEvent) {
    let name = key.key();
    if key.ctrl_key() || key.meta_key() || dom::is_composing(key) {
        return;
    }
    if name == "Enter" && popup.has_early_keys() {
        key.prevent_default();
        return popup.press_when_open(key);
    }
    if popup.overlay.is_open() {
        if matches!(name.as_str(), "Enter" | " " | "Tab") || name == "ArrowUp" && key.alt_key() {
            if name != "Tab" {
                key.prevent_default();
            }
            // Among several, only Enter and Space choose. A key that is still down from opening the list does not.
            let chooses = !popup.is_multiple() || matches!(name.as_str(), "Enter" | " ");
            if !(key.repeat() || chooses && popup.commit_current(Reason::Keyboard)) {
                popup.overlay.set(false, Reason::Keyboard);
            }
        }
        return;
    }
    if is_hosts_key(key) {
        return;
    }
    let only_opens = matches!(name.as_str(), "ArrowDown" | "ArrowUp" | "Enter" | " ");
    let also_moves = !only_opens
        && !key.alt_key()
        && (matches!(name.as_str(), "Home" | "End") || name.chars().count() == 1);
    if only_opens || also_moves {
        key.prevent_default();
        if !key.repeat() {
            popup.overlay.set(true, Reason::Keyboard);
        }
    }
    if also_moves {
        popup.press_when_open(key);
    }
}
