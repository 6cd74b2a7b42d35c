//! Keys that work anywhere in the gallery, the canvas included.

use bowyer::primitives::dom;
use wasm_bindgen::JsCast;
use yew::KeyboardEvent;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shortcut {
    Search,
    Previous,
    Next,
    Panels,
}

impl Shortcut {
    pub(crate) const ALL: [Self; 4] = [Self::Search, Self::Previous, Self::Next, Self::Panels];

    pub(crate) fn of(key: &KeyboardEvent) -> Option<Self> {
        // A form's autofill sends a plain event of this name.
        key.dyn_ref::<KeyboardEvent>()
            .filter(|key| !key.default_prevented() && !key.shift_key())?;
        let uses_arrows = dom::target(key)
            .is_some_and(|target| dom::matches(&target, "select, [role=combobox], :read-write"));
        Some(match (key.ctrl_key() || key.meta_key(), key.alt_key(), key.key().as_str()) {
            (true, false, "k") => Self::Search,
            (true, false, ".") => Self::Panels,
            (false, true, "ArrowUp") if !uses_arrows => Self::Previous,
            (false, true, "ArrowDown") if !uses_arrows => Self::Next,
            _ => return None,
        })
    }

    pub(crate) fn help(self) -> (&'static str, &'static str) {
        match self {
            Self::Search => ("Ctrl K", "Search"),
            Self::Previous => ("Alt ↑", "Previous story"),
            Self::Next => ("Alt ↓", "Next story"),
            Self::Panels => ("Ctrl .", "Go to the panels"),
        }
    }
}
