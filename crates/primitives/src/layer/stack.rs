//! The layers that should be open, in the order of the top layer.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::Element;

use super::entry::{Entry, Phase};
use super::options::LayerKind;
use super::scroll_lock::ScrollLock;
use super::surroundings;
use crate::dom::{self, Listener};
use crate::{Reason, focus};

/// Is told whether a modal dialog was just raised.
type Watcher = dyn Fn(bool);

thread_local! {
    static ENTRIES: RefCell<Vec<Rc<Entry>>> = const { RefCell::new(Vec::new()) };
    static SCROLL_LOCK: RefCell<Option<ScrollLock>> = const { RefCell::new(None) };
    static WATCHERS: RefCell<Vec<Weak<Watcher>>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn entries() -> Vec<Rc<Entry>> {
    ENTRIES.with_borrow(Clone::clone)
}

/// The layers that people can see and use, from the top down. Any modal dialog, ours or not, cuts
/// off all that is outside it.
pub(super) fn in_use() -> Vec<Rc<Entry>> {
    let modal = dom::top_modal();
    let is_in_use = |entry: &Rc<Entry>| {
        entry.is(Phase::Shown)
            && dom::is_visible(&entry.element)
            && modal.as_ref().is_none_or(|modal| dom::contains(modal, &entry.element))
    };
    entries().into_iter().rev().filter(is_in_use).collect()
}

pub(super) fn push(entry: &Rc<Entry>) {
    remove(entry);
    ENTRIES.with_borrow_mut(|entries| entries.push(entry.clone()));
}

pub(super) fn remove(entry: &Rc<Entry>) {
    ENTRIES.with_borrow_mut(|entries| entries.retain(|other| !Rc::ptr_eq(other, entry)));
}

/// Brings the browser's top layer into line with the stack, after anything that may have changed either.
pub(super) fn sync() {
    let focused = focus::last_place();
    for entry in entries() {
        surroundings::prop_up(&entry.element);
        // One that is leaving is about to be closed by its own effect.
        if entry.is(Phase::Shown) && !entry.element.has_attribute("data-leaving") {
            check(&entry, focused.as_ref());
        }
    }
    let mut has_raised_modal = false;
    while let Some(entry) = entries().into_iter().find(|entry| entry.can_show()) {
        if entry.is(Phase::New) {
            push(&entry);
            dismiss_hints_of(&entry);
        }
        // It goes in at the top, so those that were above it must go in again.
        let above = entries().into_iter().rev().take_while(|other| !Rc::ptr_eq(other, &entry));
        above
            .filter(|other| other.is(Phase::Shown))
            .for_each(|other| other.interrupt(focused.as_ref()));
        entry.show();
        has_raised_modal |= entry.is_modal();
    }

    let is_locked = entries().iter().any(|entry| entry.is_modal() && entry.is(Phase::Shown));
    let lock = SCROLL_LOCK.take().filter(|_| is_locked);
    SCROLL_LOCK.set(lock.or_else(|| is_locked.then(ScrollLock::new)?));
    let watchers = WATCHERS.with_borrow(Clone::clone);
    watchers.iter().filter_map(Weak::upgrade).for_each(|watcher| watcher(has_raised_modal));
}

fn check(entry: &Rc<Entry>, focused: Option<&focus::Place>) {
    if entry.is_modal() && !entry.element.has_attribute("open") {
        return closed_by_browser(entry);
    }
    if !entry.is_in_top_layer() {
        return entry.interrupt(focused);
    }
    // Nobody can close an unseen layer, and a modal one would leave the page inert.
    let is_unseen = !dom::is_visible(&entry.element);
    let is_cut_off = entry.is_blocked() || is_unseen && surroundings::is_concealed(&entry.element);
    if !(is_cut_off || is_unseen && dom::computed_style(&entry.element, "display") == "none") {
        return entry.follow_trigger();
    }
    entry.interrupt(focused);
    if !is_cut_off {
        entry.phase.set(Phase::Lost);
    }
    let entry = entry.clone();
    dom::after_render(move || {
        if entry.is(Phase::Interrupted) || entry.is(Phase::Lost) {
            entry.dismiss(Reason::Removed);
        }
    });
}

/// As by a form with `method="dialog"`, or a gesture that cannot be refused. If its owner keeps it
/// open all the same, it is shown again.
pub(super) fn closed_by_browser(entry: &Rc<Entry>) {
    entry.phase.set(Phase::Lost);
    entry.dismiss(Reason::Input);
    let entry = entry.clone();
    dom::after_event(move || {
        if entry.is(Phase::Lost) {
            entry.phase.set(Phase::Interrupted);
            sync();
        }
    });
}

/// A tooltip would cover what its own trigger opens.
fn dismiss_hints_of(opening: &Entry) {
    let Some(trigger) = opening.trigger().filter(|_| opening.kind != LayerKind::Hint) else {
        return;
    };
    for hint in entries().iter().filter(|entry| entry.kind == LayerKind::Hint) {
        if hint
            .trigger()
            .is_some_and(|own| dom::contains(&trigger, &own) || dom::contains(&own, &trigger))
        {
            hint.dismiss(Reason::Focus);
        }
    }
}

/// Gives focus back from a layer at once, ahead of its closing. A Tab key that is being pressed then
/// goes on from there, and a dialog that opens next returns there.
pub fn give_focus_back(layer: &Element) {
    if let Some(entry) = entries().iter().find(|entry| entry.element == *layer && entry.has_focus())
    {
        let way_back = entry.way_back.borrow().clone();
        way_back.follow();
    }
}

/// Calls back now, and whenever a modal dialog opens or closes, with the topmost one, ours or not.
/// All else is inert, so what must stay usable has to move into it. It watches until the result is dropped.
pub fn watch_top_modal(callback: impl Fn(Option<Element>) + 'static) -> impl Sized + 'static {
    let known = RefCell::new(None);
    let update: Rc<dyn Fn(bool)> = Rc::new(move |is_raised| {
        let modal = dom::top_modal();
        if known.replace(modal.clone()) != modal || is_raised {
            callback(modal);
        }
    });
    WATCHERS.with_borrow_mut(|watchers| {
        watchers.retain(|watcher| watcher.strong_count() > 0);
        watchers.push(Rc::downgrade(&update));
    });
    update(true);
    // Others' dialogs tell of themselves only by taking focus and by closing.
    let (on_focus, on_close) = (update.clone(), update);
    (focus::watch(move |_| on_focus(false)), Listener::first(&["close"], move |_| on_close(false)))
}
