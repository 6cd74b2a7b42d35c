//! Follows focus, and notices when it is lost.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew_hooks::use_effect_once;

use super::place::{Place, Rescue};
use crate::dom::{self, AncestryWatcher, Listener};

const MOVES: &[&str] = &["focusin", "focusout"];

#[derive(Default)]
struct Tracker {
    listener: OnceCell<Listener>,
    /// Where focus is, or was until it was lost. `None` once the user has left it nowhere.
    place: RefCell<Option<Place>>,
    /// A move within a shadow root is not heard outside it, so each root around the place has a listener.
    guards: RefCell<Option<(AncestryWatcher, Vec<Listener>)>>,
    /// Whether the place was taken off the page or out of use since it had focus.
    is_displaced: Cell<bool>,
    /// Whether focus has left one element and is about to reach another.
    is_in_transit: Cell<bool>,
    is_check_due: Cell<bool>,
    is_automatic: Cell<bool>,
    watchers: RefCell<Vec<Weak<dyn Fn(bool)>>>,
}

thread_local! {
    static TRACKER: Tracker = Tracker::default();
}

impl Tracker {
    fn hear(&self, event: &Event) {
        match event.type_().as_str() {
            "focusin" => self.note(),
            "focusout" if event.unchecked_ref::<FocusEvent>().related_target().is_some() => {
                self.is_in_transit.set(true);
            }
            "focusout" => self.check_soon(),
            // Focus that goes into a frame is known only by the window's losing it.
            "blur" if dom::target(event).is_none() => dom::after_event(check),
            "pointerdown" if dom::active().is_none() => self.forget(),
            _ => {}
        }
    }

    fn note(&self) {
        let Some(active) = dom::active() else { return };
        self.is_displaced.set(false);
        let was_in_transit = self.is_in_transit.take();
        let before = self.place.replace(Some(Place::of(&active)));
        let has_moved = before.is_none_or(|before| *before.element() != active);
        if has_moved {
            let ancestry = AncestryWatcher::new(&active, |moved| {
                TRACKER.with(|tracker| {
                    tracker.is_displaced.set(tracker.is_displaced.get() || moved);
                    tracker.check_soon();
                });
            });
            let shadows = dom::roots(&active).filter(|root| dom::host(root).is_some());
            let listeners = shadows.map(|root| Listener::capturing(&root, MOVES, hear)).collect();
            self.guards.replace(Some((ancestry, listeners)));
        }
        self.notify(has_moved || was_in_transit);
    }

    fn forget(&self) {
        drop((self.place.take(), self.guards.take()));
    }

    fn check_soon(&self) {
        if !self.is_check_due.replace(true) {
            dom::after_render(check);
        }
    }

    fn check(&self) {
        self.is_check_due.set(false);
        if self.is_in_transit.get() {
            // What focus was bound for may be removed before it arrives.
            return dom::after_event(|| {
                TRACKER.with(|tracker| {
                    tracker
                        .is_displaced
                        .set(tracker.is_displaced.get() | tracker.is_in_transit.take());
                    tracker.check();
                });
            });
        }
        if dom::active().is_some_and(|active| dom::is_usable(&active)) {
            return self.note();
        }
        let place = self.place.borrow().clone();
        match place.filter(|place| self.is_displaced.get() || !dom::is_usable(place.element())) {
            // If nothing takes focus, the place is kept: a `Suspense` may bring it back.
            Some(place) => self.is_displaced.set(!automatically(|| place.restore())),
            None => self.forget(),
        }
        self.notify(false);
    }

    fn notify(&self, has_moved: bool) {
        let watchers = self.watchers.borrow().clone();
        watchers.iter().filter_map(Weak::upgrade).for_each(|watcher| watcher(has_moved));
    }
}

fn hear(event: &Event) {
    TRACKER.with(|tracker| tracker.hear(event));
}

fn check() {
    TRACKER.with(Tracker::check);
}

/// Starts following focus, for as long as the page lives.
fn track() {
    TRACKER.with(|tracker| {
        if tracker.listener.get().is_none() && !dom::is_server() {
            let kinds = &["focusin", "focusout", "blur", "pointerdown"];
            tracker.listener.get_or_init(|| Listener::first(kinds, hear));
            tracker.note();
        }
    });
}

impl Rescue {
    /// `plan` is called with each element that gets focus inside `element`, to note what will be
    /// hard to tell once that has gone. What it returns moves focus, and says whether it could.
    pub fn new<F>(element: &Element, plan: impl Fn(&Element) -> F + 'static) -> Self
    where
        F: Fn() -> bool + 'static,
    {
        let rescue = Self::listen(element, Box::new(move |focused| Box::new(plan(focused))));
        track();
        // Focus can be inside already, if the server rendered the page or an effect moved it.
        TRACKER.with(Tracker::check_soon);
        rescue
    }
}

/// Has focus come back to its element after Yew has moved that, as when keyed rows are sorted.
/// Any [`Rescue`] does this too, so only a widget without one needs to call it.
#[hook]
pub fn use_focus_keeping() {
    use_effect_once(track);
}

/// Where focus is, or was until it was lost. To a [`Rescue`]'s plan, it is where focus comes from.
pub fn last_place() -> Option<Place> {
    TRACKER.with(|tracker| tracker.place.borrow().clone())
}

/// Runs a task after rendering, once lost focus has been rescued. Browsers send the same events when
/// the user leaves an element as when it is moved or removed, and by then the two can be told apart.
pub fn after_rescue(task: impl FnOnce() + 'static) {
    dom::after_render(|| {
        check();
        task();
    });
}

/// Whether the focus event in hand comes from a layer that opens or from a rescue, and not from the user.
pub fn is_automatic() -> bool {
    TRACKER.with(|tracker| tracker.is_automatic.get())
}

pub(crate) fn automatically<T>(move_focus: impl FnOnce() -> T) -> T {
    let before = TRACKER.with(|tracker| tracker.is_automatic.replace(true));
    let result = move_focus();
    TRACKER.with(|tracker| tracker.is_automatic.set(before));
    result
}

/// Calls back whenever focus or its surroundings may have changed, with whether it reached another
/// element. It watches until the result is dropped.
pub(crate) fn watch(callback: impl Fn(bool) + 'static) -> Rc<dyn Fn(bool)> {
    let callback: Rc<dyn Fn(bool)> = Rc::new(callback);
    track();
    TRACKER.with(|tracker| {
        let mut watchers = tracker.watchers.borrow_mut();
        watchers.retain(|watcher| watcher.strong_count() > 0);
        watchers.push(Rc::downgrade(&callback));
    });
    callback
}
