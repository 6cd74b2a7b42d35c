//! Where the visitor is, and how the shell's parts take them elsewhere.

use std::rc::Rc;

use gloo::timers::callback::Interval;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::Gallery;
use crate::address::Address;
use crate::target::{Resolved, Target};
use crate::window::use_window_event;

#[derive(Clone, PartialEq)]
pub(super) struct Visit {
    pub(super) gallery: Rc<Gallery>,
    pub(super) address: Address,
    pub(super) resolved: Resolved,
    setter: UseStateSetter<Address>,
}

#[derive(PartialEq, Properties)]
pub(super) struct VisitProps {
    pub(super) visit: Visit,
}

impl Visit {
    /// Adds a step to the history.
    pub(super) fn go(&self, next: Address) {
        if next != Address::current() {
            let _ =
                gloo::utils::history().push_state_with_url(&JsValue::NULL, "", Some(&next.href()));
        }
        self.setter.set(next);
    }

    /// Changes the present step, as each letter typed should.
    pub(super) fn amend(&self, next: Address) {
        replace_url(&next);
        self.setter.set(next);
    }

    /// Goes to another place, and keeps the switches.
    pub(super) fn open(&self, place: &Address) {
        self.go(self.address.with("search", None).then(place));
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Sets a switch. Its default stays out of the URL, unless the story has another.
    pub(super) fn choose(&self, name: &str, value: &str, default: &str) {
        let settings = Address::parse(self.resolved.target.as_ref().map_or("", Target::settings));
        self.go(self.address.with(
            name,
            Some(value).filter(|&value| value != settings.get(name).unwrap_or(default)),
        ));
    }

    pub(super) fn on<E: 'static>(&self, act: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| act(&this, event))
    }
}

fn replace_url(address: &Address) {
    if *address != Address::current() {
        let _ = gloo::utils::history().replace_state_with_url(
            &JsValue::NULL,
            "",
            Some(&address.href()),
        );
    }
}

#[hook]
pub(super) fn use_visit(gallery: &Rc<Gallery>) -> Visit {
    let address = use_state_eq(Address::current);
    let visit = Visit {
        gallery: gallery.clone(),
        resolved: gallery.resolve(&address),
        address: (*address).clone(),
        setter: address.setter(),
    };
    // After a burst of changes, as from a dragged colour, browsers refuse more for some seconds.
    use_effect_with(visit.address.clone(), |address| {
        let address = address.clone();
        let retry = (address != Address::current())
            .then(|| Interval::new(500, move || replace_url(&address)));
        move || drop(retry)
    });
    let clicked = visit.clone();
    use_window_event(&["popstate"], move |_: &Event| address.set(Address::current()));
    use_window_event(&["click"], move |click: &MouseEvent| {
        if let Some(place) = Address::clicked(click) {
            click.prevent_default();
            clicked.open(&place);
        }
    });
    visit
}
