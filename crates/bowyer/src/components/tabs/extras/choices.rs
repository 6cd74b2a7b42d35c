//! The tabs as a list of choices.

use std::rc::Rc;

use bowyer_primitives::dom::{self, MutationWatcher};
use bowyer_primitives::{Reason, Value};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::tabs::parts::context::use_list_effect;
use crate::tabs::state::seat::Side;
use crate::tabs::state::store::{Signal, Store};

#[derive(Clone, PartialEq)]
pub(super) struct Choice {
    pub(super) value: Value,
    pub(super) label: String,
    pub(super) disabled: bool,
}

pub(super) fn choose(store: &Store, value: &Value) {
    let tab = store.find(Side::Tab, Some(value)).and_then(|seat| seat.element());
    match tab.filter(|tab| tab.has_attribute("href")) {
        Some(link) => {
            let select = dom::focused(&link);
            link.unchecked_into::<HtmlElement>().click();
            if let Some(select) = select {
                dom::focus(&select);
            }
        }
        None => store.request(Some(value.clone()), Reason::Input),
    }
}

#[hook]
pub(super) fn use_choices(store: &Rc<Store>) -> Rc<Vec<Choice>> {
    let choices = use_state_eq(Rc::<Vec<Choice>>::default);
    let (watched, set_choices) = (store.clone(), choices.setter());
    use_list_effect(store, move |list| {
        let (store, set_choices) = (watched.clone(), set_choices.clone());
        let read = move || {
            let choices = store.seats(Side::Tab).into_iter().filter_map(|seat| {
                let tab = seat.element().filter(|tab| !tab.has_attribute("hidden"))?;
                Some(Choice {
                    value: seat.value()?,
                    label: dom::label_of(&tab),
                    disabled: seat.is_disabled(),
                })
            });
            set_choices.set(Rc::new(choices.collect()));
        };
        read();
        let on_change = read.clone();
        let labels = MutationWatcher::new(move |_| on_change());
        labels.watch_content(list, &["aria-label", "hidden"]);
        let lists = watched.watch(Rc::new(move |signal| {
            if matches!(signal, Signal::Rendered(update) if update.list_changed) {
                read();
            }
        }));
        (labels, lists)
    });
    (*choices).clone()
}
