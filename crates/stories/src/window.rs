use bowyer::primitives::dom::Listener;
use bowyer::primitives::use_latest;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// The listeners of yew-hooks are passive, and so cannot prevent a default.
#[hook]
pub(crate) fn use_window_event<E, F>(kinds: &'static [&'static str], listener: F)
where
    E: JsCast + 'static,
    F: Fn(&E) + 'static,
{
    let listener = use_latest(Callback::from(move |event: Event| listener(event.unchecked_ref())));
    use_memo((), |()| Listener::last(kinds, move |event| listener.emit(event.clone())));
}
