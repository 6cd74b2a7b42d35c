//! Where tabs are in their list.

use bowyer_primitives::{Value, ValueChange, dom};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::tabs::state::seat::Side;
use crate::tabs::state::store::Store;

pub(crate) const DIRECTION: &str = "data-activation-direction";

/// A tab's extent along one axis, in the pixels that an absolutely positioned child of the list uses.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Span {
    pub(crate) start: f64,
    pub(crate) size: f64,
    /// From the tab's far edge to the list's.
    pub(crate) end: f64,
}

impl Span {
    pub(crate) fn middle(self) -> f64 {
        self.start + self.size / 2.0
    }

    /// The span that lies this share of the way to another.
    pub(crate) fn toward(self, other: Self, share: f64) -> Self {
        let mix = |own: f64, other: f64| own + (other - own) * share;
        Self {
            start: mix(self.start, other.start),
            size: mix(self.size, other.size),
            end: mix(self.end, other.end),
        }
    }
}

/// A tab's horizontal and vertical span, if it is drawn.
///
/// Client rectangles keep fractions but include transforms, and offsets are the reverse. So the
/// rectangle is unscaled, and the offsets stand in where the two disagree, as under a rotation.
pub(crate) fn measure(list: &Element, tab: &Element) -> Option<[Span; 2]> {
    let (list, tab): (&HtmlElement, &HtmlElement) = (list.unchecked_ref(), tab.unchecked_ref());
    if tab.offset_width() == 0 && tab.offset_height() == 0 {
        return None;
    }
    let (outer, inner) = (list.get_bounding_client_rect(), tab.get_bounding_client_rect());
    let offset = offset_within(list, tab);
    let scrolled = scroll_position(list);
    let axes = [
        ("width", outer.width(), inner.left() - outer.left(), inner.width()),
        ("height", outer.height(), inner.top() - outer.top(), inner.height()),
    ];
    let rounded = [
        [list.offset_width(), list.client_width(), list.client_left(), tab.offset_width()],
        [list.offset_height(), list.client_height(), list.client_top(), tab.offset_height()],
    ];
    Some(std::array::from_fn(|axis| {
        let (property, drawn_length, drawn_start, drawn_size) = axes[axis];
        let [length, inside, border, size] = rounded[axis].map(f64::from);
        let exact_length = near(js_sys::parse_float(&dom::computed_style(list, property)), length);
        let scale = if (drawn_length - exact_length).abs() < 0.1 {
            1.0
        } else {
            drawn_length / exact_length
        };
        let start = drawn_start / scale - border + scrolled[axis];
        let start = offset.map_or(start, |offset| near(start, offset[axis].into()));
        let size = near(drawn_size / scale, size);
        Span { start, size, end: exact_length - (length - inside) - start - size }
    }))
}

/// `exact` if it is what was rounded, and otherwise `rounded`.
fn near(exact: f64, rounded: f64) -> f64 {
    if (exact - rounded).abs() < 1.5 { exact } else { rounded }
}

fn offset_within(list: &HtmlElement, tab: &HtmlElement) -> Option<[i32; 2]> {
    let (mut offset, mut element) = ([0, 0], tab.clone());
    loop {
        offset = [offset[0] + element.offset_left(), offset[1] + element.offset_top()];
        element = element.offset_parent()?.unchecked_into();
        if element == *list {
            return Some(offset);
        }
    }
}

/// web-sys rounds these.
pub(crate) fn scroll_position(list: &Element) -> [f64; 2] {
    ["scrollLeft", "scrollTop"].map(|name| {
        js_sys::Reflect::get(list, &name.into()).ok().and_then(|at| at.as_f64()).unwrap_or(0.0)
    })
}

/// Scrolls the list, and nothing around it, until the tab shows.
pub(crate) fn reveal(list: &Element, tab: &Element) {
    if list.scroll_width() <= list.client_width() && list.scroll_height() <= list.client_height() {
        return;
    }
    let Some(spans) = measure(list, tab) else { return };
    let scrolled = scroll_position(list);
    let [left, top] = [0, 1].map(|axis| {
        let (before, after) =
            (spans[axis].start - scrolled[axis], spans[axis].end + scrolled[axis]);
        // A sliver of the neighbour shows that there is more.
        let margin = ((before + after) / 2.0).clamp(0.0, 24.0);
        (before - margin).min(0.0) - (after - margin).min(0.0)
    });
    list.scroll_by_with_x_and_y(left, top);
}

/// Which way on the screen a switch went.
pub(crate) fn direction(store: &Store, switch: &ValueChange) -> &'static str {
    let position = |value: &Option<Value>| store.find(Side::Tab, value.as_ref())?.position.get();
    let (Some(from), Some(to), Some(list)) =
        (position(&switch.previous), position(&switch.value), store.list_element())
    else {
        return "none";
    };
    match (store.config().is_vertical(), to > from) {
        (true, true) => "bottom",
        (true, false) => "top",
        (false, forward) if forward != dom::is_rtl(&list) => "right",
        (false, _) => "left",
    }
}
