use bowyer_primitives::{
    Aria, Attrs, Part, Presence, Render, Role, Transition, ValueProp, translatable,
};
use yew::prelude::*;

use super::occupant::{Occupant, TabState};
use crate::support::orca::introduce_panel;
use crate::support::part::Common;
use crate::tabs::state::config::Mount;
use crate::tabs::state::seat::Side;
use crate::tabs::state::store::Store;

part_props! {
    /// The props of [`TabPanel`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabPanelProps {
        /// Pairs it with the tab of the same value. Left out, it is its position from 0.
        #[prop_or_default]
        pub value: ValueProp,
        /// When its content exists, if that differs from the root's `mount`.
        #[prop_or_default]
        pub mount: Option<Mount>,
        /// Draws it as an element of your own.
        #[prop_or_default]
        pub render: Option<Render<TabState>>,
        /// The content.
        #[prop_or_default]
        pub children: Html,
    }
}

impl TabPanelProps {
    fn claim(&self) -> (&ValueProp, Common<'_>, bool) {
        (&self.value, self.common(), false)
    }
}

/// What a tab shows. Its element is always there, hidden while another tab is selected.
pub struct TabPanel {
    occupant: Occupant,
    presence: Presence,
    visited: bool,
    /// Its content as last shown, while it animates out.
    parting: Option<Html>,
}

impl TabPanel {
    fn follow_selection(&mut self) {
        let Occupant { store, seat, .. } = &self.occupant;
        let selected = seat.view.borrow().selected;
        self.visited |= selected;
        // The first panel to be shown is part of the page, and does not animate in.
        self.presence.show(
            selected,
            if store.is_switching() { store.config().transition } else { Transition::NONE },
        );
        self.parting.take_if(|_| selected || !self.presence.is_present());
    }
}

impl Component for TabPanel {
    type Message = ();
    type Properties = TabPanelProps;

    fn create(context: &Context<Self>) -> Self {
        let occupant = Occupant::new(context, Side::Panel, context.props().claim());
        let mut panel =
            Self { occupant, presence: Presence::default(), visited: false, parting: None };
        panel.follow_selection();
        panel
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        self.follow_selection();
        true
    }

    fn changed(&mut self, context: &Context<Self>, old: &TabPanelProps) -> bool {
        self.occupant.update(context.props().claim());
        self.parting.get_or_insert_with(|| old.children.clone());
        self.visited &= old.value == context.props().value;
        self.follow_selection();
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, state) = (context.props(), self.occupant.state());
        let present = self.presence.is_present();
        let kept = match props.mount.unwrap_or(self.occupant.store.config().mount) {
            Mount::Active => false,
            Mount::Visited => self.visited,
            Mount::Always => true,
        };
        let attrs = self
            .occupant
            .attrs("bw-tab-panel bw-focusable", "aria-labelledby")
            .aria(Aria::role(Role::TabPanel))
            .attr("tabindex", "0")
            .merge(&if state.selected {
                Attrs::new().onfocus(introduce_panel)
            } else {
                Attrs::new()
            })
            .flag("hidden", !present)
            .flag("inert", !state.selected)
            .merge(&self.presence.attrs());
        let children = self.parting.as_ref().unwrap_or(&props.children);
        let content =
            if present || kept { translatable(children.clone()) } else { Html::default() };
        Part::new(props.common().over(attrs), self.occupant.node(), content, state)
            .render("div", props.render.as_ref())
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(panel) = self.occupant.seat.element() {
            self.presence.rendered(&panel, self.occupant.seat.rerender.clone());
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.occupant.seat.release_focus();
    }

    fn prepare_state(&self) -> Option<String> {
        Some(Store::save(&self.occupant.seat))
    }
}
