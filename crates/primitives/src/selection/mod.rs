mod choosing;

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::rc::{Rc, Weak};

use yew::prelude::*;
use yew_hooks::use_unmount;

use crate::{Change, Controllable, Reason, Value, ValueChange, ValueProp, ValuesChange, dom};

/// A widget's `value`, `default_value` and `onchange` props.
#[derive(Clone, PartialEq)]
pub struct SelectionProps {
    value: Option<Vec<Value>>,
    default: Vec<Value>,
    onchange: Callback<ValuesChange>,
    multiple: bool,
    follows_items: bool,
}

impl SelectionProps {
    /// For a widget that selects at most one value.
    pub fn single(
        value: &ValueProp,
        default: &ValueProp,
        onchange: &Callback<ValueChange>,
    ) -> Self {
        let first = |mut values: Vec<Value>| values.pop();
        Self {
            value: value.given().map(Vec::from_iter),
            default: Vec::from_iter(default.value().cloned()),
            onchange: onchange.reform(move |change: ValuesChange| {
                Change::new(first(change.value), first(change.previous), change.reason)
            }),
            multiple: false,
            follows_items: false,
        }
    }

    /// For a widget that selects any number.
    pub fn multiple(
        value: &Option<Vec<Value>>,
        default: &[Value],
        onchange: &Callback<ValuesChange>,
    ) -> Self {
        Self {
            value: value.clone(),
            default: default.into(),
            onchange: onchange.clone(),
            multiple: true,
            follows_items: false,
        }
    }

    /// Whether a value leaves the selection when its item goes, which is reported as
    /// [`Reason::Removed`]. An item is a component that calls [`use_is_selected`].
    ///
    /// A value whose item has yet to arrive stays, and so does an owner's. Off by default, as for a
    /// tree, whose closed branches have no items.
    #[must_use]
    pub fn follow_items(self, follows_items: bool) -> Self {
        Self { follows_items, ..self }
    }
}

/// The selected values of a widget. The handle never changes, so it can go in a context: each item
/// calls [`use_is_selected`], and renders only when a change concerns it.
#[derive(Clone)]
pub struct Selection(Rc<Shared>);

struct Shared {
    state: RefCell<Controllable<Vec<Value>>>,
    /// The same values, for looking up.
    members: RefCell<HashSet<Value>>,
    props: RefCell<SelectionProps>,
    watchers: RefCell<Vec<Weak<UseForceUpdateHandle>>>,
    /// Says whether a value has an item that is data.
    undrawn: RefCell<Option<Callback<Value, bool>>>,
    root: UseForceUpdateHandle,
    items: RefCell<HashMap<Value, Vec<Rc<UseForceUpdateHandle>>>>,
    /// The selected values whose items have gone since the last review.
    departed: RefCell<HashSet<Value>>,
    /// The selected values that had no item after the last render.
    absent: RefCell<HashSet<Value>>,
    is_review_due: Cell<bool>,
    last_reason: Cell<Reason>,
}

impl PartialEq for Selection {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Selection {
    /// The selected values, in the order in which they were chosen.
    pub fn values(&self) -> Vec<Value> {
        self.0.state.borrow().get().clone()
    }

    /// The selected values that have an item, which are those to show and to submit. Until the items
    /// have rendered, and without [`follow_items`](SelectionProps::follow_items), it is all of them.
    pub fn present_values(&self) -> Vec<Value> {
        let mut values = self.values();
        values.retain(|value| !self.0.absent.borrow().contains(value));
        values
    }

    /// The values that a reset asks for.
    pub fn default_values(&self) -> Vec<Value> {
        self.0.props.borrow().default.clone()
    }

    /// The reason for the change that was asked for last, which is then forgotten.
    #[doc(hidden)]
    pub fn take_reason(&self) -> Reason {
        self.0.last_reason.replace(Reason::Programmatic)
    }

    /// Whether a value is selected.
    pub fn contains(&self, value: &Value) -> bool {
        self.0.members.borrow().contains(value)
    }

    /// Whether more than one value can be selected.
    pub fn is_multiple(&self) -> bool {
        self.0.props.borrow().multiple
    }

    /// What pressing an item does: it becomes the one selected, or among several it is toggled.
    pub fn choose(&self, value: Value, reason: Reason) {
        if self.is_multiple() { self.toggle(value, reason) } else { self.set(vec![value], reason) }
    }

    /// Selects a value that is not selected, and the reverse.
    pub fn toggle(&self, value: Value, reason: Reason) {
        let mut values = self.values();
        match values.iter().position(|own| *own == value) {
            Some(index) => drop(values.remove(index)),
            None if self.is_multiple() => values.push(value),
            None => values = vec![value],
        }
        self.set(values, reason);
    }

    /// Asks for these values, and reports it if that is a change.
    pub fn set(&self, values: Vec<Value>, reason: Reason) {
        let Some(change) = self.0.state.borrow_mut().request(values, reason) else { return };
        self.0.last_reason.set(reason);
        // Also when controlled: native inputs must be put back if the owner refuses.
        self.wake(&change.value);
        self.0.root.force_update();
        let onchange = self.0.props.borrow().onchange.clone();
        onchange.emit(change);
    }

    /// Asks for the default values, as a form's reset does.
    pub fn reset(&self) {
        self.set(self.default_values(), Reason::Reset);
    }

    /// Says which values have an item that is data, and so is there even while it is not drawn.
    pub fn set_undrawn(&self, has_item: Option<Callback<Value, bool>>) {
        let known = self.values().into_iter().filter(|value| self.is_undrawn(value));
        let known = Vec::from_iter(known);
        self.0.undrawn.replace(has_item);
        if self.0.props.borrow().follows_items {
            self.0.departed.borrow_mut().extend(known);
        }
        self.review_soon();
    }

