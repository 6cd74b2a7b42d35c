//! The Interactions panel: the steps of a story's play, as it takes them.

use bowyer::prelude::*;
use yew::prelude::*;

use super::frame::{Action, CanvasState};

pub(super) fn interactions(canvas: &UseReducerHandle<CanvasState>, has_play: bool) -> Html {
    if !has_play {
        return html! { <div class="bws-panel"><p class="bws-quiet">{ "This story has no play." }</p></div> };
    }
    let (begun, is_over) =
        (canvas.steps.iter().filter(|(_, is_name)| !is_name).count(), canvas.played.is_some());
    let (status, last) = match (&canvas.played, canvas.allowed) {
        (Some(None), _) => ("Passed", "passed"),
        (Some(Some(_)), _) => ("Failed", "failed"),
        (None, Some(_)) => ("Paused", "next"),
        (None, None) => ("Running", "next"),
    };
    let button = |label: &'static str, disabled: bool, actions: Box<dyn Fn() -> Vec<Action>>| {
        let canvas = canvas.dispatcher();
        // Focus stays in the story, where a menu would otherwise close.
        let attrs = Attrs::new().onmousedown(|press: MouseEvent| press.prevent_default());
        let onclick = move |_| actions().into_iter().for_each(|action| canvas.dispatch(action));
        html! { <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} {disabled} disabled_reason="The play is over" {attrs} {onclick}>{ label }</Button> }
    };
    let pause = canvas.allowed.is_none().then_some(begun);
    html! {
        <div class="bws-panel">
            <div class="bws-panel-bar">
                <p role="status">{ status }</p>
                <Stack direction={StackDirection::Row} gap={token::SPACE_2}>
                    { button(if pause.is_some() { "Pause" } else { "Continue" }, is_over, Box::new(move || vec![Action::Allow(pause)])) }
                    // Once it is over, stepping starts from the top.
                    { button("Step", false, Box::new(move || if is_over { vec![Action::Reload, Action::Allow(Some(0))] } else { vec![Action::Allow(Some(begun))] })) }
                    { button("Run again", false, Box::new(|| vec![Action::Reload])) }
                </Stack>
            </div>
            if let Some(Some(failure)) = &canvas.played {
                <Alert tone={Tone::Danger} class="bws-finding"><p>{ failure }</p></Alert>
            }
            <ol class="bws-steps">
                for (index, (text, is_name)) in canvas.steps.iter().enumerate() {
                    <li data-state={if *is_name { "name" } else if index + 1 == canvas.steps.len() { last } else { "passed" }}>{ text }</li>
                }
            </ol>
        </div>
    }
}
