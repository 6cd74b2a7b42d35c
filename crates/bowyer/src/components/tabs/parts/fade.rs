//! Marks the ends of a list that have more tabs beyond them, for its sheet to fade.

use std::rc::Rc;

use bowyer_primitives::dom::{self, Listener, ResizeWatcher};
use web_sys::Element;

use crate::tabs::state::store::{Signal, Store};

/// Watches until the result is dropped.
pub(super) fn watch(store: &Rc<Store>) -> Option<impl Sized + use<>> {
    let list = store.list_element()?;
    let (scrolled, resized, changed) = (list.clone(), list.clone(), list.clone());
    let size = ResizeWatcher::new(move || mark(&resized));
    size.watch(&list);
    let tabs = store.watch(Rc::new(move |signal| {
        if matches!(signal, Signal::Rendered(update) if update.list_changed) {
            mark(&changed);
        }
    }));
    Some((Listener::new(&list, &["scroll"], move |_| mark(&scrolled)), size, tabs))
}

fn mark(list: &Element) {
    // Right to left, the position counts down from zero.
    let (before, hidden) = match dom::matches(list, "[aria-orientation=vertical]") {
        true => (list.scroll_top(), list.scroll_height() - list.client_height()),
        false => (list.scroll_left().abs(), list.scroll_width() - list.client_width()),
    };
    for (attribute, length) in [("data-more-before", before), ("data-more-after", hidden - before)]
    {
        let _ = list.toggle_attribute_with_force(attribute, length > 1);
    }
}
