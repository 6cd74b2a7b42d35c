use bowyer_primitives::dom::{self, Listener};
use bowyer_primitives::{
    Aria, Attrs, Role, translatable, use_announcer, use_id, use_latest, use_presence,
};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::queue::Entry;
use super::toaster::Toaster;
use crate::Tone;
use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::spinner::Spinner;
use crate::support::icon::{self, icon};
use crate::support::part::classed;
use crate::support::words::use_words;

#[derive(PartialEq, Properties)]
pub(super) struct CardProps {
    pub(super) entry: Entry,
    pub(super) toaster: Toaster,
    pub(super) dismiss_label: AttrValue,
    pub(super) action_hint: AttrValue,
}

#[component]
pub(super) fn Card(props: &CardProps) -> Html {
    let words = use_words();
    let Entry { id, toast, open, .. } = props.entry.clone();
    let (node, text_id, announcer) = (use_node_ref(), use_id(), use_announcer());
    let title = match (toast.tone, &toast.tone_label) {
        (Tone::Info, None) => toast.title.to_string(),
        (tone, label) => format!("{}: {}", tone.word(label, &words), toast.title),
    };
    let spoken = [
        Some(title),
        toast.description.as_deref().map(String::from),
        toast.action.as_ref().map(|(label, _)| format!("{label}: {}", props.action_hint)),
    ];
    let (spoken, urgency) =
        (Vec::from_iter(spoken.into_iter().flatten()).join(". "), toast.urgency());
    use_effect_with(spoken, move |spoken| {
        announcer.announce(&spoken.replace(".. ", ". "), urgency);
    });

    let presence = use_presence(&node, open);
    use_effect_with((presence.is_present, props.toaster.clone()), move |(is_present, toaster)| {
        if !is_present {
            toaster.change(|queue| queue.remove(id));
        }
    });

    let (toaster, action) =
        (props.toaster.clone(), toast.action.clone().map(|(_, action)| action).unwrap_or_default());
    let action = use_latest(action);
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
        .flag("data-pending", toast.is_pending)
        .merge(&presence.attrs);
    let action = toast.action.map(|(label, _)| {
        html! { <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} class="bw-toast-action">{ label }</Button> }
    });
    let content = html! {
        <>
            if toast.is_pending {
                <span class="bw-toast-busy"><Spinner attrs={Aria::new().hidden(true)} /></span>
            } else {
                { toast.tone.icon(&toast.tone_label, &words) }
            }
            <div id={&text_id} class="bw-toast-text">
                <p class="bw-toast-title">{ translatable(toast.title) }</p>
                if let Some(description) = toast.description {
                    <p class="bw-toast-description">{ translatable(description) }</p>
                }
            </div>
            { action }
            <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={&props.dismiss_label}>{ icon(icon::CROSS) }</Button>
        </>
    };
    attrs.into_element("div", node, content)
}

fn listen(card: &web_sys::Node, action: Callback<()>, dismiss: Callback<()>) -> Listener {
    Listener::new(card, &["click", "keydown"], move |event| {
        let button = dom::pressed(event, "button").filter(|_| event.type_() == "click");
        if button.as_ref().is_some_and(|button| dom::matches(button, ".bw-toast-action")) {
            action.emit(());
        }
        if button.is_some()
            || event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape")
        {
            event.prevent_default();
            dismiss.emit(());
        }
    })
}
