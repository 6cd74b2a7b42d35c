//! The layers that are open, and where each gives focus back to.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use super::{LayerKind, LayerOptions, dismissal};
use crate::navigation::ANY_CONTAINER;
use crate::{Reason, dom};

type OnModal = dyn Fn(Option<Element>);

#[derive(Default)]
struct Stack {
    entries: RefCell<Vec<Rc<Entry>>>,
    listeners: RefCell<Option<[EventListener; 6]>>,
    watchers: RefCell<Vec<Weak<OnModal>>>,
}

thread_local! {
    static STACK: Stack = Stack::default();
}

pub(super) struct Entry {
    pub(super) kind: LayerKind,
    pub(super) element: Element,
    pub(super) trigger: Option<Element>,
    pub(super) ondismiss: Callback<Reason>,
    /// Where focus can go back to, best first.
    way_back: Vec<Element>,
    /// The widgets that those places are in, for when they have all been removed.
    widgets: Vec<Element>,
    /// A list whose control keeps focus has none to give back.
    pub(super) has_held_focus: Cell<bool>,
    pub(super) press_began_outside: Cell<bool>,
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
                    .for_each(|stop| dom::focus(&stop));
            });
        }
    }
}

pub(super) fn entries() -> Vec<Rc<Entry>> {
    STACK.with(|stack| stack.entries.borrow().clone())
}

pub(super) fn top_modal() -> Option<Element> {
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
            stack.listeners.replace(dismissal::listen());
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