    fn is_undrawn(&self, value: &Value) -> bool {
        self.0.undrawn.borrow().as_ref().is_some_and(|has_item| has_item.emit(value.clone()))
    }

    /// Items come and go in any order while Yew renders, so they are counted afterwards.
    fn review_soon(&self) {
        if self.0.props.borrow().follows_items && !self.0.is_review_due.replace(true) {
            let this = self.clone();
            dom::after_render(move || this.review());
        }
    }

    fn review(&self) {
        self.0.is_review_due.set(false);
        if !self.0.props.borrow().follows_items {
            return;
        }
        let departed = self.0.departed.take();
        let has_item =
            |value: &Value| self.0.items.borrow().contains_key(value) || self.is_undrawn(value);
        if !self.0.state.borrow().is_controlled() {
            let mut kept = self.values();
            kept.retain(|value| has_item(value) || !departed.contains(value));
            self.set(kept, Reason::Removed);
        }
        let absent = self.values().into_iter().filter(|value| !has_item(value)).collect();
        if self.0.absent.replace(absent) != *self.0.absent.borrow() {
            self.0.root.force_update();
        }
    }

    /// Renders what a change to these values concerns. An owner may not have accepted them.
    fn wake(&self, asked: &[Value]) {
        let members = HashSet::from_iter(asked.iter().cloned());
        let items = self.0.items.borrow();
        for value in members.symmetric_difference(&self.0.members.borrow()) {
            items.get(value).into_iter().flatten().for_each(|item| item.force_update());
        }
        if self.0.state.borrow().get() == asked {
            self.0.members.replace(members);
            self.0
                .watchers
                .borrow()
                .iter()
                .filter_map(Weak::upgrade)
                .for_each(|watcher| watcher.force_update());
        }
    }
}

/// The [`Selection`] of a widget's root, which renders again when that changes.
///
/// ```
/// use bowyer_primitives::{Reason, Selection, SelectionProps, Value, use_is_selected, use_selection};
/// use yew::prelude::*;
///
/// #[component]
/// fn Swatches() -> Html {
///     let selection = use_selection(SelectionProps::multiple(&None, &[], &Callback::noop()));
///     html! { <ContextProvider<Selection> context={selection}><Red /></ContextProvider<Selection>> }
/// }
///
/// #[component]
/// fn Red() -> Html {
///     let selection = use_context::<Selection>().unwrap();
///     let pressed = use_is_selected(Some(&selection), &Value::from("red")).to_string();
///     let onclick = move |_| selection.choose("red".into(), Reason::Pointer);
///     html! { <button aria-pressed={pressed} {onclick}>{ "Red" }</button> }
/// }
/// ```
#[hook]
pub fn use_selection(props: SelectionProps) -> Selection {
    let root = use_force_update();
    let shared = use_ref(|| Shared {
        state: Controllable::new(props.default.clone()).into(),
        members: RefCell::new(props.default.iter().cloned().collect()),
        props: props.clone().into(),
        watchers: RefCell::default(),
        undrawn: RefCell::default(),
        root,
        items: RefCell::default(),
        departed: RefCell::default(),
        absent: RefCell::default(),
        is_review_due: Cell::default(),
        last_reason: Reason::Programmatic.into(),
    });
    let selection = Selection(shared);
    let before = selection.values();
    selection.0.state.borrow_mut().control(props.value.clone());
    if !props.follows_items {
        selection.0.absent.take();
    }
    selection.0.props.replace(props);
    let now = selection.values();
    if now != before {
        selection.wake(&now);
    }
    selection.review_soon();
    // When the whole widget goes, its items' going is no news.
    let unmounted = selection.clone();
    use_unmount(move || unmounted.0.props.borrow_mut().follows_items = false);
    selection
}

struct Subscription(Selection, Value, Rc<UseForceUpdateHandle>);

impl Drop for Subscription {
    fn drop(&mut self) {
        let Self(selection, value, rerender) = self;
        let mut items = selection.0.items.borrow_mut();
        if let Some(same_value) = items.get_mut(value) {
            same_value.retain(|item| !Rc::ptr_eq(item, rerender));
            if same_value.is_empty() {
                items.remove(value);
            }
        }
        // A single value is noted all the same, for a widget that stops following only for a while.
        let is_followed = selection.0.props.borrow().follows_items || !selection.is_multiple();
        if is_followed && selection.contains(value) && !selection.is_undrawn(value) {
            let mut departed = selection.0.departed.borrow_mut();
            if !selection.is_multiple() {
                departed.clear();
            }
            departed.insert(value.clone());
            selection.review_soon();
        }
    }
}

/// Whether a value is selected, rendering again when that may have changed. With no selection, it is not.
#[hook]
pub fn use_is_selected(selection: Option<&Selection>, value: &Value) -> bool {
    let rerender = use_force_update();
    use_memo((selection.cloned(), value.clone()), |(selection, value)| {
        let (selection, rerender) = (selection.clone()?, Rc::new(rerender));
        selection.0.items.borrow_mut().entry(value.clone()).or_default().push(rerender.clone());
        if selection.0.absent.borrow().contains(value) {
            selection.review_soon();
        }
        Some(Subscription(selection, value.clone(), rerender))
    });
    selection.is_some_and(|selection| selection.contains(value))
}

/// The selected values, rendering again on every change.
#[hook]
pub fn use_selected_values(selection: &Selection) -> Vec<Value> {
    let rerender = use_force_update();
    use_memo(selection.clone(), |selection| {
        let (rerender, mut watchers) = (Rc::new(rerender), selection.0.watchers.borrow_mut());
        watchers.retain(|watcher| watcher.strong_count() > 0);
        watchers.push(Rc::downgrade(&rerender));
        rerender
    });
    selection.values()
}
