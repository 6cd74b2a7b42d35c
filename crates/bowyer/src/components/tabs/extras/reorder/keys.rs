//! Moving a tab by keyboard.

use std::cell::Cell;
use std::rc::Rc;

use bowyer_primitives::Reason;
use bowyer_primitives::dom::{self, Listener};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::mover::Mover;
use crate::tabs::state::seat::{Seat, Side};

pub(super) fn listen(mover: &Rc<Mover>, list: &Element) -> Listener {
    let (mover, own) = (mover.clone(), list.clone());
    // The tab being moved and where it began, until some other key is pressed.
    let run = Cell::new(None::<(Rc<Seat>, usize)>);
    Listener::new(list, &["keydown"], move |event| {
        let key: &KeyboardEvent = event.unchecked_ref();
        let Some(tab) = mover.tab_at(event).filter(|tab| tab.element() == dom::target(event))
        else {
            return;
        };
        let name = key.key();
        if matches!(name.as_str(), "Control" | "Meta" | "Shift") {
            return;
        }
        let began =
            run.take().filter(|(moving, _)| Rc::ptr_eq(moving, &tab)).map(|(_, began)| began);
        let Some(at) =
            tab.position.get().filter(|_| !key.default_prevented() && !dom::is_composing(key))
        else {
            return;
        };

        if let Some(began) = began.filter(|_| name == "Escape") {
            key.prevent_default();
            mover.ask(&tab, began, Reason::Keyboard);
        } else if (key.ctrl_key() || key.meta_key())
            && key.shift_key()
            && !key.alt_key()
            && let Some(to) = destination(&mover, &own, &name, at)
        {
            key.prevent_default();
            mover.ask(&tab, to, Reason::Keyboard);
            run.set(Some((tab, began.unwrap_or(at))));
        }
    })
}

/// Where a key sends the tab at `at`, passing over hidden tabs. At an end, that is where it is.
fn destination(mover: &Mover, list: &Element, key: &str, at: usize) -> Option<usize> {
    let tabs = mover.store.seats(Side::Tab);
    let forward = match (key, mover.store.config().is_vertical()) {
        ("Home", _) => return Some(0),
        ("End", _) => return tabs.len().checked_sub(1),
        ("ArrowDown" | "ArrowUp", true) => key == "ArrowDown",
        (_, false) => dom::arrow_is_forward(key, list)?,
        _ => return None,
    };
    let is_shown = |&index: &usize| {
        tabs.get(index).and_then(|tab| tab.element()).is_some_and(|tab| dom::is_visible(&tab))
    };
    Some(
        if forward { (at + 1..tabs.len()).find(is_shown) } else { (0..at).rev().find(is_shown) }
            .unwrap_or(at),
    )
}
