use bowyer_primitives::{Aria, Part, Reason, Render, Role, ValueProp, dom, translatable};
use yew::prelude::*;

use super::occupant::{Occupant, TabState};
use crate::support::link::{opens_elsewhere, routed};
use crate::support::part::{Common, availability, description};
use crate::tabs::state::seat::Side;
use crate::tabs::state::store::Store;

part_props! {
    #[lenient(TabPropsBuilder)]
    /// The props of [`Tab`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabProps {
        /// Pairs it with the panel of the same value. Left out, it is its position from 0.
        #[prop_or_default]
        pub value: ValueProp,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, the arrow keys stop at it so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// Makes it a link to this address. The arrow keys then move to it without selecting it.
        #[prop_or_default]
        pub href: Option<AttrValue>,
        /// Its name, where it shows no text.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// Draws it as an element of your own.
        #[prop_or_default]
        pub render: Option<Render<TabState>>,
        /// The label, with any icon.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(href: IntoHref);

impl TabProps {
    fn claim(&self) -> (&ValueProp, Common<'_>, bool) {
        (&self.value, self.common(), self.disabled)
    }
}

/// One tab of a [`TabList`](crate::tabs::TabList).
pub struct Tab {
    occupant: Occupant,
    onclick: Callback<MouseEvent>,
}

impl Component for Tab {
    type Message = ();
    type Properties = TabProps;

    fn create(context: &Context<Self>) -> Self {
        let occupant = Occupant::new(context, Side::Tab, context.props().claim());
        let (store, seat) = (occupant.store.clone(), occupant.seat.clone());
        let onclick = Callback::from(move |click: MouseEvent| {
            let Some(tab) =
                seat.element().filter(|tab| click.button() == 0 && !opens_elsewhere(tab, &click))
            else {
                return;
            };
            // Safari does not focus what is clicked.
            dom::focus(&tab);
            if let Some(value) = seat.value() {
                store.request(Some(value), Reason::of_click(&click));
            }
        });
        Self { occupant, onclick }
    }

    fn changed(&mut self, context: &Context<Self>, _: &TabProps) -> bool {
        self.occupant.update(context.props().claim());
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, state) = (context.props(), self.occupant.state());
        let reason = props.disabled_reason.as_ref().filter(|_| props.disabled);
        let (described, note) = description(reason, || self.occupant.private_id());
        // In a browser the list's navigation owns the tab stop. Until it runs, links must all be reachable.
        let tabindex = match dom::is_server() {
            true if props.href.is_some() => None,
            true if state.selected => Some("0"),
            _ => Some("-1"),
        };
        let attrs = self
            .occupant
            .attrs("bw-tab bw-focusable", "aria-controls")
            .aria(Aria::role(Role::Tab).selected(state.selected).label(&props.aria_label))
            .attr("tabindex", tabindex)
            .attr("href", &props.href)
            .attr("title", reason.cloned())
            .pressable(availability(props.disabled, &props.disabled_reason))
            .onclick(self.onclick.clone())
            .merge(&described);
        let content = html! { <>{ translatable(props.children.clone()) }{ note }</> };
        let tag = if props.href.is_some() { "a" } else { "button" };
        let routing = props.href.as_ref().and_then(|_| context.link().context(Callback::noop()));
        let attrs = routed(routing.map(|(routing, _)| routing), props.common().over(attrs));
        Part::new(attrs, self.occupant.node(), content, state).render(tag, props.render.as_ref())
    }

    fn prepare_state(&self) -> Option<String> {
        Some(Store::save(&self.occupant.seat))
    }
}
