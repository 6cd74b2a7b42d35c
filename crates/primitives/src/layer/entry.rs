//! One layer that its owner wants open, and what the browser has made of that.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement};

use super::anchor::Anchor;
use super::options::{LayerKind, LayerOptions};
use super::surroundings;
use crate::focus::{self, Place, try_focus};
use crate::{Reason, dom};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    /// Not shown yet, since it is off the page or in a layer that has yet to open.
    New,
    Shown,
    /// Out of the top layer for now, and to be shown again as it was.
    Interrupted,
    /// The browser closed it or it cannot be seen, and its owner has been asked to agree.
    Lost,
    Closed,
}

/// Where focus can go back to, best first.
#[derive(Clone, Default)]
pub(super) struct WayBack(Rc<[Place]>);

impl WayBack {
    fn note(layer: &Element, trigger: Option<Element>) -> Self {
        // Safari does not focus a clicked button, but whatever can take focus around it.
        let is_around_trigger = |place: &Place| {
            trigger.as_ref().is_some_and(|trigger| dom::contains(place.element(), trigger))
        };
        let focused = dom::active().map(|focused| Place::of(&focused)).or_else(focus::last_place);
        let focused = focused.filter(|place| !is_around_trigger(place));
        let places = focused.into_iter().chain(trigger.as_ref().map(Place::of));
        Self(places.filter(|place| !dom::contains(layer, place.element())).collect())
    }

    pub(super) fn follow(&self) -> bool {
        self.0.iter().any(|place| try_focus(place.element()))
            || self.0.iter().any(Place::restore)
            || dom::top_modal().is_some_and(|modal| try_focus(&modal))
    }
}

pub(super) struct Entry {
    pub(super) kind: LayerKind,
    pub(super) element: Element,
    pub(super) options: RefCell<LayerOptions>,
    pub(super) phase: Cell<Phase>,
    pub(super) way_back: RefCell<WayBack>,
    /// A list whose control keeps focus has none to give back.
    pub(super) has_held_focus: Cell<bool>,
    pub(super) press_began_outside: Cell<bool>,
    /// What had focus in it when it was interrupted.
    held: RefCell<Option<Place>>,
    /// How far it and the boxes in it are scrolled, which a move forgets.
    scrolled: RefCell<Vec<(Element, [i32; 2])>>,
    /// The popovers of others that were open before it.
    beneath: RefCell<Vec<Element>>,
    anchor: RefCell<Option<Anchor>>,
}

impl Entry {
    pub(super) fn new(element: &Element, options: LayerOptions) -> Self {
        Self {
            kind: options.kind,
            element: element.clone(),
            has_held_focus: (options.kind == LayerKind::Modal).into(),
            options: options.into(),
            phase: Phase::New.into(),
            way_back: RefCell::default(),
            press_began_outside: Cell::default(),
            held: RefCell::default(),
            scrolled: RefCell::default(),
            beneath: RefCell::default(),
            anchor: RefCell::default(),
        }
    }

    pub(super) fn is(&self, phase: Phase) -> bool {
        self.phase.get() == phase
    }

    pub(super) fn is_modal(&self) -> bool {
        self.kind == LayerKind::Modal
    }

    pub(super) fn trigger(&self) -> Option<Element> {
        let find = self.options.borrow().trigger.clone();
        find.emit(())
    }

    pub(super) fn dismiss(&self, reason: Reason) {
        let ondismiss = self.options.borrow().ondismiss.clone();
        ondismiss.emit(reason);
    }

    pub(super) fn is_in_top_layer(&self) -> bool {
        dom::matches(&self.element, ":modal, :popover-open")
    }

    pub(super) fn is_blocked(&self) -> bool {
        surroundings::is_blocked(&self.element, self.is_modal())
    }

    pub(super) fn can_show(&self) -> bool {
        let is_due = match self.phase.get() {
            Phase::New => true,
            Phase::Interrupted => !surroundings::is_concealed(&self.element),
            _ => false,
        };
        is_due && self.element.is_connected() && !self.is_blocked()
    }

    pub(super) fn show(&self) {
        let is_new = self.phase.replace(Phase::Shown) == Phase::New;
        if is_new {
            self.way_back.replace(WayBack::note(&self.element, self.trigger()));
            self.beneath.replace(surroundings::self_dismissing_popovers(&self.element));
        }
        focus::automatically(|| {
            if self.is_modal() {
                let _ = self.element.unchecked_ref::<HtmlDialogElement>().show_modal();
            } else {
                Anchor::prepare(&self.element);
                let _ = self.element.unchecked_ref::<HtmlElement>().show_popover();
            }
            self.anchor.take();
            self.follow_trigger();
            let onopen = self.options.borrow().onopen.clone();
            if is_new { onopen.emit(self.element.clone()) } else { self.resume() }
        });
    }

    fn resume(&self) {
        dom::finish_animations(&self.element);
        if let Some(place) = self.held.take() {
            place.restore();
        }
        for (element, [left, top]) in self.scrolled.borrow().iter() {
            element.set_scroll_left(*left);
            element.set_scroll_top(*top);
        }
    }

    /// Ties it to its trigger, which may be another element than before.
    pub(super) fn follow_trigger(&self) {
        let placement = self.options.borrow().placement;
        let Some((trigger, placement)) = self.trigger().zip(placement) else { return };
        let kept = self.anchor.take().filter(|anchor| anchor.is_for(&trigger, placement));
        self.anchor.replace(kept.or_else(|| Some(Anchor::tie(&self.element, &trigger, placement))));
    }

    pub(super) fn note_scroll(&self, element: Element) {
        let mut scrolled = self.scrolled.borrow_mut();
        scrolled.retain(|(other, _)| *other != element && other.is_connected());
        scrolled.push((element.clone(), [element.scroll_left(), element.scroll_top()]));
    }

    /// `focused` is where focus was before anything was moved.
    pub(super) fn interrupt(&self, focused: Option<&Place>) {
        self.phase.set(Phase::Interrupted);
        self.held.replace(
            focused.filter(|place| dom::contains(&self.element, place.element())).cloned(),
        );
        focus::automatically(|| self.leave_top_layer());
    }

    pub(super) fn leave_top_layer(&self) {
        match self.is_modal() {
            true if self.is_in_top_layer() => {
                self.element.unchecked_ref::<HtmlDialogElement>().close();
            }
            // A move leaves a dialog open, but not modal.
            true => dom::set_attribute(&self.element, "open", None),
            false => drop(self.element.unchecked_ref::<HtmlElement>().hide_popover()),
        }
    }

    /// Whether it has focus, or had it until that was left nowhere.
    pub(super) fn has_focus(&self) -> bool {
        dom::active()
            .map_or(self.has_held_focus.get(), |focused| dom::contains(&self.element, &focused))
    }

    /// The popovers of others that opened after it.
    pub(super) fn popovers_above(&self) -> Vec<Element> {
        let mut open = surroundings::self_dismissing_popovers(&self.element);
        open.retain(|popover| !self.beneath.borrow().contains(popover));
        open
    }
}
