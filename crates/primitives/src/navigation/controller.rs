//! Runs the model on one container: DOM events and mutations in, attributes and focus out.
//!
//! Moving focus and emitting events call back into this code, so no borrow is held across either.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord};
use yew::prelude::*;

use super::data::Undrawn;
use super::dom_items::{self, DomItems};
use super::{
    FocusMode, Items, KeyOutcome, KeyPress, NavigationEvent, NavigationOptions, Navigator, Start,
};
use crate::dom::{self, Listener, MutationWatcher, ResizeWatcher};
use crate::focus::{self, Rescue};
use crate::{Id, Reason, Value};

/// The attributes that decide whether an item can be reached or is started at.
const ITEM_STATE: &[&str] = &[
    "aria-checked",
    "aria-disabled",
    "aria-pressed",
    "aria-selected",
    "data-focusable",
    "data-value",
    "disabled",
    "hidden",
    "inert",
];

const SELECTION_STATE: &[&str] = &["aria-checked", "aria-pressed", "aria-selected"];

type Event = NavigationEvent<Element>;

pub(super) struct Controller {
    pub(super) options: RefCell<NavigationOptions>,
    pub(super) onevent: Callback<Event>,
    pub(super) model: RefCell<Navigator<Element>>,
    pub(super) undrawn: RefCell<Option<Weak<dyn Undrawn>>>,
    /// The list as of the last refresh.
    known: RefCell<DomItems>,
    /// The item that carries the marks.
    marked: RefCell<Option<Element>>,
    /// The current item's `data-value`, where items go by that.
    value: RefCell<Option<String>>,
    /// Stays set when the browser drops focus because its element was moved or removed.
    had_focus: Cell<bool>,
    mutations: MutationWatcher,
    /// Watches the tab stop, which CSS can hide without any mutation.
    stop_size: ResizeWatcher,
    _guards: (Rescue, Listener),
}

