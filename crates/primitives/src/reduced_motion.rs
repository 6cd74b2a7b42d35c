use gloo::events::EventListener;
use yew::prelude::*;

use crate::dom;

/// Whether the user has asked for less motion, for animation that CSS does not drive.
///
/// It is `false` on a server and in the first render, so that hydration finds what it expects.
///
/// ```
/// use bowyer_primitives::use_reduced_motion;
/// use yew::prelude::*;
///
/// #[component]
/// fn Banner() -> Html {
///     html! { <img alt="" src={if use_reduced_motion() { "still.png" } else { "moving.webp" }} /> }
/// }
/// ```
#[hook]
pub fn use_reduced_motion() -> bool {
    let reduced = use_state_eq(|| false);
    use_effect_with(reduced.setter(), |setter| {
        let setter = setter.clone();
        setter.set(dom::prefers_reduced_motion());
        let listener = dom::reduced_motion_query().map(|query| {
            EventListener::new(&query, "change", move |_| setter.set(dom::prefers_reduced_motion()))
        });
        move || drop(listener)
    });
    *reduced
}
