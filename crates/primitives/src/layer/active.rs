//! A layer from when it opens until it has animated out.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use super::dismissal::Dismissal;
use super::entry::{Entry, Phase};
use super::options::LayerOptions;
use super::{stack, surroundings};
use crate::dom::{self, AncestryWatcher, Listener, ResizeWatcher};
use crate::focus::{Rescue, try_focus};
use crate::{Reason, announcer};

pub(super) struct Active {
    entry: Rc<Entry>,
    _listeners: [Listener; 4],
    _watchers: (AncestryWatcher, ResizeWatcher, Rescue, Rc<Dismissal>),
}

impl Active {
    pub(super) fn open(element: &Element, options: LayerOptions) -> Self {
        let entry = Rc::new(Entry::new(element, options));
        let on = |act: fn(&Rc<Entry>, &Event)| {
            let entry = entry.clone();
            move |event: &Event| act(&entry, event)
        };
        let listeners = [
            Listener::new(element, &["cancel", "beforetoggle"], on(hear_browser)),
            Listener::new(
                element,
                &["click"],
                on(|entry, click| dom::contain_click(&entry.element, click)),
            ),
            Listener::capturing(element, &["scroll"], on(note_scroll)),
            // A popover of the app's, around this layer, opens without changing an attribute.
            Listener::capturing(&dom::root(element), &["toggle"], |_| stack::sync()),
        ];
        // A media query can hide it without any change to the DOM.
        let size = ResizeWatcher::new(|| dom::after_event(stack::sync));
        size.watch(element);
        let ancestry = AncestryWatcher::new(element, |_| stack::sync());
        let watchers = (ancestry, size, rescue(&entry), Dismissal::shared());
        stack::push(&entry);
        stack::sync();
        Self { entry, _listeners: listeners, _watchers: watchers }
    }

    pub(super) fn is_for(&self, element: &Element) -> bool {
        self.entry.element == *element
    }

    pub(super) fn is_open(&self) -> bool {
        !self.entry.is(Phase::Closed)
    }

    pub(super) fn updated(self, options: LayerOptions) -> Self {
        *self.entry.options.borrow_mut() = options;
        if self.entry.is(Phase::Shown) {
            self.entry.follow_trigger();
        }
        self
    }

    /// The page is alive again at once, while the layer is still fading.
    pub(super) fn close(&self) {
        let entry = &self.entry;
        let was = entry.phase.replace(Phase::Closed);
        if was == Phase::Closed {
            return;
        }
        let had_focus = was != Phase::New && entry.has_focus();
        stack::remove(entry);
        if entry.is_modal() {
            entry.leave_top_layer();
            announcer::silence(&entry.element);
        }
        stack::sync();
        // A dialog that a menu's item opened outlives the menu, and keeps focus.
        if dom::find_all(&entry.element, "dialog:modal").next().is_some() {
            return;
        }
        let way_back = entry.way_back.borrow().clone();
        // In the middle of a render, the way back may be shut by another dialog that closes next.
        if had_focus && !way_back.follow() {
            dom::after_render(move || {
                if dom::active().is_none_or(|focused| !dom::is_usable(&focused)) {
                    way_back.follow();
                }
            });
        }
    }
}

impl Drop for Active {
    fn drop(&mut self) {
        self.close();
        self.entry.leave_top_layer();
        // The element may be on its way off the page, and is then not among what its parent holds.
        if let Some(parent) = dom::parent(&self.entry.element) {
            dom::after_render(move || surroundings::prop_up(&parent));
        }
        surroundings::prop_up(&self.entry.element);
    }
}

fn hear_browser(entry: &Rc<Entry>, event: &Event) {
    // A file input sends a `cancel` too.
    if dom::target(event).as_ref() != Some(&entry.element) || !entry.is(Phase::Shown) {
        return;
    }
    match event.type_().as_str() {
        // A phone's back gesture.
        "cancel" if event.cancelable() => {
            event.prevent_default();
            entry.dismiss(Reason::Escape);
        }
        // A move closes a popover without this event.
        "beforetoggle" if !entry.is_modal() && entry.is_in_top_layer() => {
            stack::closed_by_browser(entry);
        }
        _ => {}
    }
}

fn note_scroll(entry: &Rc<Entry>, scroll: &Event) {
    if let Some(target) =
        scroll.target().filter(|_| entry.is(Phase::Shown) && entry.is_in_top_layer())
    {
        entry.note_scroll(target.unchecked_into());
    }
}

/// Focus stays in a layer whose content goes, and goes back once the layer itself has.
fn rescue(entry: &Rc<Entry>) -> Rescue {
    let own = entry.clone();
    Rescue::new(&entry.element, move |_| {
        let (entry, way_back) = (Rc::downgrade(&own), own.way_back.borrow().clone());
        move || match entry.upgrade().filter(|entry| !entry.is(Phase::Closed)) {
            Some(entry) if entry.is(Phase::Shown) => {
                dom::focus_any(&entry.element);
                try_focus(&entry.element)
            }
            Some(_) => false,
            None => way_back.follow(),
        }
    })
}