impl Controller {
    pub(super) fn new(
        container: &Element,
        options: NavigationOptions,
        onevent: Callback<Event>,
    ) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let (this, rescuer) = (this.clone(), this.clone());
            let rescue = Rescue::new(container, move |focused| {
                let this =
                    rescuer.upgrade().filter(|this| this.is_roving() && !this.ignores(focused));
                let this = this.as_ref().map(Rc::downgrade).unwrap_or_default();
                move || this.upgrade().is_some_and(|this| this.take_focus())
            });
            let own = container.clone();
            let clicks =
                Listener::new(container, &["click"], move |click| dom::contain_click(&own, click));
            let refresh = move |records: Vec<MutationRecord>| {
                if let Some(this) = this.upgrade() {
                    this.refresh(&records);
                }
            };
            let mutations = MutationWatcher::new(refresh.clone());
            mutations.watch_tree(container, ITEM_STATE);
            let fieldset_around =
                |element: &Element| dom::closest(&element.parent_element()?, "fieldset");
            for fieldset in std::iter::successors(fieldset_around(container), fieldset_around) {
                mutations.watch(&fieldset, &["disabled"]);
            }
            Self {
                known: DomItems::read(container, &options).into(),
                options: options.into(),
                onevent,
                model: RefCell::default(),
                undrawn: RefCell::default(),
                marked: RefCell::default(),
                value: RefCell::default(),
                had_focus: Cell::default(),
                mutations,
                stop_size: ResizeWatcher::new(move || refresh(Vec::new())),
                _guards: (rescue, clicks),
            }
        })
    }

    pub(super) fn container(&self) -> Element {
        self.known.borrow().container().clone()
    }

    /// The items as they are now.
    pub(super) fn items(&self) -> DomItems {
        let pending = self.mutations.take_pending();
        if !pending.is_empty() {
            self.refresh(&pending);
        }
        self.known.borrow().clone()
    }

    pub(super) fn init(&self) {
        let items = self.items();
        let event = self.model.borrow_mut().init(&items, &self.options.borrow());
        self.clear_tab_stops(&items);
        self.finish(&items, Some(event));
        // Focus can be here already, if the server rendered the page.
        if let Some(focused) = dom::focused(items.container()).filter(|_| self.has_focus()) {
            self.focus_in(&focused);
        }
    }

    pub(super) fn reset(&self) {
        let items = self.items();
        let event = self.model.borrow_mut().reset(&items, &self.options.borrow());
        if self.has_focus() {
            self.show_current();
        }
        self.finish(&items, Some(event));
    }

    pub(super) fn move_to(&self, element: &Element, reason: Reason) {
        let items = self.items();
        let Some(item) = items.around(element, &self.options.borrow()) else { return };
        let event = self.model.borrow_mut().move_to(item, &items, reason);
        self.mark(&items);
        match reason {
            Reason::Programmatic => self.show_current(),
            // A pointer that passes must not interrupt typing.
            Reason::Pointer
                if self.is_roving()
                    && !dom::active().is_some_and(|own| dom::is_text_field(&own)) =>
            {
                if let Some(current) = self.current() {
                    dom::focus(&current);
                }
            }
            _ => {}
        }
        self.emit(event);
    }

    pub(super) fn key_down(self: &Rc<Self>, event: &KeyboardEvent) {
        // Others handle these, as for a trip into a submenu, and the next letter starts afresh.
        if matches!(event.key().as_str(), "ArrowLeft" | "ArrowRight" | "Enter" | "Escape" | "Tab") {
            self.model.borrow_mut().end_search();
        }
        if !event.default_prevented() && self.owns_key(event) {
            self.press(&KeyPress::read(event, &self.container()), || event.prevent_default());
        }
    }

    pub(super) fn owns_key(&self, event: &KeyboardEvent) -> bool {
        dom::target(event).is_some_and(|target| {
            let is_item = || self.is_roving() && self.items().position(&target).is_some();
            (target == self.focus_holder() || is_item()) && !self.ignores(&target)
        })
    }

    fn ignores(&self, element: &Element) -> bool {
        dom_items::is_ignored(&self.container(), element, &self.options.borrow())
    }

    pub(super) fn current(&self) -> Option<Element> {
        self.model.borrow().current().cloned()
    }

    pub(super) fn undrawn(&self) -> Option<Rc<dyn Undrawn>> {
        self.undrawn.borrow().as_ref()?.upgrade()
    }

    /// Moves to the item with a value, and says whether that is drawn.
    pub(super) fn arrive_at(&self, value: &Value, reason: Reason) -> bool {
        let items = self.items();
        let Some(item) = items.with_value(value.as_str()) else { return false };
        let moved = self.model.borrow_mut().move_to(item, &items, reason);
        self.arrive(&items, moved);
        true
    }

    pub(super) fn press(self: &Rc<Self>, key: &KeyPress, on_handled: impl FnOnce()) {
        if let Some(undrawn) = self.undrawn() {
            return undrawn.press(self, key).then(on_handled).unwrap_or_default();
        }
        let items = self.items();
        let outcome = self.model.borrow_mut().press(key, &items, &self.options.borrow());
        if let KeyOutcome::Handled(moved) = outcome {
            on_handled();
            self.arrive(&items, moved);
        }
    }

    pub(super) fn step(self: &Rc<Self>, forward: bool) {
        if self.undrawn().is_some() {
            return self
                .press(&KeyPress::new(if forward { "ArrowDown" } else { "ArrowUp" }), || ());
        }
        let items = self.items();
        let moved = self.model.borrow_mut().step(forward, &items, &self.options.borrow());
        self.arrive(&items, moved);
    }

    fn arrive(&self, items: &DomItems, moved: Option<Event>) {
        self.mark(items);
        self.show_current();
        self.emit(moved);
    }

    pub(super) fn focus_in(&self, target: &Element) {
        self.had_focus.set(true);
        if self.is_roving() {
            self.move_to(target, Reason::Focus);
        }
    }

    pub(super) fn focus_out(self: Rc<Self>, event: &FocusEvent) {
        match event.related_target() {
            Some(next) if self.focus_holder().contains(next.dyn_ref()) => {}
            Some(_) => self.leave(),
            // Either the user left, or the item is about to be removed: wait to see which.
            None => focus::after_rescue(move || {
                if !self.has_focus() {
                    self.leave();
                }
            }),
        }
    }

    pub(super) fn refresh(&self, records: &[MutationRecord]) {
        // Reading a long list costs more than all the rest of a switch.
        let may_change_list = |record: &MutationRecord| {
            record.attribute_name().is_none_or(|name| !SELECTION_STATE.contains(&name.as_str()))
        };
        let now = if records.iter().any(may_change_list) {
            self.read()
        } else {
            self.known.borrow().clone()
        };
        self.catch_up(now);
    }

    pub(super) fn set_options(&self, options: NavigationOptions) {
        if self.options.replace(options) != *self.options.borrow() {
            self.catch_up(self.read());
        }
    }

    fn read(&self) -> DomItems {
        DomItems::read(&self.container(), &self.options.borrow())
    }

    fn catch_up(&self, now: DomItems) {
        let before = self.known.replace(now.clone());
        let was_current = self.current();
        let is_value_gone = !self.follow_value(&now);
        let event = match is_value_gone && self.options.borrow().start == Start::Nothing {
            // Enter would choose a neighbour that nobody has looked at.
            true => Some(self.model.borrow_mut().reset(&now, &self.options.borrow())),
            false => self.model.borrow_mut().refresh(&before, &now),
        };

        let list_changed = !now.same_as(&before);
        if list_changed {
            self.clear_tab_stops(&now);
        }
        self.mark(&now);
        // The element is still there with focus on it, but is out of reach or stands for another item.
        if let Some(left) = was_current.filter(|item| Some(item) != self.current().as_ref())
            && self.is_roving()
            && dom::focused(&left).is_some_and(|focused| focused == left)
        {
            self.take_focus();
        }
        self.emit(list_changed.then_some(NavigationEvent::ListChange));
        self.emit(event);
    }

    /// Finds the element that has the current value now, and says whether there is one.
    fn follow_value(&self, now: &DomItems) -> bool {
        let (Some(value), Some(current)) = (self.value.borrow().clone(), self.current()) else {
            return true;
        };
        let is_in_place = current.get_attribute("data-value").as_ref() == Some(&value)
            && now.position(&current).is_some();
        is_in_place
            || now
                .with_value(&value)
                .map(|item| self.model.borrow_mut().replace_current(item))
                .is_some()
    }

    fn leave(&self) {
        if self.had_focus.replace(false) && self.options.borrow().reset_to.is_some() {
            let items = self.items();
            let event = self.model.borrow_mut().reset(&items, &self.options.borrow());
            self.finish(&items, Some(event));
        }
    }

    /// Focuses the current item, or with none the container.
    fn take_focus(&self) -> bool {
        let container = self.items().container().clone();
        let place = self.current().unwrap_or(container);
        dom::focus_any(&place);
        focus::try_focus(&place)
    }

    pub(super) fn show_current(&self) {
        let Some(current) = self.current() else { return };
        if self.is_roving() {
            dom::focus(&current);
        }
        // An open branch can be taller than the view, and its first child is its own row.
        let row = current
            .first_element_child()
            .filter(|_| dom::matches(&current, "[role=treeitem][aria-expanded=true]"));
        dom::scroll_into_view(&row.unwrap_or(current));
    }

    fn clear_tab_stops(&self, items: &DomItems) {
        if self.is_roving() {
            for item in items.each().filter(|item| !dom::matches(item, "[tabindex='-1']")) {
                dom::set_attribute(&item, "tabindex", Some("-1"));
            }
        }
    }

    fn mark(&self, items: &DomItems) {
        let model = self.model.borrow();
        let roving = self.is_roving();
        let next = if roving { model.tab_stop(items) } else { model.current().cloned() };
        let value = model.current().filter(|_| self.options.borrow().by_value);
        self.value.replace(value.and_then(|current| current.get_attribute("data-value")));
        let previous = self.marked.replace(next.clone());
        if previous != next {
            self.stop_size.clear();
            if let Some(next) = &next {
                self.stop_size.watch(next);
            }
            if let Some(previous) = previous {
                dom::set_attribute(&previous, "data-highlighted", None);
                if roving {
                    dom::set_attribute(&previous, "tabindex", Some("-1"));
                }
            }
        }
        if let Some(next) = &next {
            dom::set_attribute(next, "data-highlighted", model.current().map(|_| ""));
            if roving {
                dom::set_attribute(next, "tabindex", Some("0"));
            } else if !next.has_attribute("id") {
                next.set_id(Id::unique().as_str());
            }
        }
        if !roving {
            dom::set_attribute(
                &self.focus_holder(),
                "aria-activedescendant",
                next.map(|next| next.id()).as_deref(),
            );
        }
    }

    fn finish(&self, items: &DomItems, event: Option<Event>) {
        self.mark(items);
        self.emit(event);
    }

    fn emit(&self, event: Option<Event>) {
        if let Some(event) = event {
            self.onevent.emit(event);
        }
    }

    pub(super) fn is_roving(&self) -> bool {
        self.options.borrow().focus == FocusMode::Roving
    }

    /// The element that holds focus, itself or in a descendant, while the widget is in use.
    fn focus_holder(&self) -> Element {
        match &self.options.borrow().focus {
            FocusMode::ActiveDescendant(holder) => holder.cast(),
            FocusMode::Roving => None,
        }
        .unwrap_or_else(|| self.container())
    }

    fn has_focus(&self) -> bool {
        dom::has_focus_within(&self.focus_holder())
    }
}

impl Drop for Controller {
    // A field outlives its list, and must not point into it.
    fn drop(&mut self) {
        dom::set_attribute(&self.focus_holder(), "aria-activedescendant", None);
        if let Some(marked) = self.marked.take() {
            dom::set_attribute(&marked, "data-highlighted", None);
        }
    }
}
