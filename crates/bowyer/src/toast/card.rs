use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{Aria, Attrs, Presence, Role, dom, use_announcer, use_id};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::Toaster;
use super::queue::Entry;
use crate::Tone;
use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::icon::{self, icon};
use crate::part::classed;
use crate::presence::use_presence;

#[derive(PartialEq, Properties)]
pub(super) struct CardProps {
    pub(super) entry: Entry,
    pub(super) toaster: Toaster,
    /// What had focus before the toasts did.
    pub(super) came_from: Rc<RefCell<Option<Element>>>,
    pub(super) dismiss_label: AttrValue,
    pub(super) action_hint: AttrValue,
}

#[component]
pub(super) fn Card(props: &CardProps) -> Html {
    let Entry { id, toast, open, .. } = props.entry.clone();
    let (node, text_id, announcer) = (use_node_ref(), use_id(), use_announcer());
    let title = match (toast.tone, &toast.tone_label) {
        (Tone::Info, None) => toast.title.to_string(),
        (tone, label) => format!("{}: {}", tone.word(label), toast.title),
    };
    let spoken = [
        Some(title),
        toast.description.as_deref().map(String::from),
        toast.action.as_ref().map(|(label, _)| format!("{label}: {}", props.action_hint)),
    ];
    let (spoken, urgency) =
        (Vec::from_iter(spoken.into_iter().flatten()).join(". "), toast.urgency());
    use_effect_with((), move |()| announcer.announce(&spoken.replace(".. ", ". "), urgency));

    let (moving, is_present) = use_presence(&node, Presence::new(true), open);
    let (card, toaster, came_from) = (node.clone(), props.toaster.clone(), props.came_from.clone());
    use_effect(move || {
        let Some(card) = card.cast::<Element>() else { return };
        if !open && dom::has_focus_within(&card) {
            let another = card
                .parent_element()
                .and_then(|region| dom::find_all(&region, ".bw-toast:not([inert])").next_back());
            another.or(came_from.borrow().clone()).iter().for_each(dom::focus);
        }
        if !is_present {
            toaster.change(|queue| queue.remove(id));
        }
    });

    let (toaster, action) =
        (props.toaster.clone(), toast.action.clone().map(|(_, action)| action).unwrap_or_default());
    use_effect_with(node.clone(), move |card| {
        let listeners = card
            .get()
            .map(|card| listen(&card, action, Callback::from(move |()| toaster.dismiss(id))));
        move || drop(listeners)
    });
    let attrs: Attrs = classed("bw-toast bw-focusable")
        .aria(Aria::role(Role::Group).labelled_by(&text_id))
        .attr("tabindex", "-1")
        .attr("data-tone", toast.tone.name())
        .merge(&moving);
    let action = toast.action.map(|(label, _)| {
        html! { <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} class="bw-toast-action">{ label }</Button> }
    });
    let content = html! {
        <>
            { toast.tone.icon(&toast.tone_label) }
            <div id={&text_id} class="bw-toast-text">
                <p class="bw-toast-title">{ toast.title }</p>
                if let Some(description) = toast.description {
                    <p class="bw-toast-description">{ description }</p>
                }
            </div>
            { action }
            <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={&props.dismiss_label}>{ icon(icon::CROSS) }</Button>
        </>
    };
    attrs.into_element("div", node, content)
}

fn listen(card: &web_sys::Node, action: Callback<()>, dismiss: Callback<()>) -> [EventListener; 2] {
    let escape = dismiss.clone();
    let click = EventListener::new(card, "click", move |click| {
        let Some(button) = dom::pressed(click, "button") else { return };
        if dom::matches(&button, ".bw-toast-action") {
            action.emit(());
        }
        dismiss.emit(());
    });
    let key = EventListener::new_with_options(
        card,
        "keydown",
        EventListenerOptions::enable_prevent_default(),
        move |key| {
            if key.unchecked_ref::<KeyboardEvent>().key() == "Escape" {
                key.prevent_default();
                escape.emit(());
            }
        },
    );
    [click, key]
}
