use yew::{AttrValue, NodeRef};

use super::readers::{self, Readers};
use crate::{Orientation, Value};

/// Which arrow keys move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Axis {
    /// Left and right, swapped in right-to-left text.
    X,
    /// Up and down.
    Y,
    /// All four.
    Both,
    /// All four, among cells in rows. Home and End stay in the row, and with Ctrl leave it.
    Grid,
}

impl Axis {
    /// The axis of a widget that runs this way.
    #[inline(always)]
    pub fn along(orientation: Orientation) -> Self {
        if orientation == Orientation::Vertical { Self::Y } else { Self::X }
    }
}

/// Which keys jump to the first and last item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Jump {
    /// None, as where a text field needs them.
    Never,
    /// Home and End.
    HomeEnd,
    /// Home and PageUp, End and PageDown. In a grid, the page keys move ten rows.
    HomeEndPage,
}

/// An item to start at or return to. If there is no such item, or it cannot be reached, the first
/// enabled one stands in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// No item. With a roving tabindex, the first enabled one is still the tab stop.
    Nothing,
    /// The first enabled item.
    FirstEnabled,
    /// The first selected item.
    Selected,
    /// The first checked item.
    Checked,
    /// The item with this value.
    Value(Value),
}

/// How assistive technology learns which item is current.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum FocusMode {
    /// The item has focus, and is the widget's one tab stop.
    Roving,
    /// This element keeps focus, and names the item in `aria-activedescendant`. It is the
    /// container itself, or a field outside it.
    ActiveDescendant(NodeRef),
}

/// How a widget is navigated. Each method names its default.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct NavigationOptions {
    pub(super) items: AttrValue,
    pub(super) ignore: Option<AttrValue>,
    pub(super) focus: FocusMode,
    pub(super) axis: Axis,
    pub(super) wrap: bool,
    pub(super) jump: Jump,
    pub(super) page_size: usize,
    pub(super) by_value: bool,
    pub(super) typeahead: bool,
    pub(super) follow_pointer: bool,
    pub(super) start: Start,
    pub(super) reset_to: Option<Start>,
    pub(super) readers: Readers,
}

impl NavigationOptions {
    /// Navigates the descendants that match a selector, except those of a nested widget.
    pub fn new(items: impl Into<AttrValue>) -> Self {
        Self {
            items: items.into(),
            ignore: None,
            focus: FocusMode::Roving,
            axis: Axis::Both,
            wrap: false,
            jump: Jump::HomeEnd,
            page_size: 0,
            by_value: false,
            typeahead: false,
            follow_pointer: false,
            start: Start::FirstEnabled,
            reset_to: None,
            readers: Readers::default(),
        }
    }

    /// A selector for descendants that hold no items and keep their own keys. None by default.
    pub fn ignore(mut self, selector: impl Into<AttrValue>) -> Self {
        self.ignore = Some(selector.into());
        self
    }

    /// Where focus is. [`FocusMode::Roving`] by default.
    pub fn focus(self, focus: FocusMode) -> Self {
        Self { focus, ..self }
    }

    /// Which arrows move. [`Axis::Both`] by default.
    #[inline(always)]
    pub fn axis(mut self, axis: Axis) -> Self {
        self.readers.cells = (axis == Axis::Grid).then_some(&readers::CELLS);
        Self { axis, ..self }
    }

    /// Whether an arrow at one end goes round to the other. Off by default.
    pub fn wrap(self, wrap: bool) -> Self {
        Self { wrap, ..self }
    }

    /// Which keys jump to the ends. [`Jump::HomeEnd`] by default.
    pub fn jump(self, jump: Jump) -> Self {
        Self { jump, ..self }
    }

    /// How many items PageUp and PageDown move by in a list. By default [`jump`](Self::jump) decides.
    pub fn page_size(self, page_size: usize) -> Self {
        Self { page_size, ..self }
    }

    /// Whether the current item is known by its `data-value` rather than by its element, which Yew
    /// gives to another item when a list without keys changes. Values must then differ. Off by default.
    pub fn by_value(self, by_value: bool) -> Self {
        Self { by_value, ..self }
    }

    /// Whether typing moves to the item that starts with those letters. Off by default.
    pub fn typeahead(mut self, typeahead: bool) -> Self {
        self.readers.label = Some(readers::label_starts_with);
        Self { typeahead, ..self }
    }

    /// Whether moving the pointer over an item makes it current. Off by default.
    pub fn follow_pointer(self, follow_pointer: bool) -> Self {
        Self { follow_pointer, ..self }
    }

    /// The item that is current until something moves. [`Start::FirstEnabled`] by default.
    pub fn start(self, start: Start) -> Self {
        Self { start, ..self }
    }

    /// The item to return to when focus leaves. By default the current item stays.
    pub fn reset_to(mut self, start: Start) -> Self {
        self.reset_to = Some(start);
        self
    }
}
