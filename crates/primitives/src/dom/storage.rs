//! Local storage, which browsers may refuse.

use std::cell::RefCell;

use super::Listener;
use super::page::{page, window};

/// The browser tells only other tabs of a change, so this tells our own.
const CHANGED: &str = "bw-storage";

thread_local! {
    /// What the browser would not store, which then lasts as long as the page.
    static REFUSED: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) };
}

/// The text under a key.
pub fn stored(key: &str) -> Option<String> {
    let refused = REFUSED.with_borrow(|all| all.iter().find(|(own, _)| own == key).cloned());
    refused.map(|(_, text)| text).or_else(|| window()?.local_storage().ok()??.get_item(key).ok()?)
}

/// Stores text, and says whether it will outlast the page.
pub fn store(key: &str, text: &str) -> bool {
    let Some(window) = window() else { return false };
    let storage = window.local_storage().ok().flatten();
    let is_stored = storage.is_some_and(|storage| storage.set_item(key, text).is_ok());
    REFUSED.with_borrow_mut(|all| {
        all.retain(|(own, _)| own != key);
        all.extend((!is_stored).then(|| (key.into(), text.into())));
    });
    if let Some(page) = page() {
        super::send(&page, CHANGED);
    }
    is_stored
}

/// Calls back when anything is stored, here or in another tab.
pub(crate) fn on_store(callback: impl Fn() + 'static) -> Listener {
    Listener::first(&["storage", CHANGED], move |_| callback())
}
