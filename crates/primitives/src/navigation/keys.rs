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
    /// Whether Ctrl is held.
    pub control: bool,
    /// Whether it belongs to something else: a shortcut with Alt or Meta, or an input method.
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
    /// In a list: this many items on, or back.
    Page(usize, bool),
    /// In a grid: this many rows down, or up.
    Rows(usize, bool),
    /// In a grid: along the row, by one cell or to its end.
    InRow {
        forward: bool,
        to_end: bool,
    },
}

impl KeyPress {
    /// A key with no modifier, in left-to-right text.
    pub fn new(key: &str) -> Self {
        Self { key: key.into(), ..Self::default() }
    }

    pub(super) fn read(event: &KeyboardEvent, container: &Element) -> Self {
        // Windows reports AltGr, which types letters, as Ctrl and Alt.
        let is_typing = event.get_modifier_state("AltGraph");
        Self {
            key: event.key(),
            shift: event.shift_key(),
            control: event.ctrl_key() && !is_typing,
            reserved: event.alt_key() && !is_typing || event.meta_key() || dom::is_composing(event),
            rtl: dom::is_rtl(container),
            time: event.time_stamp(),
        }
    }

    fn in_grid(&self, options: &NavigationOptions) -> Option<Intent> {
        const PAGE: usize = 10;
        Some(match (self.key.as_str(), self.control) {
            (key @ ("ArrowRight" | "ArrowLeft"), false) => {
                Intent::InRow { forward: (key == "ArrowRight") != self.rtl, to_end: false }
            }
            (key @ ("ArrowDown" | "ArrowUp"), false) => Intent::Rows(1, key == "ArrowDown"),
            _ if options.jump == Jump::Never => return None,
            (key @ ("End" | "Home"), false) => {
                Intent::InRow { forward: key == "End", to_end: true }
            }
            (key @ ("PageDown" | "PageUp"), false) if options.jump == Jump::HomeEndPage => {
                Intent::Rows(PAGE, key == "PageDown")
            }
            ("Home", true) => Intent::First,
            ("End", true) => Intent::Last,
            _ => return None,
        })
    }

    pub(super) fn intent(&self, options: &NavigationOptions) -> Option<Intent> {
        if options.axis == Axis::Grid && !self.reserved && !self.shift {
            return self.in_grid(options);
        }
        if self.reserved || self.control {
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
            key @ ("PageUp" | "PageDown") if options.page_size > 0 => {
                Intent::Page(options.page_size, key == "PageDown")
            }
            "PageUp" if pages => Intent::First,
            "PageDown" if pages => Intent::Last,
            _ => return None,
        })
    }
}
