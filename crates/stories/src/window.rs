use bowyer::primitives::dom::Listener;
use bowyer::primitives::use_latest;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::address::Address;
use crate::target::Target;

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

/// Leaves for the written page of a component or a guide, with the switches and the anchor that the URL has.
#[hook]
pub(crate) fn use_written_page(target: &Option<Target>, address: &Address) {
    let switches = address.with("docs", None).with("search", None).href();
    use_effect_with(target.as_ref().and_then(Target::folder), move |folder| {
        let location = gloo::utils::window().location();
        if let Some(folder) = folder {
            let _ = location.replace(
                &[folder, switches.trim_end_matches('?'), &location.hash().unwrap_or_default()]
                    .concat(),
            );
        }
    });
}
