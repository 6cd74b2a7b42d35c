use std::str::FromStr;

use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent};

use crate::Value;

/// What an `onchange` callback receives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change<T> {
    /// The new value. A controlled component shows it once its owner passes it back.
    pub value: T,
    /// The value before.
    pub previous: T,
    /// Why it changed.
    pub reason: Reason,
}

/// A change of a widget that selects one value, or with `None` nothing.
pub type ValueChange = Change<Option<Value>>;

/// A change of a widget that selects any number of values.
pub type ValuesChange = Change<Vec<Value>>;

impl<T> Change<T> {
    /// A change from `previous` to `value`.
    pub fn new(value: T, previous: T, reason: Reason) -> Self {
        Self { value, previous, reason }
    }
}

impl ValueChange {
    /// The new value as a number or an enum of yours, if there is one and it parses.
    pub fn parse<T: FromStr>(&self) -> Option<T> {
        self.value.as_ref()?.parse().ok()
    }
}

/// Why something changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// A click or a tap.
    Pointer,
    /// A key, or a click that no pointer made.
    Keyboard,
    /// The Escape key.
    Escape,
    /// A press outside.
    Outside,
    /// Focus arrived or left.
    Focus,
    /// A native control changed, which does not tell how.
    Input,
    /// Its form was reset.
    Reset,
    /// A call from the app's code.
    Programmatic,
    /// An item arrived where there was none.
    Added,
    /// The item is not there, or not any more.
    Removed,
    /// The item is disabled.
    Disabled,
}

impl Reason {
    /// The reason behind a click: browsers also send one for Enter and Space.
    pub fn of_click(click: &Event) -> Self {
        match click.dyn_ref::<MouseEvent>() {
            Some(click) if click.detail() > 0 => Self::Pointer,
            _ => Self::Keyboard,
        }
    }

    /// Its name in lower case, as DOM events carry it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Pointer => "pointer",
            Self::Keyboard => "keyboard",
            Self::Escape => "escape",
            Self::Outside => "outside",
            Self::Focus => "focus",
            Self::Input => "input",
            Self::Reset => "reset",
            Self::Programmatic => "programmatic",
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Disabled => "disabled",
        }
    }
}
