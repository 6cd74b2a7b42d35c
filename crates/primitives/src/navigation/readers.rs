//! What only some widgets read from the DOM. The option that needs each names it, so that an app links no other.

use std::ops::Range;

use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::dom;

type Cells = (fn(&Array, usize) -> Range<usize>, fn(&Element) -> usize, fn(&Element) -> usize);

pub(super) static CELLS: Cells = (row, column, row_span);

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
    let Some((row, cell)) = cell.and_then(|cell| Some((cell.parent_element()?, cell))) else {
        return 0;
    };
    // A cell that spans rows pushes those below it aside, so then every row above counts.
    let section = row
        .parent_element()
        .filter(|section| dom::find_all(section, ":scope > * > [rowspan]").next().is_some());
    let first = section.and_then(|section| section.first_element_child()).unwrap_or(row);
    // For each column, the first row in which it is free.
    let mut free_from: Vec<usize> = Vec::new();
    for (line, row) in siblings(Some(first)).enumerate() {
        let mut column = 0;
        for each in siblings(row.first_element_child()) {
            column += free_from.iter().skip(column).take_while(|&&free| free > line).count();
            if each == cell {
                return column;
            }
            let end = column + span(&each, "colspan");
            free_from.resize(end.max(free_from.len()), 0);
            free_from[column..end].fill(line + span(&each, "rowspan"));
            column = end;
        }
    }
    0
}

fn siblings(first: Option<Element>) -> impl Iterator<Item = Element> {
    std::iter::successors(first, Element::next_element_sibling)
}

fn span(cell: &Element, attribute: &str) -> usize {
    cell.get_attribute(attribute)
        .and_then(|span| span.parse::<u16>().ok())
        .map_or(1, usize::from)
        .max(1)
}

fn row_span(item: &Element) -> usize {
    dom::closest(item, "td, th").map_or(1, |cell| span(&cell, "rowspan"))
}
