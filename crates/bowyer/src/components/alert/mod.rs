//! [`Alert`]: a message about how things stand.

use std::cell::RefCell;

use bowyer_primitives::{Aria, Role, dom, translatable, use_announcer};
use yew::prelude::*;

use crate::Tone;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::use_words;

part_props! {
    /// The props of [`Alert`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AlertProps {
        /// What kind of news it is. `Danger` interrupts a screen reader, and the others wait.
        #[prop_or_default]
        pub tone: Tone,
        /// The word that a screen reader says for its icon, in place of "Error", "Warning" and so on.
        #[prop_or_default]
        pub tone_label: Option<AttrValue>,
        /// A line above the message.
        #[prop_or_default]
        pub title: Option<Html>,
        /// Keeps it from being announced, as for one that is part of the page from the start.
        #[prop_or_default]
        pub quiet: bool,
        /// The message.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A message with an icon, which is announced when it appears or changes.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Alert tone={Tone::Success} title="Saved">{ "Your changes are live." }</Alert> };
/// ```
#[component]
pub fn Alert(props: &AlertProps) -> Html {
    let words = use_words();
    use_sheet(&sheets::ALERT);
    let (node, announcer) = (use_part_ref(props.common()), use_announcer());
    let role = (!props.quiet).then_some(if props.tone == Tone::Danger {
        Role::Alert
    } else {
        Role::Status
    });
    // Screen readers read an alert as it arrives. Some pass over a status that arrives and others
    // read it twice, so the announcer speaks for that.
    let is_status = role == Some(Role::Status);
    use_effect_with((node.clone(), is_status), move |(node, is_status)| {
        let watcher = node.cast().filter(|_| *is_status).map(|alert| {
            let (said, own) = (RefCell::default(), web_sys::Element::clone(&alert));
            let say = move || {
                let text = dom::label_of(&own);
                if said.replace(text.clone()) != text {
                    announcer.polite(&text);
                }
            };
            say();
            let watcher = dom::MutationWatcher::new(move |_| say());
            watcher.watch_text(&alert);
            watcher
        });
        move || drop(watcher)
    });

    let attrs = classed("bw-alert")
        .attr("data-tone", props.tone.name())
        .attr("aria-live", is_status.then_some("off"))
        .aria(role.map(Aria::role).unwrap_or_default());
    let content = html! {
        <>
            { props.tone.icon(&props.tone_label, &words) }
            <div class="bw-alert-text">
                if let Some(title) = &props.title {
                    <p class="bw-alert-title">{ translatable(title.clone()) }</p>
                }
                <div>{ translatable(props.children.clone()) }</div>
            </div>
        </>
    };
    props.common().over(attrs).into_element("div", node, content)
}
