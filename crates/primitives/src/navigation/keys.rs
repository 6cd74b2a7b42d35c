use web_sys::{Element, KeyboardEvent};

use super::{Axis, Jump, NavigationOptions};
use crate::dom;

/// A key press, apart from the DOM.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct KeyPress {
    /// As in `KeyboardEvent.key`.
    pub key: String,
    /// Whether Shift is held.
    pub shift: bool,
    /// Whether it belongs to something else: a shortcut with Ctrl, Alt or Meta, or an input method.
    pub reserved: bool,
    /// Whether the widget runs from right to left.
    pub rtl: bool,
    /// When it happened, in milliseconds.
    pub time: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Intent {
    Next,
    Previous,
    First,
    Last,
    Type(char),
}

impl KeyPress {
    /// A key with no modifier, in left-to-right text.
    pub fn new(key: &str) -> Self {
        Self { key: key.into(), ..Self::default() }
    }

    pub(super) fn read(event: &KeyboardEvent, container: &Element) -> Self {
        // Windows reports AltGr, which types letters, as Ctrl and Alt.
        let shortcut =
            (event.ctrl_key() || event.alt_key()) && !event.get_modifier_state("AltGraph");
        Self {
            key: event.key(),
            shift: event.shift_key(),
            reserved: shortcut || event.meta_key() || dom::is_composing(event),
            rtl: dom::is_rtl(container),
            time: event.time_stamp(),
        }
    }

    pub(super) fn intent(&self, options: &NavigationOptions) -> Option<Intent> {
        if self.reserved {
            return None;
        }
        let mut letters = self.key.chars();
        if let (Some(letter), None) = (letters.next(), letters.next()) {
            return options.typeahead.then_some(Intent::Type(letter));
        }
        let (x, y) = (options.axis != Axis::Y, options.axis != Axis::X);
        let (ends, pages) = (options.jump != Jump::Never, options.jump == Jump::HomeEndPage);
        let forward = |forward: bool| if forward { Intent::Next } else { Intent::Previous };
        Some(match self.key.as_str() {
            _ if self.shift => return None,
            "ArrowRight" if x => forward(!self.rtl),
            "ArrowLeft" if x => forward(self.rtl),
            "ArrowDown" if y => Intent::Next,
            "ArrowUp" if y => Intent::Previous,
            "Home" if ends => Intent::First,
            "End" if ends => Intent::Last,
            "PageUp" if pages => Intent::First,
            "PageDown" if pages => Intent::Last,
            _ => return None,
        })
    }
}
