use std::cell::{Cell, RefCell};
use std::rc::Rc;

use bowyer_primitives::Reason;
use bowyer_primitives::dom::{self, Listener};
use bowyer_primitives::navigation::{Navigation, NavigationEvent};
use web_sys::Element;
use yew::prelude::*;

/// Keeps `aria-selected` on the highlighted option, which is how a screen reader follows a
/// combobox, and with no highlight on the chosen one. It writes to the DOM, so a move renders nothing.
#[derive(Default)]
pub(crate) struct Marker {
    list: RefCell<NodeRef>,
    marked: RefCell<Option<Element>>,
    is_under_pointer: Cell<bool>,
}

impl Marker {
    fn mark(&self, highlighted: Option<Element>) {
        let chosen = || dom::find_all(&self.list.borrow().cast()?, "[data-selected]").next();
        let next = highlighted.or_else(chosen);
        let previous = self.marked.replace(next.clone());
        for (option, state) in [(&previous, "false"), (&next, "true")] {
            if let Some(option) = option.as_ref().filter(|_| previous != next) {
                dom::set_attribute(option, "aria-selected", Some(state));
            }
        }
    }

    pub(crate) fn listener(self: &Rc<Self>) -> Callback<NavigationEvent<Element>> {
        let this = self.clone();
        Callback::from(move |event| {
            if let NavigationEvent::Change { reason, .. } = event {
                this.is_under_pointer.set(reason == Reason::Pointer);
            }
            if let NavigationEvent::Change { to, .. } | NavigationEvent::Reset { to, .. } = event {
                this.mark(to);
            }
        })
    }
}

/// The selection and the options change only with a render.
#[hook]
pub(crate) fn use_marker(marker: Rc<Marker>, list: &NodeRef, navigation: &Navigation) {
    marker.list.replace(list.clone());
    let (pointed, left) = (marker.clone(), navigation.clone());
    use_effect_with(list.clone(), move |list| {
        // Otherwise Tab would choose an option that the pointer has only passed over.
        let leave = move |_: &Event| {
            if pointed.is_under_pointer.take() {
                left.reset();
            }
        };
        let listener =
            list.cast::<Element>().map(|list| Listener::new(&list, &["pointerleave"], leave));
        move || drop(listener)
    });
    let navigation = navigation.clone();
    use_effect(move || marker.mark(navigation.current()));
}
