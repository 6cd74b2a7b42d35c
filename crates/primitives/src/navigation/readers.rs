//! What only some widgets read from the DOM. The option that needs each names it, so that an app links no other.

use std::ops::Range;

use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::dom;

type Cells = (fn(&Array, usize) -> Range<usize>, fn(&Element) -> usize);

pub(super) static CELLS: Cells = (row, column);

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Readers {
    pub(super) label: Option<fn(&Element, &str) -> bool>,
    /// A reference, since the optimiser fills the spare half of an absent pair with `column`, and so links it.
    pub(super) cells: Option<&'static Cells>,
}

// They follow from other options, which are compared.
impl PartialEq for Readers {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

pub(super) fn label_starts_with(item: &Element, typed: &str) -> bool {
    dom::fold(&dom::label_of(item)).starts_with(&dom::fold(typed))
}

fn row(items: &Array, index: usize) -> Range<usize> {
    let item = |index: usize| items.get(index as u32).unchecked_into::<Element>();
    let row = dom::closest(&item(index), "tr, [role=row]");
    let is_inside =
        |other: &usize| row.as_ref().is_some_and(|row| row.contains(Some(&item(*other))));
    index - (0..index).rev().take_while(is_inside).count()
        ..index + 1 + (index + 1..items.length() as usize).take_while(is_inside).count()
}

fn column(item: &Element) -> usize {
    let cell = dom::closest(item, "td, th, [role=gridcell], [role=columnheader], [role=rowheader]");
    let before = std::iter::successors(
        cell.and_then(|cell| cell.previous_element_sibling()),
        Element::previous_element_sibling,
    );
    before
        .map(|cell| {
            cell.get_attribute("colspan")
                .and_then(|span| span.parse::<u16>().ok())
                .map_or(1, usize::from)
        })
        .sum()
}
