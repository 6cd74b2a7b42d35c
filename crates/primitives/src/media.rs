use yew::prelude::*;

use crate::dom;

/// Whether a media query holds, rendering again when that changes. It is `false` on a server and for
/// the first render, so that hydration agrees, and is right from the second.
///
/// ```
/// use bowyer_primitives::use_media_query;
/// use yew::prelude::*;
///
/// #[component]
/// fn Title() -> Html {
///     let is_narrow = use_media_query("(max-width: 30rem)");
///     html! { if is_narrow { { "Acme" } } else { { "Acme Archery Supplies" } } }
/// }
/// ```
// The hook of this name in yew-hooks never removes its listener.
#[hook]
pub fn use_media_query(query: &'static str) -> bool {
    let holds = use_state_eq(|| false);
    use_effect_with((query, holds.setter()), |(query, holds)| {
        let listener = dom::media(query).map(|media| {
            let (holds, watched) = (holds.clone(), media.clone());
            holds.set(media.matches());
            dom::Listener::new(&media, &["change"], move |_| holds.set(watched.matches()))
        });
        move || drop(listener)
    });
    *holds
}

/// Whether the user has asked for less motion, for animation that CSS does not drive.
#[hook]
pub fn use_reduced_motion() -> bool {
    use_media_query(dom::REDUCED_MOTION)
}
