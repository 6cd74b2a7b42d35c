use std::rc::Rc;

use bowyer_primitives::{Attrs, Id, Value, ValueProp};
use yew::prelude::*;

use super::context::store_of;
use crate::support::part::{Common, classed};
use crate::tabs::state::roster;
use crate::tabs::state::seat::{Claim, Partner, Seat, Side, View};
use crate::tabs::state::store::Store;

/// What a [`Tab`](crate::tabs::Tab) or a [`TabPanel`](crate::tabs::TabPanel) tells its `render` callback.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabState {
    /// Its value. One that pairs by position has none until it is in the DOM.
    pub value: Option<Value>,
    /// Whether it is selected.
    pub selected: bool,
    /// Whether it is a disabled tab.
    pub disabled: bool,
}

/// A part's hold on its seat, which it gives up when dropped.
pub(super) struct Occupant {
    pub(super) store: Rc<Store>,
    pub(super) seat: Rc<Seat>,
    own_node: NodeRef,
}

impl Occupant {
    pub(super) fn new<C: Component<Message = ()>>(
        context: &Context<C>,
        side: Side,
        (value, common, disabled): (&ValueProp, Common<'_>, bool),
    ) -> Self {
        let store = store_of(context, if side == Side::Tab { "<Tab>" } else { "<TabPanel>" });
        let own_node = NodeRef::default();
        let claim = claim(&own_node, value, common, disabled);
        let seat = store.seat(side, claim, context.link().callback(|()| ()));
        if let Some(saved) = context.prepared_state() {
            store.restore(&seat, saved);
        }
        Self { store, seat, own_node }
    }

    pub(super) fn update(&self, (value, common, disabled): (&ValueProp, Common<'_>, bool)) {
        self.store.reclaim(&self.seat, claim(&self.own_node, value, common, disabled));
    }

    pub(super) fn node(&self) -> NodeRef {
        self.seat.claim.borrow().node.clone()
    }

    pub(super) fn state(&self) -> TabState {
        let View { value, selected, .. } = self.seat.view.borrow().clone();
        TabState { value, selected, disabled: self.seat.is_disabled() }
    }

    /// An id of the seat's own, which unlike its value never changes.
    pub(super) fn private_id(&self) -> Id {
        self.store.base_id().part(self.seat.side.name()).part("").part(&self.seat.key.to_string())
    }

    /// The attributes that tabs and panels share. `link` names the one that points at the partner.
    pub(super) fn attrs(&self, class: &'static str, link: &'static str) -> Attrs {
        let (view, side, base) = (self.seat.view.borrow(), self.seat.side, self.store.base_id());
        let derived =
            |side: Side| Some(base.part(side.name()).part(view.value.as_ref()?.as_str()).into());
        let partner: Option<AttrValue> = match &view.partner {
            Partner::Missing => None,
            Partner::Derived => derived(side.other()),
            Partner::Custom(id) => Some(id.clone()),
        };
        classed(class)
            .attr("id", derived(side))
            .attr(link, partner)
            .attr("data-bw-seat", roster::mark(&base, side) + &self.seat.key.to_string())
            .attr("data-value", view.value.clone().map(AttrValue::from))
            .attr("data-orientation", self.store.config().orientation().name())
            .flag("data-selected", view.selected)
    }
}

fn claim(own_node: &NodeRef, value: &ValueProp, common: Common<'_>, disabled: bool) -> Claim {
    Claim {
        value: value.value().cloned(),
        id: common.id(),
        node: common.node_or(own_node),
        disabled,
    }
}

impl Drop for Occupant {
    fn drop(&mut self) {
        self.seat.vacated.set(true);
        self.store.invalidate();
    }
}
