//! The one set of listeners that decides which layer a key, a press or a move of focus dismisses.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::entry::Entry;
use super::options::LayerKind;
use super::{stack, tab_loop};
use crate::dom::{self, Listener};
use crate::{Reason, focus};

thread_local! {
    static SHARED: RefCell<Weak<Dismissal>> = const { RefCell::new(Weak::new()) };
    static CLICK_GUARD: Cell<Option<(Listener, Timeout)>> = const { Cell::new(None) };
}

/// Listens for as long as any layer holds it.
pub(super) struct Dismissal {
    _listeners: [Listener; 2],
    _focus: Rc<dyn Fn(bool)>,
}

impl Dismissal {
    pub(super) fn shared() -> Rc<Self> {
        let shared = SHARED.with_borrow(Weak::upgrade).unwrap_or_else(|| {
            dom::track_presses();
            let listeners = [
                // Keys come last, so that a control which uses Escape itself can keep it.
                Listener::last(&["keydown"], |key| key_down(key.unchecked_ref())),
                Listener::first(&["pointerdown", "pointerup", "pointercancel"], |event| {
                    press(event.unchecked_ref());
                }),
            ];
            Rc::new(Self { _listeners: listeners, _focus: focus::watch(focus_changed) })
        });
        SHARED.set(Rc::downgrade(&shared));
        shared
    }
}

/// Whether an element is in a layer, in its trigger, or in a popover of the app's above it.
fn holds(entry: &Entry, element: &Element) -> bool {
    let mut parts =
        [entry.element.clone()].into_iter().chain(entry.trigger()).chain(entry.popovers_above());
    parts.any(|part| dom::contains(&part, element))
}

fn key_down(key: &KeyboardEvent) {
    // Autofill sends a plain event of this name.
    if !key.has_type::<KeyboardEvent>() || key.default_prevented() {
        return;
    }
    match key.key().as_str() {
        "Escape" => escape(key),
        "Tab" if !key.ctrl_key() && !key.meta_key() => {
            if let Some(modal) = stack::in_use().iter().find(|entry| entry.is_modal()) {
                tab_loop::guard(&modal.element, key);
            }
        }
        _ => {}
    }
}

fn escape(key: &KeyboardEvent) {
    let is_in_picker =
        dom::active().is_some_and(|focused| dom::closest(&focused, "select:open").is_some());
    let Some(top) = stack::in_use().into_iter().next().filter(|_| !is_in_picker) else { return };
    // Otherwise the browser would close the dialog beneath as well. WebKit does so even for a popover of the app's.
    key.prevent_default();
    if !dom::is_composing(key) && !key.repeat() {
        match top.popovers_above().pop() {
            Some(popover) => drop(popover.unchecked_ref::<HtmlElement>().hide_popover()),
            None => top.dismiss(Reason::Escape),
        }
    }
}

fn focus_changed(has_moved: bool) {
    let Some(focused) = dom::active().filter(|_| has_moved) else { return };
    for entry in stack::entries().iter().filter(|entry| dom::contains(&entry.element, &focused)) {
        entry.has_held_focus.set(true);
    }
    // A press moves focus as it begins, and counts only when it ends.
    if !dom::is_pressed() {
        let popups = stack::in_use().into_iter().filter(|entry| entry.kind == LayerKind::Popup);
        popups
            .filter(|entry| !holds(entry, &focused))
            .for_each(|entry| entry.dismiss(Reason::Focus));
    }
}

fn press(event: &PointerEvent) {
    let (kind, layers) = (event.type_(), stack::in_use());
    let Some(origin) = dom::origin(event) else { return };
    let top = layers.iter().find(|entry| entry.kind != LayerKind::Hint);
    let is_outside = |entry: &Rc<Entry>| match entry.is_modal() {
        // A press on the backdrop closes a dialog only if no popup is open above it.
        true => {
            top.is_some_and(|top| Rc::ptr_eq(top, entry))
                && event.button() == 0
                && origin == entry.element
                && is_beside(&origin, event)
                && entry.popovers_above().is_empty()
        }
        false => !holds(entry, &origin),
    };
    let mut dismissed = Vec::new();
    for entry in &layers {
        let is_outside = is_outside(entry);
        let began_outside = entry.press_began_outside.replace(is_outside && kind == "pointerdown");
        if began_outside && is_outside && kind == "pointerup" {
            dismissed.push(entry);
        }
    }
    let is_inside_another =
        || layers.iter().any(|entry| entry.kind == LayerKind::Popup && holds(entry, &origin));
    if event.pointer_type() == "touch"
        && dismissed.iter().any(|entry| entry.kind != LayerKind::Hint)
        && !is_inside_another()
    {
        swallow_the_click();
    }
    dismissed.into_iter().for_each(|entry| entry.dismiss(Reason::Outside));
}

/// A tap sends its click after the finger has lifted, to whatever is there by then.
fn swallow_the_click() {
    let listener = Listener::first(&["mousedown", "click"], |event| {
        event.prevent_default();
        event.stop_propagation();
        if event.type_() == "click" {
            CLICK_GUARD.take();
        }
    });
    let expiry = Timeout::new(400, || drop(CLICK_GUARD.take()));
    CLICK_GUARD.set(Some((listener, expiry)));
}

/// A dialog's backdrop is a part of the dialog, so only the place tells a press on it.
fn is_beside(element: &Element, event: &Event) -> bool {
    let area = element.get_bounding_client_rect();
    event.dyn_ref::<MouseEvent>().is_some_and(|press| {
        !(area.left()..=area.right()).contains(&press.client_x().into())
            || !(area.top()..=area.bottom()).contains(&press.client_y().into())
    })
}
