//! How parts find their store.

use std::rc::Rc;

use yew::prelude::*;

use super::config::Config;
use super::store::{Signal, Store};
use crate::part::expect_root;

pub(super) fn store_of<C: BaseComponent>(context: &Context<C>, part: &str) -> Rc<Store> {
    expect_root(context.link().context(Callback::noop()), part, "Tabs").0
}

#[hook]
pub(super) fn use_store(part: &'static str) -> Rc<Store> {
    expect_root(use_context(), part, "Tabs")
}

/// Renders the component again on each signal that `concerns` it.
#[hook]
pub(super) fn use_rerender_on(store: &Rc<Store>, concerns: fn(&Signal<'_>) -> bool) {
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
pub(super) fn use_config(store: &Rc<Store>) -> Config {
    use_rerender_on(store, |signal| matches!(signal, Signal::Config));
    store.config()
}
