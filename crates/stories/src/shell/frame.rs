//! The `<iframe>`, and what the shell knows of the canvas in it.

use std::rc::Rc;

use bowyer::primitives::use_latest;
use gloo::events::EventListener;
use yew::prelude::*;

use crate::channel::{MESSAGE, Message};

const EVENTS_KEPT: usize = 200;

#[derive(Clone, PartialEq)]
pub(super) struct Logged {
    pub(super) number: usize,
    pub(super) name: String,
    pub(super) value: String,
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct CanvasState {
    /// The frame's key: a new one loads it afresh.
    pub(super) loads: usize,
    /// How often this load has shown an address.
    pub(super) renders: usize,
    pub(super) panic: Option<String>,
    is_gone: bool,
    /// The newest first.
    pub(super) events: Vec<Logged>,
    /// Those of the play so far, each with whether it names the next ones.
    pub(super) steps: Vec<(String, bool)>,
    /// Once the play is over, what failed.
    pub(super) played: Option<Option<String>>,
    /// How many steps the play may take, while it is paused.
    pub(super) allowed: Option<usize>,
}

pub(super) enum Action {
    Heard(Message),
    Reload,
    ReloadIfBroken,
    ClearEvents,
    ClearPlay,
    Allow(Option<usize>),
}

impl Reducible for CanvasState {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        let state = Rc::make_mut(&mut self);
        match action {
            Action::Heard(Message::Rendered) => {
                (state.renders, state.is_gone) = (state.renders + 1, false);
            }
            Action::Heard(Message::Left) => state.is_gone = true,
            // The first panic is the cause, and any others follow from it.
            Action::Heard(Message::Panicked(message)) => _ = state.panic.get_or_insert(message),
            Action::Heard(Message::Logged(name, value)) => {
                let number = state.events.first().map_or(1, |newest| newest.number + 1);
                state.events.insert(0, Logged { number, name, value });
                state.events.truncate(EVENTS_KEPT);
            }
            Action::Heard(Message::Step(text, is_name)) => state.steps.push((text, is_name)),
            Action::Heard(Message::Played(failure)) => state.played = Some(failure),
            Action::Allow(allowed) => state.allowed = allowed,
            Action::ClearPlay => (state.steps, state.played, state.allowed) = Default::default(),
            Action::ClearEvents => state.events.clear(),
            Action::ReloadIfBroken if state.panic.is_none() && !state.is_gone => {}
            Action::Reload | Action::ReloadIfBroken => {
                *state = Self { loads: state.loads + 1, ..Self::default() }
            }
            Action::Heard(_) => {}
        }
        self
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct FrameProps {
    pub(super) href: AttrValue,
    pub(super) title: AttrValue,
    pub(super) allowed: Option<usize>,
    pub(super) node_ref: NodeRef,
    pub(super) onmessage: Callback<Message>,
}

#[component]
pub(super) fn Frame(FrameProps { href, title, allowed, node_ref, onmessage }: &FrameProps) -> Html {
    // A new `src` would load the wasm again, and add a step to the history.
    let first = use_memo((), |()| href.clone());
    let onmessage = use_latest(onmessage.clone());
    use_effect_with(node_ref.clone(), move |frame| {
        let listener = frame.get().map(|frame| {
            EventListener::new(&frame, MESSAGE, move |event| {
                Message::read(event).into_iter().for_each(|message| onmessage.emit(message));
            })
        });
        move || drop(listener)
    });
    html! { <iframe ref={node_ref} class="bws-frame" {title} src={&*first} data-bws-address={href} data-bws-allowed={allowed.map(|allowed| allowed.to_string())} /> }
}
