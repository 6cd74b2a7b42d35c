use bowyer::prelude::*;
use yew::prelude::*;

use super::frame::{Action, CanvasState, Frame};
use super::panels::Panels;
use super::toolbar::canvas_switches;
use super::visit::Visit;
use crate::address::{Address, VIEWPORT};
use crate::channel::Message;
use crate::target::Target;
use crate::widgets::compiled;

#[derive(PartialEq, Properties)]
pub(super) struct StageProps {
    pub(super) visit: Visit,
    pub(super) target: Target,
}

/// A story or a docs page in its frame, with its heading, switches and panels.
#[component]
pub(super) fn Stage(StageProps { visit, target }: &StageProps) -> Html {
    let canvas = use_reducer_eq(CanvasState::default);
    let frame = NodeRef::clone(&use_memo(canvas.loads, |_| NodeRef::default()));
    let href = AttrValue::from(visit.address.for_canvas().href());
    use_effect_with((href.clone(), canvas.dispatcher()), |(_, canvas)| {
        canvas.dispatch(Action::ReloadIfBroken);
    });
    use_effect_with((target.clone(), canvas.dispatcher()), |(_, canvas)| {
        canvas.dispatch(Action::ClearEvents);
    });

    let (heard, reloaded) = (canvas.dispatcher(), canvas.dispatcher());
    let onmessage = visit.on(move |visit, message: Message| match message {
        Message::Followed(href) => visit.open(&Address::parse(&href)),
        Message::Pressed(shortcut) => super::shortcuts::run(shortcut, visit),
        other => heard.dispatch(Action::Heard(other)),
    });
    let (heading, about, panels) = match target {
        Target::Story(story) => (
            html! { <><span>{ story.definition.component }</span>{ " " }{ story.definition.name }</> },
            html! { { story.definition.about } },
            Some(
                html! { <Panels visit={visit.clone()} story={story.clone()} canvas={canvas.clone()} frame={&frame} /> },
            ),
        ),
        _ => (
            html! { { target.title() } },
            compiled(visit.gallery.description(&target.title())),
            None,
        ),
    };
    html! {
        <div class="bws-stage">
            <div class="bws-heading">
                <div><h1>{ heading }</h1><p>{ about }</p></div>
                { canvas_switches(visit, Callback::from(move |()| reloaded.dispatch(Action::Reload))) }
            </div>
            <div class="bws-viewport" data-viewport={visit.address.chosen(&VIEWPORT)} data-panicked={canvas.panic.as_ref().map(|_| "")}>
                if let Some(message) = &canvas.panic {
                    <Alert tone={Tone::Danger} title="The story panicked"><pre>{ message }</pre></Alert>
                }
                <><Frame key={canvas.loads} {href} title={target.title()} node_ref={&frame} {onmessage} /></>
            </div>
            { panels }
        </div>
    }
}
