//! How parts find their store.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::support::part::expect_root;
use crate::tabs::state::config::Config;
use crate::tabs::state::store::{Signal, Store};

pub(crate) fn store_of<C: BaseComponent>(context: &Context<C>, part: &str) -> Rc<Store> {
    expect_root(context.link().context(Callback::noop()), part, "Tabs").0
}

#[hook]
pub(crate) fn use_store(part: &'static str) -> Rc<Store> {
    expect_root(use_context(), part, "Tabs")
}

/// Renders the component again on each signal that `concerns` it.
#[hook]
pub(crate) fn use_rerender_on(store: &Rc<Store>, concerns: fn(&Signal<'_>) -> bool) {
    let rerender = use_force_update();
    use_memo(store.clone(), |store| {
        store.watch(Rc::new(move |signal| {
            if concerns(signal) {
                rerender.force_update();
            }
        }))
    });
}

#[hook]
pub(crate) fn use_config(store: &Rc<Store>) -> Config {
    use_rerender_on(store, |signal| matches!(signal, Signal::Config));
    store.config()
}

/// Runs `effect` on the list's element once there is one, and again if it is replaced. What it
/// returns is dropped when the list or the component goes. Only the first `effect` is used.
#[hook]
pub(crate) fn use_list_effect<F, T>(store: &Rc<Store>, effect: F)
where
    F: Fn(&Element) -> T + 'static,
    T: 'static,
{
    use_effect_with(store.clone(), move |store| {
        let (watched, running) = (store.clone(), RefCell::new(None::<(Element, T)>));
        let follow_list = move || {
            let list = watched.list_element();
            if running.borrow().as_ref().map(|(known, _)| known) != list.as_ref() {
                running.take();
                running.replace(list.map(|list| (list.clone(), effect(&list))));
            }
        };
        follow_list();
        let watcher = store.watch(Rc::new(move |_| follow_list()));
        move || drop(watcher)
    });
}
