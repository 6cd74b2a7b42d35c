//! A tab's or a panel's place in the store.

use std::cell::{Cell, RefCell};

use bowyer_primitives::{Value, dom};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Tab,
    Panel,
}

impl Side {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Tab => "tab",
            Self::Panel => "panel",
        }
    }

    pub(crate) fn other(self) -> Self {
        match self {
            Self::Tab => Self::Panel,
            Self::Panel => Self::Tab,
        }
    }
}

/// What a part's props tell the store.
#[derive(Clone, PartialEq)]
pub(crate) struct Claim {
    pub(crate) value: Option<Value>,
    pub(crate) id: Option<AttrValue>,
    pub(crate) node: NodeRef,
    pub(crate) disabled: bool,
}

/// What the store tells a part. The part renders again only when this changes.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct View {
    pub(crate) value: Option<Value>,
    pub(crate) selected: bool,
    pub(crate) partner: Partner,
}

/// The id of the panel of a tab, or of the tab of a panel.
#[derive(Clone, Default, PartialEq)]
pub(crate) enum Partner {
    #[default]
    Missing,
    Derived,
    Custom(AttrValue),
}

pub(crate) struct Seat {
    pub(crate) side: Side,
    /// Written on the element, to find the seats in the DOM's order.
    pub(crate) key: usize,
    pub(crate) claim: RefCell<Claim>,
    pub(crate) position: Cell<Option<usize>>,
    /// Whether an earlier part has the same value.
    pub(crate) duplicate: Cell<bool>,
    pub(crate) vacated: Cell<bool>,
    pub(crate) view: RefCell<View>,
    pub(crate) rerender: Callback<()>,
}

impl Seat {
    pub(crate) fn value(&self) -> Option<Value> {
        let value =
            self.claim.borrow().value.clone().or_else(|| self.position.get().map(Value::from));
        value.filter(|_| !self.duplicate.get())
    }

    pub(crate) fn element(&self) -> Option<web_sys::Element> {
        self.claim.borrow().node.cast()
    }

    /// A field that is removed while it has focus gets no blur event, and would not save.
    pub(crate) fn release_focus(&self) {
        if let Some(focused) =
            self.element().filter(dom::has_focus_within).and_then(|_| dom::active())
        {
            let _ = focused.unchecked_into::<HtmlElement>().blur();
        }
    }

    pub(crate) fn is_disabled(&self) -> bool {
        self.claim.borrow().disabled
    }
}
