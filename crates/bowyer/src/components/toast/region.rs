use bowyer_primitives::{Aria, use_announcer};
use yew::prelude::*;

use super::card::Card;
use super::running::run;
use super::toaster::Toaster;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`ToastProvider`](super::ToastProvider). Those that every part takes go on the toasts' region.
    #[derive(Clone, PartialEq, Properties)]
    pub struct ToastProviderProps {
        /// How many toasts are shown at once.
        #[prop_or(3)]
        pub limit: usize,
        /// The region's name.
        #[prop_or(AttrValue::Static("Notifications"))]
        pub aria_label: AttrValue,
        /// The name of each toast's cross.
        #[prop_or(AttrValue::Static("Dismiss"))]
        pub dismiss_label: AttrValue,
        /// What is announced after the label of a toast's action.
        #[prop_or(AttrValue::Static("Press F8 to reach it."))]
        pub action_hint: AttrValue,
        /// The app.
        #[prop_or_default]
        pub children: Html,
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct RegionProps {
    pub(super) toaster: Toaster,
    pub(super) options: ToastProviderProps,
}

#[component]
pub(super) fn Region(RegionProps { toaster, options }: &RegionProps) -> Html {
    let words = use_words();
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::TOAST);
    use_announcer();
    let (home, host, node) = (use_node_ref(), use_node_ref(), use_part_ref(options.common()));
    let rerender = use_force_update();
    toaster.render_with(Callback::from(move |()| rerender.force_update()));
    let entries = toaster.queue().borrow().shown().to_vec();

    let places = [home.clone(), host.clone(), node.clone()];
    use_effect_with((!entries.is_empty(), places, toaster.clone()), |(any, places, toaster)| {
        let running = match places.each_ref().map(NodeRef::cast) {
            [Some(home), Some(host), Some(region)] if *any => {
                Some(run(home, host, region, toaster.clone()))
            }
            _ => None,
        };
        move || drop(running)
    });

    let attrs = classed("bw-toast-region").attr("popover", "manual").aria(
        Aria::new().label(words.or(Word::Notifications, &options.aria_label)).key_shortcuts("F8"),
    );
    let cards = entries.into_iter().map(|entry| {
        html! { <Card key={entry.id.0} entry={entry.clone()} toaster={toaster.clone()} dismiss_label={words.or(Word::Dismiss, &options.dismiss_label)} action_hint={words.or(Word::ToastHint, &options.action_hint)} /> }
    });
    let region = options.common().over(attrs).into_element("section", node, cards.collect());
    html! { <div ref={home} class="bw-toast-home"><div ref={host} class="bw-toast-home">{ region }</div></div> }
}
