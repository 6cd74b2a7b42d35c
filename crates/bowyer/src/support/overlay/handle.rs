use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::layer::{LayerKind, LayerOptions};
use bowyer_primitives::{
    Aria, Attrs, Change, Id, Reason, UseControllableHandle, use_controllable, use_id,
};
use web_sys::Element;
use yew::prelude::*;

/// The props of an overlay's root, which draws no element of its own.
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct OverlayProps {
    /// Whether it is open, if you control it.
    #[prop_or_default]
    pub open: Option<bool>,
    /// Whether it is open at first, if you do not.
    #[prop_or_default]
    pub default_open: bool,
    /// Called when it opens or closes, or asks to.
    #[prop_or_default]
    pub onchange: Callback<Change<bool>>,
    /// The trigger and the content.
    #[prop_or_default]
    pub children: Html,
}

/// Opens and closes the overlay around a component.
#[derive(Clone, PartialEq)]
pub struct OverlayHandle {
    open: UseControllableHandle<bool>,
    pub(crate) id: Id,
    pub(super) content_id: UseStateHandle<AttrValue>,
    trigger: Rc<RefCell<NodeRef>>,
}

impl OverlayHandle {
    /// Whether it is open.
    pub fn is_open(&self) -> bool {
        *self.open
    }

    /// Opens it, or if it is controlled asks its owner to.
    pub fn open(&self) {
        self.set(true, Reason::Programmatic);
    }

    /// Closes it, or if it is controlled asks its owner to.
    pub fn close(&self) {
        self.set(false, Reason::Programmatic);
    }

    pub(crate) fn set(&self, open: bool, reason: Reason) {
        self.open.set(open, reason);
    }

    pub(crate) fn toggle(&self, reason: Reason) {
        self.set(!self.open.current(), reason);
    }

    pub(crate) fn content_id(&self) -> AttrValue {
        (*self.content_id).clone()
    }

    pub(crate) fn trigger(&self) -> Option<Element> {
        self.trigger.borrow().cast()
    }

    /// Makes the user's ref, or else the overlay's own, the trigger's.
    pub(crate) fn trigger_ref(&self, user: &Option<NodeRef>) -> NodeRef {
        if let Some(user) = user {
            self.trigger.replace(user.clone());
        }
        self.trigger.borrow().clone()
    }

    pub(crate) fn layer(&self, kind: LayerKind) -> LayerOptions {
        let (this, trigger) = (self.clone(), self.clone());
        LayerOptions::new(kind, Callback::from(move |reason| this.set(false, reason)))
            .trigger(Callback::from(move |()| trigger.trigger()))
    }

    /// The attributes of a button that opens a popup of this kind.
    pub(crate) fn trigger_attrs(&self, popup: bowyer_primitives::Popup) -> Attrs {
        let aria = Aria::new()
            .has_popup(popup)
            .expanded(self.is_open())
            .controls(self.is_open().then(|| self.content_id()));
        Attrs::from(aria).flag("data-open", self.is_open())
    }
}

#[hook]
pub(crate) fn use_overlay(
    open: Option<bool>,
    default_open: bool,
    onchange: &Callback<Change<bool>>,
) -> OverlayHandle {
    let id = use_id();
    OverlayHandle {
        open: use_controllable(open, default_open, onchange.clone()),
        content_id: use_state_eq(|| id.part("content").into()),
        trigger: use_mut_ref(NodeRef::default),
        id,
    }
}
