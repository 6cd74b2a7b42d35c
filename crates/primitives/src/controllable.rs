use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::{Change, Reason};

/// State that belongs to its owner while the owner gives a value, and to itself otherwise.
///
/// This is the rule in plain Rust. In a function component, call [`use_controllable`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Controllable<T> {
    value: T,
    controlled: bool,
}

impl<T: Clone + PartialEq> Controllable<T> {
    /// Uncontrolled state that starts at `value`.
    pub fn new(value: T) -> Self {
        Self { value, controlled: false }
    }

    /// The value to show.
    pub fn get(&self) -> &T {
        &self.value
    }

    /// Whether an owner decides the value.
    pub fn is_controlled(&self) -> bool {
        self.controlled
    }

    /// Takes the owner's value. With `None` the owner lets go, and the last value stays.
    pub fn control(&mut self, value: Option<T>) {
        self.controlled = value.is_some();
        if let Some(value) = value {
            self.value = value;
        }
    }

    /// Asks for a value, which uncontrolled state takes at once. Returns the change to report,
    /// unless that value is already shown.
    pub fn request(&mut self, value: T, reason: Reason) -> Option<Change<T>> {
        let change =
            (value != self.value).then(|| Change::new(value, self.value.clone(), reason))?;
        if !self.controlled {
            self.value = change.value.clone();
        }
        Some(change)
    }
}

/// What [`use_controllable`] returns. It dereferences to the value as of this render.
#[derive(Clone)]
pub struct UseControllableHandle<T> {
    rendered: T,
    shared: Rc<RefCell<Shared<T>>>,
    rerender: UseForceUpdateHandle,
}

struct Shared<T> {
    state: Controllable<T>,
    onchange: Callback<Change<T>>,
}

impl<T: Clone + PartialEq> UseControllableHandle<T> {
    /// The value at this moment, which in a listener can be newer than the rendered one.
    pub fn current(&self) -> T {
        self.shared.borrow().state.get().clone()
    }

    /// Asks for a value, and reports it to `onchange` if it is a change.
    pub fn set(&self, value: T, reason: Reason) {
        let mut shared = self.shared.borrow_mut();
        let Some(change) = shared.state.request(value, reason) else { return };
        let onchange = shared.onchange.clone();
        drop(shared);
        // Also when controlled: a native input must be put back if the owner refuses.
        self.rerender.force_update();
        onchange.emit(change);
    }
}

impl<T> std::ops::Deref for UseControllableHandle<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.rendered
    }
}

impl<T: PartialEq> PartialEq for UseControllableHandle<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.shared, &other.shared) && self.rendered == other.rendered
    }
}

/// State for a component with `value`, `default_value` and `onchange` props.
///
/// ```
/// use bowyer_primitives::{Change, Reason, use_controllable};
/// use yew::prelude::*;
///
/// #[derive(PartialEq, Properties)]
/// struct Props {
///     #[prop_or_default] open: Option<bool>,
///     #[prop_or_default] default_open: bool,
///     #[prop_or_default] onchange: Callback<Change<bool>>,
/// }
///
/// #[component]
/// fn Disclosure(props: &Props) -> Html {
///     let open = use_controllable(props.open, props.default_open, props.onchange.clone());
///     let expanded = open.to_string();
///     let onclick = move |click: MouseEvent| open.set(!open.current(), Reason::of_click(&click));
///     html! { <button aria-expanded={expanded} {onclick}>{ "Details" }</button> }
/// }
/// ```
#[hook]
pub fn use_controllable<T>(
    value: Option<T>,
    default: T,
    onchange: Callback<Change<T>>,
) -> UseControllableHandle<T>
where
    T: Clone + PartialEq + 'static,
{
    let shared =
        use_mut_ref(|| Shared { state: Controllable::new(default), onchange: onchange.clone() });
    let rerender = use_force_update();
    let rendered = {
        let mut shared = shared.borrow_mut();
        shared.onchange = onchange;
        shared.state.control(value);
        shared.state.get().clone()
    };
    UseControllableHandle { rendered, shared, rerender }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn uncontrolled_state_takes_a_request_and_reports_it_once() {
        let mut state = Controllable::new(1);
        assert_eq!(state.request(2, Reason::Pointer), Some(Change::new(2, 1, Reason::Pointer)));
        assert_eq!(state.request(2, Reason::Pointer), None);
        assert_eq!(*state.get(), 2);
    }

    #[test]
    fn controlled_state_keeps_the_owners_value_and_can_ask_again() {
        let mut state = Controllable::new(1);
        state.control(Some(5));
        for _ in 0..2 {
            assert_eq!(
                state.request(2, Reason::Keyboard),
                Some(Change::new(2, 5, Reason::Keyboard))
            );
            assert_eq!(*state.get(), 5);
        }
    }

    #[test]
    fn the_last_value_stays_when_the_owner_lets_go() {
        let mut state = Controllable::new(1);
        state.control(Some(5));
        state.control(None);
        assert_eq!((*state.get(), state.is_controlled()), (5, false));
    }
}
