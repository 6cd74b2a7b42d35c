//! Follows focus, and notices when it is lost.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew_hooks::use_effect_once;

use super::place::{Place, Rescue};
use crate::dom::{self, AncestryWatcher, Listener};

/// An edited field sends `change` first as focus leaves it, and may be gone before its `focusout`.
const MOVES: &[&str] = &["focusin", "change", "blur", "focusout"];

#[derive(Default)]
struct Tracker {
    listener: OnceCell<Listener>,
    /// Where focus is, or was until it was lost. `None` once the user has left it nowhere.
    place: RefCell<Option<Place>>,
    /// A move within a shadow root is not heard outside it, so each root around the place has a listener.
    guards: RefCell<Option<(AncestryWatcher, Vec<Listener>)>>,
    /// An element off the page whose focus a fallback holds, until the user moves on or it is back.
    awaited: RefCell<Option<AncestryWatcher>>,
    /// The app's own open dialogs, each with the way back out. The browser knows that too, but cannot
    /// take it while a dialog of ours is open inside.
    entered: RefCell<Vec<(Element, Rescue)>>,
    /// Whether the place was taken off the page or out of use since it had focus.
    is_displaced: Cell<bool>,
    /// Whether focus has left one element and is about to reach another.
    is_in_transit: Cell<bool>,
    /// Whether the user or the app took focus away, so that a later move is not what lost it.
    is_given_up: Cell<bool>,
    is_check_due: Cell<bool>,
    is_automatic: Cell<bool>,
    watchers: RefCell<Vec<Weak<Watcher>>>,
}

type Watcher = dyn Fn(bool);

thread_local! {
    static TRACKER: Tracker = Tracker::default();
}

impl Tracker {
    fn hear(&self, event: &Event) {
        match event.type_().as_str() {
            "focusin" => self.note(),
            "blur" | "focusout"
                if event.unchecked_ref::<FocusEvent>().related_target().is_some() =>
            {
                self.is_in_transit.set(true);
            }
            // Focus that goes into a frame is known only by the window's losing it.
            "blur" if dom::target(event).is_none() => dom::after_event(check),
            "change" | "blur" if dom::active().is_none() => {
                dom::after_script(|| TRACKER.with(Tracker::note_departure));
            }
            "focusout" => self.check_soon(),
            "pointerdown" if dom::active().is_none() => {
                self.forget();
                self.awaited.take();
            }
            _ => {}
        }
    }

    fn note(&self) {
        let Some(active) = dom::active() else { return };
        self.is_displaced.set(false);
        self.is_given_up.set(false);
        let was_in_transit = self.is_in_transit.take();
        self.note_entry(&active);
        let before = self.place.replace(Some(Place::of(&active)));
        let has_moved = before.is_none_or(|before| *before.element() != active);
        if has_moved {
            self.awaited.borrow_mut().take_if(|_| !self.is_automatic.get());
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

    /// A removal sends the same events as leaving does, but is complete by the end of its script.
    fn note_departure(&self) {
        let Some(place) = self.place.borrow().clone() else { return };
        let has_moved = (self.guards.borrow().as_ref())
            .is_some_and(|(ancestry, _)| ancestry.take_move(place.element()));
        if has_moved {
            self.is_displaced.set(true);
        } else if !self.is_displaced.get() && dom::active().is_none() {
            self.is_given_up.set(dom::is_usable(place.element()));
        }
        self.check_soon();
    }

    fn note_entry(&self, active: &Element) {
        let mut entered = self.entered.borrow_mut();
        entered.retain(|(dialog, _)| dom::matches(dialog, ":modal"));
        let dialog = dom::closest(active, "dialog:modal:not([data-open])");
        if let (Some(dialog), Some(from)) = (dialog, self.place.borrow().clone())
            && entered.iter().all(|(known, _)| *known != dialog)
        {
            let plan = move |_: &Element| -> Box<dyn Fn() -> bool> {
                let from = from.clone();
                Box::new(move || from.restore())
            };
            entered.push((dialog.clone(), Rescue::listen(&dialog, Box::new(plan))));
        }
    }

    fn forget(&self) {
        self.is_given_up.set(false);
        drop((self.place.take(), self.guards.take()));
    }

    fn check_soon(&self) {
        if !self.is_check_due.replace(true) {
            dom::after_render(check);
        }
    }

    fn check(&self) {
        self.is_check_due.set(false);
        let place = self.place.borrow().clone();
        // The browser gives focus back from a dialog that it is closing, and must do so first.
        let is_in_closed_dialog =
            |place: &Place| dom::closest(place.element(), "dialog:not([open])").is_some();
        if !self.is_displaced.get() && place.as_ref().is_some_and(is_in_closed_dialog) {
            self.is_in_transit.set(true);
        }
        if self.is_in_transit.get() {
            // What focus was bound for may be removed before it arrives.
            return dom::after_event(|| {
                TRACKER.with(|tracker| {
                    if tracker.is_in_transit.take() {
                        tracker.is_displaced.set(true);
                        tracker.is_given_up.set(false);
                    }
                    tracker.check();
                });
            });
        }
        if dom::active().is_some_and(|active| dom::is_usable(&active)) {
            return self.note();
        }
        if self.is_given_up.get() {
            // After a `change`, focus may yet arrive somewhere.
            return dom::after_event(|| TRACKER.with(Tracker::let_go));
        }
        match place.filter(|place| self.is_displaced.get() || !dom::is_usable(place.element())) {
            Some(place) => self.rescue(&place),
            None => self.forget(),
        }
        self.notify(false);
    }

    /// Focus that was given up stays nowhere, unless its element was only blurred on its way out.
    fn let_go(&self) {
        let place = self.place.borrow().clone();
        if self.is_given_up.take()
            && !self.is_in_transit.get()
            && place.is_some_and(|place| dom::is_usable(place.element()))
        {
            self.forget();
        }
        self.check();
    }

    /// A `Suspense` may bring the element back, and focus then returns to it.
    fn rescue(&self, place: &Place) {
        let is_rescued = automatically(|| place.restore());
        // One that is only disabled or hidden is tried again when its surroundings change.
        self.is_displaced.set(!is_rescued);
        if place.element().is_connected() {
            return;
        }
        if !is_rescued {
            self.forget();
        }
        let element = place.element().clone();
        let watcher = AncestryWatcher::new(place.element(), move |_| {
            let element = element.clone();
            dom::after_render(move || {
                let awaited = TRACKER.with(|tracker| {
                    tracker.awaited.borrow_mut().take_if(|_| element.is_connected())
                });
                if awaited.is_some() {
                    automatically(|| dom::focus(&element));
                }
            });
        });
        self.awaited.replace(Some(watcher));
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
            let kinds = &["focusin", "change", "blur", "focusout", "pointerdown"];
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

/// Runs a task for a `blur` or a `focusout`, unless Yew is only moving the element or has suspended it.
pub fn when_left(blur: &FocusEvent, task: impl FnOnce() + 'static) {
    let Some(element) = dom::target(blur).filter(|_| blur.related_target().is_none()) else {
        return task();
    };
    after_rescue(move || {
        if element.is_connected() && !dom::has_focus_within(&element) {
            task();
        }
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
