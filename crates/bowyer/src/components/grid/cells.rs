//! What takes focus in a grid.

use bowyer_primitives::dom;
use web_sys::Element;

/// A control that has no use for the arrow keys takes its cell's place.
pub(crate) const ITEMS: &str = ":is(td, th):not(:has(:is(button:enabled, a[href], [type=checkbox]:enabled))), :is(td, th) :is(button:enabled, a[href], [type=checkbox]:enabled)";

/// How many cells stand before the one that an element is in.
pub(crate) fn column_of(item: &Element) -> usize {
    std::iter::successors(dom::closest(item, "td, th"), Element::previous_element_sibling)
        .count()
        .saturating_sub(1)
}

/// Focuses the cell in a column, or the last if the row has fewer, or the control in that cell.
pub(crate) fn focus_cell(row: &Element, column: usize) {
    let Some(cell) = dom::find_all(row, ":scope > *").take(column + 1).last() else { return };
    let item = dom::find_all(&cell, ITEMS).find(dom::is_visible).unwrap_or(cell);
    dom::focus_any(&item);
    dom::scroll_into_view(&item);
}
