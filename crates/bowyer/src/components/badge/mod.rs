//! [`Badge`]: a short label, which may be removable.

pub(crate) mod tags;

use bowyer_primitives::focus::{Rescue, try_focus};
use bowyer_primitives::{Announcer, Aria, Availability, dom, translatable, use_id};
use web_sys::Element;
use yew::prelude::*;

use crate::support::icon::{self, icon};
use crate::support::part::{classed, slot, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, Words, use_words};
use crate::{Size, Tone};

part_props! {
    /// The props of [`Badge`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct BadgeProps {
        /// Its colour. Left out, it is grey. Let its text say the same.
        #[prop_or_default]
        pub tone: Option<Tone>,
        /// How large it is.
        #[prop_or_default]
        pub size: Size,
        /// An icon before the text.
        #[prop_or_default]
        pub leading: Option<Html>,
        /// Adds a button that removes it, and is called when that is pressed.
        #[prop_or_default]
        pub onremove: Option<Callback<()>>,
        /// Turns that button off.
        #[prop_or_default]
        pub disabled: bool,
        /// The text.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A status, a count or a tag.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <>
///         <Badge tone={Tone::Success}>{ "Paid" }</Badge>
///         <Badge onremove={|()| {}}>{ "Rust" }</Badge>
///     </>
/// };
/// ```
#[component]
pub fn Badge(props: &BadgeProps) -> Html {
    use_sheet(&sheets::BADGE);
    let (node, id, words) = (use_part_ref(props.common()), use_id(), use_words());
    use_effect_with((node.clone(), props.onremove.is_some()), |(node, is_removable)| {
        let rescue =
            node.cast().filter(|_| *is_removable).map(|badge| Rescue::new(&badge, neighbours));
        move || drop(rescue)
    });
    let (text_id, button_id) = (id.part("text"), id.part("remove"));
    let remove = props.onremove.clone().map(|onremove| {
        let onremove = announcing(onremove, node.clone(), words.clone());
        let by_key = onremove.clone();
        let name = Aria::new()
            .label(words.get(Word::Remove))
            .labelled_by(format!("{button_id} {text_id}"));
        classed("bw-badge-remove bw-slot bw-focusable")
            .attr("id", &button_id)
            .aria(name)
            .pressable(if props.disabled { Availability::Disabled } else { Availability::Enabled })
            .onclick(move |click: MouseEvent| {
                // It may stand in a label or a link.
                click.prevent_default();
                onremove.emit(());
            })
            .onkeydown(move |key: KeyboardEvent| {
                if matches!(key.key().as_str(), "Delete" | "Backspace")
                    && !key.repeat()
                    && !dom::is_modified(&key)
                {
                    key.prevent_default();
                    by_key.emit(());
                }
            })
            .into_element("button", NodeRef::default(), icon(icon::CROSS))
    });
    let attrs = classed("bw-badge")
        .attr("data-tone", props.tone.map(Tone::name))
        .attr("data-size", props.size.name());
    let content = html! {
        <>
            { slot("bw-slot", &props.leading) }
            <span id={remove.is_some().then_some(AttrValue::from(text_id))} class="bw-badge-text">{ translatable(props.children.clone()) }</span>
            { remove.unwrap_or_default() }
        </>
    };
    props.common().over(attrs).into_element("span", node, content)
}

/// The app may refuse, so the removal is announced only if the badge has gone.
fn announcing(onremove: Callback<()>, node: NodeRef, words: Words) -> Callback<()> {
    Callback::from(move |()| {
        let text = node.cast().and_then(|badge| dom::find_all(&badge, ".bw-badge-text").next());
        if let Some(text) = text {
            let news = words.fill(Word::Removed, &[("name", &dom::label_of(&text))]);
            dom::after_event(move || {
                _ = (!text.is_connected()).then(|| Announcer::default().polite(&news));
            });
        }
        onremove.emit(());
    })
}

/// Where focus goes from a badge that is removed: to the next one, the one before, or a control nearby.
fn neighbours(button: &Element) -> impl Fn() -> bool + use<> {
    let around = Vec::from_iter(dom::ancestors(button).skip(2));
    let is_group = |element: &&Element| dom::find_all(element, ".bw-badge-remove").nth(1).is_some();
    let group = around.iter().take(2).find(is_group);
    let mut others =
        Vec::from_iter(group.iter().flat_map(|group| dom::find_all(group, ".bw-badge-remove")));
    let own = others.iter().position(|other| other == button).unwrap_or(0);
    others[..own].reverse();
    others.rotate_left(own);
    move || {
        others.iter().any(try_focus)
            || around.iter().flat_map(dom::tabbable).any(|control| try_focus(&control))
    }
}
