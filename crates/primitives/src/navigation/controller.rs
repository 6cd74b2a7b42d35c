//! Runs the model on one container: DOM events and mutations in, attributes and focus out.
//!
//! Moving focus and emitting events call back into this code, so no borrow is held across either.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord};
use yew::prelude::*;

use super::dom_items::{self, DomItems};
use super::{
    FocusMode, Items, KeyOutcome, KeyPress, NavigationEvent, NavigationOptions, Navigator,
};
use crate::dom::{self, MutationWatcher, ResizeWatcher};
use crate::{Id, Reason};

/// The attributes that decide whether an item can be reached or is started at.
const ITEM_STATE: &[&str] = &[
    "aria-checked",
    "aria-disabled",
    "aria-pressed",
    "aria-selected",
    "data-focusable",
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
    /// The list as of the last refresh.
    known: RefCell<DomItems>,
    /// The item that carries the marks.
    marked: RefCell<Option<Element>>,
    /// Stays set when the browser drops focus because its element was moved or removed.
    had_focus: Cell<bool>,
    mutations: MutationWatcher,
    /// Watches the tab stop, which CSS can hide without any mutation.
    stop_size: ResizeWatcher,
}

impl Controller {
    pub(super) fn new(
        container: &Element,
        options: NavigationOptions,
        onevent: Callback<Event>,
    ) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let this = this.clone();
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
                marked: RefCell::default(),
                had_focus: Cell::default(),
                mutations,
                stop_size: ResizeWatcher::new(move || refresh(Vec::new())),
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
            Reason::Pointer if self.is_roving() => {
                let current = self.model.borrow().current().cloned();
                current.iter().for_each(dom::focus);
            }
            _ => {}
        }
        self.emit(event);
    }

    pub(super) fn key_down(&self, event: &KeyboardEvent) {
        // Others handle these, as for a trip into a submenu, and the next letter starts afresh.
        if matches!(event.key().as_str(), "ArrowLeft" | "ArrowRight" | "Enter" | "Escape" | "Tab") {
            self.model.borrow_mut().end_search();
        }
        let items = self.items();
        let Some(target) = dom::target(event).filter(|_| !event.default_prevented()) else {
            return;
        };
        let is_ours =
            target == self.focus_holder() || self.is_roving() && items.position(&target).is_some();
        if !is_ours || dom_items::is_ignored(items.container(), &target, &self.options.borrow()) {
            return;
        }
        self.press(&KeyPress::read(event, items.container()), || event.prevent_default());
    }

    pub(super) fn press(&self, key: &KeyPress, on_handled: impl FnOnce()) {
        let items = self.items();
        let outcome = self.model.borrow_mut().press(key, &items, &self.options.borrow());
        if let KeyOutcome::Handled(moved) = outcome {
            on_handled();
            self.arrive(&items, moved);
        }
    }

    pub(super) fn step(&self, forward: bool) {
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
            None => wasm_bindgen_futures::spawn_local(async move {
                self.refresh(&self.mutations.take_pending());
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
        self.catch_up(now, records);
    }

    pub(super) fn set_options(&self, options: NavigationOptions) {
        if self.options.replace(options) != *self.options.borrow() {
            self.catch_up(self.read(), &[]);
        }
    }

    fn read(&self) -> DomItems {
        DomItems::read(&self.container(), &self.options.borrow())
    }

    fn catch_up(&self, now: DomItems, records: &[MutationRecord]) {
        let before = self.known.replace(now.clone());
        let was_current = self.model.borrow().current().cloned();
        let event = self.model.borrow_mut().refresh(&before, &now);

        let list_changed = !now.same_as(&before);
        if list_changed {
            self.clear_tab_stops(&now);
        }
        self.mark(&now);
        if let Some(item) =
            was_current.filter(|item| event.is_some() || was_detached(item, records))
        {
            self.rescue_focus(&item, now.container());
        }
        self.emit(list_changed.then_some(NavigationEvent::ListChange));
        self.emit(event);
    }

    fn leave(&self) {
        if self.had_focus.replace(false) && self.options.borrow().reset_to.is_some() {
            let items = self.items();
            let event = self.model.borrow_mut().reset(&items, &self.options.borrow());
            self.finish(&items, Some(event));
        }
    }

    /// Takes back focus that fell to the body, or is stuck on an item that is out of reach.
    fn rescue_focus(&self, lost: &Element, container: &Element) {
        if !self.is_roving() || !self.had_focus.get() {
            return;
        }
        if dom::focused(container).is_some_and(|focused| !lost.contains(Some(&focused))) {
            return;
        }
        let current = self.model.borrow().current().cloned();
        if current.is_none() && !container.has_attribute("tabindex") {
            dom::set_attribute(container, "tabindex", Some("-1"));
        }
        dom::focus(current.as_ref().unwrap_or(container));
    }

    pub(super) fn show_current(&self) {
        let Some(current) = self.model.borrow().current().cloned() else { return };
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
            let selector =
                [":is(", &self.options.borrow().items, "):not([tabindex='-1'])"].concat();
            for item in items.matching(&selector) {
                dom::set_attribute(&item, "tabindex", Some("-1"));
            }
        }
    }

    fn mark(&self, items: &DomItems) {
        let model = self.model.borrow();
        let roving = self.is_roving();
        let next = if roving { model.tab_stop(items) } else { model.current().cloned() };
        let previous = self.marked.replace(next.clone());
        if previous != next {
            self.stop_size.clear();
            next.iter().for_each(|next| self.stop_size.watch(next));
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
    }
}

/// Whether an item was taken out of the DOM, even if only to be put back elsewhere.
fn was_detached(item: &Element, records: &[MutationRecord]) -> bool {
    records.iter().any(|record| {
        let removed = record.removed_nodes();
        (0..removed.length())
            .filter_map(|index| removed.get(index))
            .any(|node| node.contains(Some(item)))
    })
}
