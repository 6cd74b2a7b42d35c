use yew::prelude::*;

use crate::dom;

/// The text that local storage has under a key. The component renders again when [`dom::store`] or
/// another tab changes it.
///
/// With the `hydration` feature it is `None` for the first render, as it was on the server.
///
/// ```
/// use bowyer_primitives::{dom, use_stored};
/// use yew::prelude::*;
///
/// #[component]
/// fn Hint() -> Html {
///     let dismiss = |_| { dom::store("hint", "seen"); };
///     let is_seen = use_stored("hint").is_some();
///     html! { <button hidden={is_seen} onclick={dismiss}>{ "Got it" }</button> }
/// }
/// ```
#[hook]
pub fn use_stored(key: &'static str) -> Option<AttrValue> {
    let read = move || dom::stored(key).map(AttrValue::from);
    let text = use_state_eq(|| read().filter(|_| !cfg!(feature = "hydration")));
    use_effect_with((key, text.setter()), move |(_, text)| {
        let text = text.clone();
        text.set(read());
        let listener = dom::on_store(move || text.set(read()));
        move || drop(listener)
    });
    (*text).clone()
}
