//! Small hooks that widgets share.

use web_sys::Node;
use yew::prelude::*;

use crate::dom::RootEffect;

/// A callback that never changes and calls the latest one given, for listeners that are added once.
#[hook]
pub fn use_latest<T: 'static>(callback: Callback<T>) -> Callback<T> {
    let latest = yew_hooks::use_latest(callback);
    (*use_ref(|| Callback::from(move |input| latest.current().emit(input)))).clone()
}

/// Runs an effect when `deps` change, and not at first. `use_effect_update` in yew-hooks counts
/// renders, so it also runs on a page that hydrates, which renders twice before any effect.
#[doc(hidden)]
#[hook]
pub fn use_effect_on_change<T, F>(deps: T, effect: F)
where
    T: PartialEq + 'static,
    F: FnOnce(&T) + 'static,
{
    let is_first = use_mut_ref(|| true);
    use_effect_with(deps, move |deps| {
        if !is_first.replace(false) {
            effect(deps);
        }
    });
}

/// Runs an effect on the document or shadow root of an element, once that is on the page. What it
/// returns is dropped with the component. Events of forms do not leave a shadow root, so listen here.
#[doc(hidden)]
#[hook]
pub fn use_root_effect<F, T>(node: &NodeRef, effect: F)
where
    F: Fn(&Node) -> T + 'static,
    T: 'static,
{
    use_effect_with(node.clone(), |node| {
        let running = node.cast().map(|element| RootEffect::new(&element, effect));
        move || drop(running)
    });
}
