//! The one set of listeners that decides which layer a key, a press or a move of focus dismisses.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::stack::{Entry, entries, top_modal};
use super::{LayerKind, modal};
use crate::{Reason, dom};

thread_local! {
    static IS_PRESSED: Cell<bool> = const { Cell::new(false) };
    static CLICK_GUARD: Cell<Option<([EventListener; 2], Timeout)>> = const { Cell::new(None) };
}

impl Entry {
    fn holds(&self, event: &Event) -> bool {
        let path = event.composed_path();
        let on_backdrop = self.kind == LayerKind::Modal
            && path.index_of(&self.element, 0) == 0
            && is_beside(&self.element, event);
        !on_backdrop
            && (path.includes(&self.element, 0)
                || self.trigger.as_ref().is_some_and(|trigger| path.includes(trigger, 0)))
    }
}

pub(super) fn listen() -> Option<[EventListener; 6]> {
    let window = web_sys::window()?;
    IS_PRESSED.set(false);
    Some(["keydown", "focusin", "blur", "pointerdown", "pointerup", "pointercancel"].map(|kind| {
        // Keys come last, so that a control which uses Escape itself can keep it.
        let phase = if kind == "keydown" {
            EventListenerPhase::Bubble
        } else {
            EventListenerPhase::Capture
        };
        EventListener::new_with_options(
            &window,
            kind,
            EventListenerOptions { phase, passive: false },
            move |event| match kind {
                "keydown" => key_down(event.unchecked_ref()),
                "focusin" => focus_in(event),
                "blur" if dom::target(event).is_none() => dom::later(0, leave_for_frame),
                "blur" => {}
                _ => press(kind, event.unchecked_ref()),
            },
        )
    }))
}

fn key_down(key: &KeyboardEvent) {
    // A press that opened the system's menu never ends.
    IS_PRESSED.set(false);
    let Some(top) = entries().pop() else { return };
    match key.key().as_str() {
        "Escape" if !key.default_prevented() => {
            // Otherwise the browser would close the dialog beneath as well.
            key.prevent_default();
            if !dom::is_composing(key) && !key.repeat() {
                top.ondismiss.emit(Reason::Escape);
            }
        }
        "Tab" if !key.default_prevented() => {
            top_modal().iter().for_each(|dialog| modal::wrap_tab(dialog, key));
        }
        _ => {}
    }
}

/// The layers above the topmost modal one, from the top down.
fn popups() -> impl Iterator<Item = Rc<Entry>> {
    entries().into_iter().rev().take_while(|entry| entry.kind != LayerKind::Modal)
}

fn popups_outside(event: &Event) -> Vec<Rc<Entry>> {
    popups().filter(|entry| !entry.holds(event)).collect()
}

fn focus_in(event: &Event) {
    let path = event.composed_path();
    entries()
        .iter()
        .filter(|entry| path.includes(&entry.element, 0))
        .for_each(|entry| entry.has_held_focus.set(true));
    // A press moves focus as it begins, and counts only when it ends.
    if !IS_PRESSED.get() {
        let left = popups_outside(event).into_iter().filter(|entry| entry.kind == LayerKind::Popup);
        left.for_each(|entry| entry.ondismiss.emit(Reason::Focus));
    }
}

/// A press in a frame reaches this page only as the window's loss of focus.
fn leave_for_frame() {
    for entry in popups() {
        let frame = dom::focused(&entry.element).filter(|focused| dom::matches(focused, "iframe"));
        if frame.is_some_and(|frame| !entry.element.contains(Some(&frame))) {
            entry.ondismiss.emit(Reason::Focus);
        }
    }
}

fn press(kind: &str, event: &PointerEvent) {
    IS_PRESSED.set(kind == "pointerdown");
    let all = entries();
    let mut outside = popups_outside(event);
    // A press on the backdrop closes a dialog only if no popup is open above it.
    let top = all.iter().rev().find(|entry| entry.kind != LayerKind::Hint);
    outside.extend(
        top.filter(|top| top.kind == LayerKind::Modal && !top.holds(event) && event.button() == 0)
            .cloned(),
    );

    let began_outside = |entry: &Rc<Entry>| entry.press_began_outside.get();
    let dismissed =
        Vec::from_iter(outside.iter().filter(|entry| kind == "pointerup" && began_outside(entry)));
    for entry in &all {
        entry
            .press_began_outside
            .set(kind == "pointerdown" && outside.iter().any(|other| Rc::ptr_eq(other, entry)));
    }
    let is_inside_another =
        all.iter().any(|entry| entry.kind == LayerKind::Popup && entry.holds(event));
    if event.pointer_type() == "touch"
        && !is_inside_another
        && dismissed.iter().any(|entry| entry.kind != LayerKind::Hint)
    {
        swallow_the_click();
    }
    dismissed.into_iter().for_each(|entry| entry.ondismiss.emit(Reason::Outside));
}

/// A tap sends its click after the finger has lifted, to whatever is there by then.
fn swallow_the_click() {
    let Some(window) = web_sys::window() else { return };
    let listeners = ["mousedown", "click"].map(|kind| {
        EventListener::new_with_options(
            &window,
            kind,
            EventListenerOptions { phase: EventListenerPhase::Capture, passive: false },
            move |event| {
                event.prevent_default();
                event.stop_propagation();
                if kind == "click" {
                    CLICK_GUARD.take();
                }
            },
        )
    });
    let expiry = Timeout::new(400, || drop(CLICK_GUARD.take()));
    CLICK_GUARD.set(Some((listeners, expiry)));
}

/// A dialog's backdrop is a part of the dialog, so only the place tells a press on it.
fn is_beside(element: &Element, event: &Event) -> bool {
    let area = element.get_bounding_client_rect();
    event.dyn_ref::<MouseEvent>().is_some_and(|press| {
        !(area.left()..=area.right()).contains(&press.client_x().into())
            || !(area.top()..=area.bottom()).contains(&press.client_y().into())
    })
}
