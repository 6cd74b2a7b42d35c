use web_sys::Element;
use yew::Callback;

use super::placement::Placement;
use crate::Reason;

/// How a layer treats the page beneath it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayerKind {
    /// A `<dialog>`. The page is inert and does not scroll, and focus stays inside.
    Modal,
    /// A popover that is dismissed when focus or a press goes elsewhere.
    Popup,
    /// A popover that never holds focus, such as a tooltip.
    Hint,
}

/// How a layer behaves.
#[derive(Clone, PartialEq)]
#[must_use]
pub struct LayerOptions {
    pub(super) kind: LayerKind,
    pub(super) ondismiss: Callback<Reason>,
    pub(super) trigger: Callback<(), Option<Element>>,
    pub(super) placement: Option<Placement>,
    pub(super) onopen: Callback<Element>,
}

impl LayerOptions {
    /// A layer that asks to be closed through `ondismiss`: for [`Reason::Escape`],
    /// [`Reason::Outside`] or [`Reason::Focus`], for [`Reason::Removed`] if what is around it closes or
    /// hides, and for [`Reason::Input`] if the browser closed it.
    pub fn new(kind: LayerKind, ondismiss: Callback<Reason>) -> Self {
        Self {
            kind,
            ondismiss,
            trigger: Callback::from(|()| None),
            placement: None,
            onopen: Callback::noop(),
        }
    }

    /// Finds what opens it. That counts as inside, and gets focus back.
    pub fn trigger(self, trigger: Callback<(), Option<Element>>) -> Self {
        Self { trigger, ..self }
    }

    /// Replaces the callback that is asked to close it.
    pub fn ondismiss(self, ondismiss: Callback<Reason>) -> Self {
        Self { ondismiss, ..self }
    }

    /// Places it beside its trigger.
    pub fn placement(self, placement: Placement) -> Self {
        Self { placement: Some(placement), ..self }
    }

    /// Called with the element once it is shown, to move focus in.
    pub fn onopen(self, onopen: Callback<Element>) -> Self {
        Self { onopen, ..self }
    }
}
