use bowyer::prelude::*;
use yew::prelude::*;

use super::frame::{Action, CanvasState, Frame};
use super::panels::Panels;
use super::toolbar::canvas_switches;
use super::visit::Visit;
use crate::Story;
use crate::address::{Address, VIEWPORT};
use crate::channel::Message;
use crate::target::Target;

#[derive(PartialEq, Properties)]
pub(super) struct StageProps {
    pub(super) visit: Visit,
    pub(super) story: Story,
}

/// A story in its frame, with its heading, switches and panels.
#[component]
pub(super) fn Stage(StageProps { visit, story }: &StageProps) -> Html {
    let (shown, target) = (&visit.resolved.shown, Target::Story(story.clone()));
    let canvas = use_reducer_eq(CanvasState::default);
    let frame = NodeRef::clone(&use_memo(canvas.loads, |_| NodeRef::default()));
    let href = AttrValue::from(shown.for_canvas().href());
    use_effect_with(
        (story.clone(), shown.for_canvas().get("play").is_some(), canvas.dispatcher()),
        |(.., canvas)| canvas.dispatch(Action::ClearPlay),
    );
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
    let size = shown
        .free_size()
        .map(|[width, height]| format!("--_width: {width}px; --_frame-height: {height}px"));
    html! {
        <div class="bws-stage">
            <div class="bws-heading">
                <div>
                    <h1><span>{ story.definition.component }</span>{ " " }{ story.definition.name }</h1>
                    for &tag in story.definition.tags { <Badge size={Size::Small}>{ tag }</Badge> }
                    <p>{ story.definition.about }</p>
                </div>
                { canvas_switches(visit, Callback::from(move |()| reloaded.dispatch(Action::Reload))) }
            </div>
            <div class="bws-viewport" data-viewport={if size.is_some() { "free" } else { shown.chosen(&VIEWPORT) }} style={size} data-panicked={canvas.panic.as_ref().map(|_| "")}>
                if let Some(message) = &canvas.panic {
                    <Alert tone={Tone::Danger} title="The story panicked"><pre>{ message }</pre></Alert>
                }
                <><Frame key={canvas.loads} {href} allowed={canvas.allowed} title={target.title()} node_ref={&frame} {onmessage} /></>
            </div>
            <Panels visit={visit.clone()} story={story.clone()} canvas={canvas.clone()} frame={&frame} />
        </div>
    }
}
