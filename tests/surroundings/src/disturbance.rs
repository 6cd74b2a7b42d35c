//! Components that trouble their children each time that the probe sends a `disturb` event.

use bowyer::primitives::dom::{self, Listener};
use yew::prelude::*;
use yew::suspense::Suspension;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    #[prop_or_default]
    pub(crate) children: Html,
}

#[hook]
pub(crate) fn use_count_of(events: &'static [&'static str]) -> u32 {
    let (count, rerender) = (use_mut_ref(|| 0), use_force_update());
    let counted = count.clone();
    use_memo((), |()| {
        Listener::first(events, move |_| {
            *counted.borrow_mut() += 1;
            rerender.force_update();
        })
    });
    *count.borrow()
}

/// Its children pass two other rows, so that they are the ones that Yew moves.
#[component]
pub(crate) fn Resorted(props: &Props) -> Html {
    let mut rows = vec![
        html! { <div key="own">{ props.children.clone() }</div> },
        html! { <p key="one">{ "One" }</p> },
        html! { <p key="two">{ "Two" }</p> },
    ];
    rows.rotate_left(use_count_of(&["disturb"]) as usize % 3);
    html! { <div>{ rows.into_iter().collect::<Html>() }</div> }
}

#[component]
pub(crate) fn Suspending(props: &Props) -> Html {
    html! { <Suspense fallback={html! { <p data-busy="">{ "Loading" }</p> }}><Sleeper /><div>{ props.children.clone() }</div></Suspense> }
}

#[component]
fn Sleeper() -> HtmlResult {
    let (count, slept) = (use_count_of(&["disturb"]), use_mut_ref(|| (0, None::<Suspension>)));
    let mut slept = slept.borrow_mut();
    if slept.0 != count {
        let (suspension, handle) = Suspension::new();
        dom::later(20, move || handle.resume());
        *slept = (count, Some(suspension));
    }
    match slept.1.clone().filter(|suspension| !suspension.resumed()) {
        Some(suspension) => Err(suspension.into()),
        None => Ok(Html::default()),
    }
}

/// Makes every render that the user causes long enough for Yew to let the browser in before effects.
#[component]
pub(crate) fn Slow() -> Html {
    use_count_of(&["keydown", "click", "input"]);
    let until = js_sys::Date::now() + 30.0;
    while js_sys::Date::now() < until {}
    Html::default()
}
