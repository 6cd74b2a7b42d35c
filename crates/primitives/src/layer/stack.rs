//! The layers that are open, and the one set of listeners that dismisses them.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::{LayerKind, LayerOptions, modal};
use crate::navigation::ANY_CONTAINER;
use crate::{Reason, dom};

type OnModal = dyn Fn(Option<Element>);

#[derive(Default)]
struct Stack {
    entries: RefCell<Vec<Rc<Entry>>>,
    listeners: RefCell<Option<[EventListener; 5]>>,
    is_pressed: Cell<bool>,
    click_guard: RefCell<Option<([EventListener; 2], Timeout)>>,
    watchers: RefCell<Vec<Weak<OnModal>>>,
}

thread_local! {
    static STACK: Stack = Stack::default();
}

pub(super) struct Entry {
    pub(super) kind: LayerKind,
    element: Element,
    trigger: Option<Element>,
    ondismiss: Callback<Reason>,
    /// Where focus can go back to, best first.
    way_back: Vec<Element>,
    /// The widgets that those places are in, for when they have all been removed.
    widgets: Vec<Element>,
    /// A list whose control keeps focus has none to give back.
    pub(super) has_held_focus: Cell<bool>,
    press_began_outside: Cell<bool>,
}

impl Entry {
    pub(super) fn new(
        element: &Element,
        trigger: Option<Element>,
        options: &LayerOptions,
    ) -> Rc<Self> {
        // Safari does not focus a clicked button, so the trigger stands in for what had focus.
        let (focused, is_modal) = (dom::focused(element), options.kind == LayerKind::Modal);
        let mut way_back = Vec::from_iter(
            if is_modal { [focused, trigger.clone()] } else { [trigger.clone(), focused] }
                .into_iter()
                .flatten(),
        );
        // A menu item is gone by the time that the dialog which it opened closes.
        let around = entries()
            .into_iter()
            .rev()
            .find(|entry| way_back.iter().any(|place| entry.element.contains(Some(place))));
        way_back.extend(around.iter().flat_map(|entry| entry.way_back.clone()));
        Rc::new(Self {
            kind: options.kind,
            element: element.clone(),
            trigger,
            ondismiss: options.ondismiss.clone(),
            widgets: way_back
                .iter()
                .filter_map(|place| dom::closest(&place.parent_element()?, ANY_CONTAINER))
                .collect(),
            way_back,
            has_held_focus: is_modal.into(),
            press_began_outside: false.into(),
        })
    }

    pub(super) fn give_focus_back(&self) {
        // Trying each is the one sure test of whether it is still there, visible and not inert.
        let takes_focus = |place: &&Element| {
            dom::focus(place);
            dom::has_focus_within(place)
        };
        let last_resort = top_modal();
        let found = self
            .way_back
            .iter()
            .filter(|place| !self.element.contains(Some(place)))
            .chain(&last_resort)
            .find(takes_focus);
        if found.is_none() {
            let widgets = self.widgets.clone();
            // By then, each widget has passed its tab stop to a neighbour of what was removed.
            dom::later(0, move || {
                widgets
                    .iter()
                    .flat_map(dom::tabbable)
                    .take(1)
                    .filter(|stop| dom::focused(stop).is_none())
                    .for_each(|stop| dom::focus(&stop))
            });
        }
    }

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

/// A dialog's backdrop is a part of the dialog, so only the place tells a press on it.
fn is_beside(element: &Element, event: &Event) -> bool {
    let area = element.get_bounding_client_rect();
    event.dyn_ref::<MouseEvent>().is_some_and(|press| {
        !(area.left()..=area.right()).contains(&press.client_x().into())
            || !(area.top()..=area.bottom()).contains(&press.client_y().into())
    })
}

fn entries() -> Vec<Rc<Entry>> {
    STACK.with(|stack| stack.entries.borrow().clone())
}

fn top_modal() -> Option<Element> {
    entries()
        .into_iter()
        .rev()
        .find(|entry| entry.kind == LayerKind::Modal)
        .map(|entry| entry.element.clone())
}

pub(super) fn push(entry: &Rc<Entry>) {
    STACK.with(|stack| {
        stack.entries.borrow_mut().push(entry.clone());
        if stack.listeners.borrow().is_none() {
            stack.is_pressed.set(false);
            stack.listeners.replace(listen());
        }
    });
    notify(entry);
}

pub(super) fn remove(entry: &Rc<Entry>) {
    STACK.with(|stack| {
        stack.entries.borrow_mut().retain(|other| !Rc::ptr_eq(other, entry));
        if stack.entries.borrow().is_empty() {
            stack.listeners.take();
        }
    });
    notify(entry);
}

/// Calls back now, and whenever a modal dialog opens or closes, with the topmost one. All else is
/// inert, so what must stay usable has to move into it. It watches until the result is dropped.
pub fn watch_top_modal(callback: impl Fn(Option<Element>) + 'static) -> impl Sized + 'static {
    let callback: Rc<OnModal> = Rc::new(callback);
    STACK.with(|stack| {
        stack.watchers.borrow_mut().retain(|watcher| watcher.strong_count() > 0);
        stack.watchers.borrow_mut().push(Rc::downgrade(&callback));
    });
    callback(top_modal());
    callback
}

fn notify(changed: &Entry) {
    if changed.kind == LayerKind::Modal {
        let watchers = STACK.with(|stack| stack.watchers.borrow().clone());
        watchers.iter().filter_map(Weak::upgrade).for_each(|watcher| watcher(top_modal()));
    }
}

fn listen() -> Option<[EventListener; 5]> {
    let window = web_sys::window()?;
    Some(["keydown", "focusin", "pointerdown", "pointerup", "pointercancel"].map(|kind| {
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
                _ => press(kind, event.unchecked_ref()),
            },
        )
    }))
}

fn key_down(key: &KeyboardEvent) {
    // A press that opened the system's menu never ends.
    STACK.with(|stack| stack.is_pressed.set(false));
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
            top_modal().iter().for_each(|dialog| modal::wrap_tab(dialog, key))
        }
        _ => {}
    }
}

/// The layers above the topmost modal one that an event is outside of, from the top down.
fn popups_outside(event: &Event) -> Vec<Rc<Entry>> {
    entries()
        .into_iter()
        .rev()
        .take_while(|entry| entry.kind != LayerKind::Modal)
        .filter(|entry| !entry.holds(event))
        .collect()
}

fn focus_in(event: &Event) {
    let path = event.composed_path();
    entries()
        .iter()
        .filter(|entry| path.includes(&entry.element, 0))
        .for_each(|entry| entry.has_held_focus.set(true));
    // A press moves focus as it begins, and counts only when it ends.
    if !STACK.with(|stack| stack.is_pressed.get()) {
        let left = popups_outside(event).into_iter().filter(|entry| entry.kind == LayerKind::Popup);
        left.for_each(|entry| entry.ondismiss.emit(Reason::Focus));
    }
}

fn press(kind: &str, event: &PointerEvent) {
    STACK.with(|stack| stack.is_pressed.set(kind == "pointerdown"));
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
                    STACK.with(|stack| stack.click_guard.take());
                }
            },
        )
    });
    let expiry = Timeout::new(400, || drop(STACK.with(|stack| stack.click_guard.take())));
    STACK.with(|stack| stack.click_guard.replace(Some((listeners, expiry))));
}
