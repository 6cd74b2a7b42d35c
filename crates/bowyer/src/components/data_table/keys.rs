//! Moves up and down by number, since the next row may not be drawn or even loaded.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use bowyer_primitives::navigation::Navigator;
use bowyer_primitives::{Virtualizer, dom};
use web_sys::Element;
use yew::prelude::*;

use super::lines::Lines;
use super::typeahead::Names;
use crate::grid::cells::{ITEMS, column_of, focus_cell};

#[derive(Clone)]
pub(super) struct Cursor {
    pub(super) table: NodeRef,
    pub(super) virtualizer: Virtualizer,
    pub(super) lines: Lines,
    /// The line and the column that keys have led to, until focus can go there.
    pub(super) awaited: Rc<Cell<Option<(usize, usize)>>>,
    pub(super) name: Callback<usize, Option<String>>,
    pub(super) typeahead: Rc<RefCell<Navigator<usize>>>,
}

impl Cursor {
    pub(super) fn key_down(&self, key: &KeyboardEvent) -> Option<()> {
        let is_own = |item: &Element| {
            dom::matches(item, ITEMS)
                && dom::closest(item, &["[data-bw-navigation], ", dom::LAYERS].concat())
                    == self.table.cast()
        };
        let is_letter = key.key().chars().count() == 1;
        let is_reserved = key.default_prevented()
            || key.shift_key() && !is_letter
            || key.alt_key()
            || key.meta_key()
            || dom::is_composing(key);
        let item = dom::target(key).filter(|item| !is_reserved && is_own(item))?;
        let line = || {
            dom::closest(&item, "tr")?
                .get_attribute("aria-rowindex")?
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
        };
        let (from, column) = self.awaited.get().or_else(|| Some((line()?, column_of(&item))))?;
        let (steps, column) = match (key.key().as_str(), key.ctrl_key()) {
            ("ArrowDown", false) => (1, column),
            ("ArrowUp", false) => (-1, column),
            ("PageDown", false) => (10, column),
            ("PageUp", false) => (-10, column),
            ("End", true) => (isize::MAX, usize::from(u16::MAX)),
            ("Home", true) => (isize::MIN, 0),
            (_, false) if is_letter && from > 0 => {
                let names = Names { rows: &self.lines.rows, name: &self.name };
                let row =
                    names.search(&mut self.typeahead.borrow_mut(), self.lines.row_at(from), key)?;
                (self.lines.of_row(row).wrapping_sub(from).cast_signed(), column)
            }
            _ => return None,
        };
        key.prevent_default();
        let line = self.lines.step(from, steps);
        self.awaited.set(Some((line, column)));
        if self.arrive().is_none() || line == 0 && !self.lines.rows.is_empty() {
            let (this, row) = (
                self.clone(),
                if line == 0 { 0 } else { self.lines.row_at(line) - self.lines.rows.start },
            );
            self.virtualizer.scroll_to_then(row, move || _ = this.arrive());
        }
        Some(())
    }

    /// Focuses the cell that is awaited, if it is there and focus has not left meanwhile.
    pub(super) fn arrive(&self) -> Option<()> {
        let (line, column) = self.awaited.take()?;
        let table = self.table.cast().filter(dom::has_focus_within)?;
        let row =
            dom::find_all(&table, &format!(":scope > * > [aria-rowindex='{}']", line + 1)).next();
        self.awaited.set(row.is_none().then_some((line, column)));
        row.map(|row| focus_cell(&row, column))
    }
}
