//! What one root's parts share. The context that holds it never changes: each part is woken on
//! its own, so a switch renders two tabs and two panels however many there are.
//!
//! Parts come, go and move in any order while Yew renders. So they only mark the store as
//! unsettled, and it reads their order from the DOM once rendering is over.

mod handover;

pub(crate) use handover::ListBeingWritten;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use bowyer_primitives::dom::MutationWatcher;
use bowyer_primitives::{Change, Id, Reason, Value, ValueChange, dom};
use web_sys::Element;
use yew::prelude::*;

use crate::tabs::state::config::Config;
use crate::tabs::state::roster::{self, Roster};
use crate::tabs::state::seat::{Claim, Partner, Seat, Side, View};
use crate::tabs::state::selection::{TabInfo, TabsState};

/// What watchers are told.
pub(crate) enum Signal<'a> {
    /// The root's props changed.
    Config,
    /// The selection changed. The DOM does not show it yet.
    Selection,
    /// The same, where tabs that were at rest go from one selection to another.
    Switching(&'a ValueChange),
    /// The DOM is up to date.
    Rendered(&'a Update),
}

/// What happened since the DOM was last up to date.
#[derive(Default)]
pub(crate) struct Update {
    pub(crate) switch: Option<ValueChange>,
    pub(crate) list_changed: bool,
}

/// Watches for as long as it is kept.
pub(crate) type Watcher = Rc<OnSignal>;
type OnSignal = dyn Fn(&Signal<'_>);

#[derive(Default)]
pub(crate) struct Store {
    state: RefCell<TabsState>,
    config: Cell<Config>,
    rosters: [RefCell<Roster>; 2],
    watchers: RefCell<Vec<Weak<OnSignal>>>,
    update: RefCell<Update>,
    unsettled: Cell<bool>,
    settled_once: Cell<bool>,
    hydrating: Cell<bool>,
    /// On a server, which renders once: no more tabs will come.
    list_is_written: Cell<bool>,
    arrivals: RefCell<Option<MutationWatcher>>,
    /// The last request, so that a controlled switch knows its reason.
    asked: RefCell<Option<ValueChange>>,
    /// A call for a disabled tab, which the same update may be about to enable.
    deferred: RefCell<Option<Value>>,
    base: RefCell<Option<Id>>,
    pub(crate) onchange: RefCell<Callback<ValueChange>>,
    pub(crate) root: RefCell<NodeRef>,
    pub(crate) list: RefCell<NodeRef>,
    /// Asks for [`Self::rendered`] to be called once rendering is over.
    pub(crate) schedule: RefCell<Callback<()>>,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Store {
    pub(crate) fn base_id(&self) -> Id {
        self.base.borrow_mut().get_or_insert_with(Id::unique).clone()
    }

    pub(crate) fn config(&self) -> Config {
        self.config.get()
    }

    pub(crate) fn list_element(&self) -> Option<Element> {
        self.list.borrow().cast()
    }

    pub(crate) fn selected(&self) -> Option<Value> {
        self.state.borrow().selected().cloned()
    }

    /// The selection as the app sees it. An implied one is withheld until the list has been read:
    /// how much of it is known before then differs between server and browser.
    pub(crate) fn public_selection(&self) -> Option<Value> {
        self.selected().filter(|_| !self.state.borrow().is_implied())
    }

    pub(crate) fn find(&self, side: Side, value: Option<&Value>) -> Option<Rc<Seat>> {
        self.roster(side).borrow().find(value?).cloned()
    }

    pub(crate) fn selected_element(&self, side: Side) -> Option<Element> {
        self.find(side, self.selected().as_ref())?.element()
    }

    pub(crate) fn seats(&self, side: Side) -> Vec<Rc<Seat>> {
        self.roster(side).borrow().seats().to_vec()
    }

    /// Selects the panel that an element is in.
    pub(crate) fn show(&self, element: &Element) {
        let holds =
            |seat: &Rc<Seat>| seat.element().is_some_and(|panel| dom::contains(&panel, element));
        if let Some(value) =
            self.seats(Side::Panel).into_iter().find(holds).and_then(|seat| seat.value())
        {
            self.request(Some(value), Reason::Programmatic);
        }
    }

    /// Whether a switch is on its way to the DOM.
    pub(crate) fn is_switching(&self) -> bool {
        self.update.borrow().switch.is_some()
    }

    pub(crate) fn watch(&self, watcher: Watcher) -> Watcher {
        let mut watchers = self.watchers.borrow_mut();
        if watchers.len() == watchers.capacity() {
            watchers.retain(|watcher| watcher.strong_count() > 0);
        }
        watchers.push(Rc::downgrade(&watcher));
        watcher
    }

    pub(crate) fn configure(&self, config: Config) {
        if self.config.replace(config) != config {
            self.all_seats().for_each(|seat| seat.rerender.emit(()));
            self.notify(&Signal::Config);
            self.invalidate();
        }
    }

    pub(crate) fn start_at(&self, default: Option<Value>) {
        self.transact(|state| state.start_at(default));
    }

    pub(crate) fn control(&self, value: Option<Option<Value>>) {
        self.transact(|state| state.control(value));
    }

    pub(crate) fn request(&self, value: Option<Value>, reason: Reason) {
        self.deferred.take();
        if self.is_disabled(value.as_ref()) {
            self.deferred.replace(value);
            return self.wake_driver();
        }
        self.report(|state| state.request(value, reason));
    }

    pub(crate) fn seat(&self, side: Side, claim: Claim, rerender: Callback<()>) -> Rc<Seat> {
        let mut roster = self.roster(side).borrow_mut();
        let seat = Rc::new(Seat {
            side,
            key: roster.next_key(),
            claim: claim.into(),
            // Only a server renders in the document's order.
            position: dom::is_server().then(|| roster.seats().len()).into(),
            duplicate: false.into(),
            vacated: false.into(),
            view: RefCell::default(),
            rerender,
        });
        if let Some(value) = seat.value().filter(|_| dom::is_server()) {
            seat.duplicate.set(roster.find(&value).is_some());
            if side == Side::Tab {
                self.state.borrow_mut().offer(&TabInfo { value, disabled: seat.is_disabled() });
            }
        }
        roster.add(&seat);
        drop(roster);
        seat.view.replace(self.view_of(&seat, true));
        self.invalidate();
        seat
    }

    pub(crate) fn reclaim(&self, seat: &Rc<Seat>, claim: Claim) {
        if seat.claim.replace(claim) != *seat.claim.borrow() {
            self.roster(seat.side).borrow_mut().index(seat);
            seat.view.replace(self.view_of(seat, true));
            self.invalidate();
        }
    }

    /// Notes that parts came, went, moved or changed.
    pub(crate) fn invalidate(&self) {
        if !self.unsettled.replace(true) {
            self.wake_driver();
        }
    }

    pub(crate) fn rendered(self: &Rc<Self>) {
        let Some(root) = self.root.borrow().cast::<Element>() else { return };
        if self.unsettled.replace(false) {
            self.settle(&root);
            return self.wake_driver();
        }
        if let Some(value) = self.deferred.take().filter(|value| !self.is_disabled(Some(value))) {
            self.request(Some(value), Reason::Programmatic);
            return self.wake_driver();
        }
        self.notify(&Signal::Rendered(&self.update.take()));
    }

    fn settle(self: &Rc<Self>, root: &Element) {
        self.update.borrow_mut().list_changed = true;
        if self.awaits_hydration(root) {
            self.settled_once.set(true);
            return self.settle_again_on_change(root, true);
        }
        let placed = [Side::Tab, Side::Panel].map(|side| {
            self.roster(side).borrow_mut().sort(root, &roster::mark(&self.base_id(), side))
        });
        self.settle_again_on_change(root, placed.contains(&false));
        let info =
            |seat: &Rc<Seat>| Some(TabInfo { value: seat.value()?, disabled: seat.is_disabled() });
        let tabs = self.seats(Side::Tab).iter().filter_map(info).collect();
        self.report(|state| state.set_tabs(tabs));
        self.settled_once.set(true);
        self.all_seats().for_each(|seat| self.refresh(&seat));
    }

    /// Yew tells no part when a `Suspense` puts it on the page.
    fn settle_again_on_change(self: &Rc<Self>, root: &Element, wanted: bool) {
        self.arrivals.replace(wanted.then(|| {
            let store = Rc::downgrade(self);
            let arrivals = MutationWatcher::new(move |_| {
                if let Some(store) = store.upgrade() {
                    store.invalidate();
                }
            });
            arrivals.watch_tree(root, &[]);
            arrivals
        }));
    }

    /// The root has gone. A store from outside lives on, with only its selection.
    pub(crate) fn detach(&self) {
        self.state.borrow_mut().forget_tabs();
        self.settled_once.set(false);
        // The callback may hold a handle to the store, and so keep both alive.
        drop((self.onchange.take(), self.update.take(), self.arrivals.take()));
    }

    /// Changes the state, and tells the owner what comes of it.
    fn report(&self, change: impl FnOnce(&mut TabsState) -> Option<ValueChange>) {
        let mut reported = None;
        self.transact(|state| {
            reported = change(state);
            if reported.is_some() {
                self.asked.replace(reported.clone());
            }
        });
        if let Some(reported) = reported {
            let onchange = self.onchange.borrow().clone();
            onchange.emit(reported);
        }
    }

    /// Changes the state, and wakes what that concerns.
    fn transact(&self, change: impl FnOnce(&mut TabsState)) {
        let (previous, was_public) = (self.selected(), self.public_selection());
        change(&mut self.state.borrow_mut());
        self.show_selection(previous, was_public);
    }

    fn show_selection(&self, previous: Option<Value>, was_public: Option<Value>) {
        let value = self.selected();
        if value != previous {
            if let Some(panel) = self.find(Side::Panel, previous.as_ref()) {
                panel.release_focus();
            }
            for side in [Side::Tab, Side::Panel] {
                [&previous, &value]
                    .into_iter()
                    .filter_map(|value| self.find(side, value.as_ref()))
                    .for_each(|seat| self.refresh(&seat));
            }
            let reason =
                self.asked.take().filter(|asked| asked.value == value).map(|asked| asked.reason);
            if self.settled_once.get() {
                let mut update = self.update.borrow_mut();
                let previous = update.switch.take().map_or(previous, |earlier| earlier.previous);

                update.switch = (previous != value)
                    .then(|| Change::new(value, previous, reason.unwrap_or(Reason::Programmatic)));
            }
            let switch = self.update.borrow().switch.clone().filter(|_| !self.unsettled.get());
            if let Some(switch) = &switch {
                self.notify(&Signal::Switching(switch));
            }
            self.wake_driver();
        }
        if self.public_selection() != was_public {
            self.notify(&Signal::Selection);
        }
    }

    /// A `hopeful` view counts on a partner that may not have rendered yet, which saves the usual
    /// case a second render.
    fn view_of(&self, seat: &Seat, hopeful: bool) -> View {
        let value = seat.value();
        let partner = match self.find(seat.side.other(), value.as_ref()) {
            Some(partner) => {
                partner.claim.borrow().id.clone().map_or(Partner::Derived, Partner::Custom)
            }
            None if seat.side == Side::Panel && self.list_is_written.get() => Partner::Missing,
            None if hopeful && value.is_some() => Partner::Derived,
            None => Partner::Missing,
        };
        let chosen = value.is_some() && self.state.borrow().selected() == value.as_ref();
        View {
            selected: chosen && (seat.side == Side::Tab || partner != Partner::Missing),
            value,
            partner,
        }
    }

    fn refresh(&self, seat: &Seat) {
        let view = self.view_of(seat, false);
        if seat.view.replace(view) != *seat.view.borrow() {
            seat.rerender.emit(());
        }
    }

    fn is_disabled(&self, value: Option<&Value>) -> bool {
        self.find(Side::Tab, value).is_some_and(|seat| seat.is_disabled())
    }

    fn roster(&self, side: Side) -> &RefCell<Roster> {
        &self.rosters[side as usize]
    }

    fn all_seats(&self) -> impl Iterator<Item = Rc<Seat>> {
        self.seats(Side::Tab).into_iter().chain(self.seats(Side::Panel))
    }

    fn wake_driver(&self) {
        if !dom::is_server() {
            self.schedule.borrow().emit(());
        }
    }

    fn notify(&self, signal: &Signal<'_>) {
        let watchers: Vec<Watcher> =
            self.watchers.borrow().iter().filter_map(Weak::upgrade).collect();
        watchers.iter().for_each(|watcher| watcher(signal));
    }
}
