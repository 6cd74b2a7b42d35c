//! Selecting rows and acting on them, by key and by pointer.

use bowyer_primitives::navigation::Navigation;
use bowyer_primitives::{Attrs, Reason, Selection, Value, dom};
use web_sys::Element;
use yew::prelude::*;

use super::cells::{column_of, focus_cell};

/// A press on any of these is not one on the row around it.
const CONTROLS: &str = "a[href], button, input, select, textarea, label, summary, dialog, [popover], [contenteditable], [role=button], [role=link], [data-bw-navigation], .bw-input-box, .bw-grid-select";

keywords! {
    /// How many rows of a grid can be selected.
    pub enum RowSelection {
        /// None.
        #[default]
        None = "none",
        /// At most one.
        Single = "single",
        /// Any number.
        Multiple = "multiple",
    }
}

/// What a grid tells its rows.
#[derive(Clone, PartialEq)]
pub(super) struct Rows {
    /// `None` unless rows can be selected.
    pub(super) selection: Option<Selection>,
    pub(super) mode: RowSelection,
    pub(super) has_action: bool,
    pub(super) table: NodeRef,
    pub(super) row_values: Option<Callback<(), Vec<Value>>>,
}

fn value_of(row: &Element) -> Option<Value> {
    row.get_attribute("data-value").filter(|_| !row.has_attribute("data-disabled")).map(Value::from)
}

impl Rows {
    fn drawn(&self) -> Vec<Element> {
        Vec::from_iter(
            self.table.cast().iter().flat_map(|table| {
                dom::find_all(table, ":scope > * > tr[data-value]:not([hidden])")
            }),
        )
    }

    /// The values of the rows that can be selected, in order.
    pub(super) fn values(&self) -> Vec<Value> {
        match &self.row_values {
            Some(all) => all.emit(()),
            None => self.drawn().iter().filter_map(value_of).collect(),
        }
    }

    pub(super) fn toggle(&self, value: Value, extends: bool, reason: Reason) {
        match (&self.selection, self.mode) {
            (Some(selection), RowSelection::Multiple) if extends => {
                selection.extend_to(&self.values(), &value, reason);
            }
            (Some(selection), RowSelection::Single) if !selection.contains(&value) => {
                selection.set(vec![value], reason);
            }
            (Some(selection), _) => selection.toggle(value, reason),
            (None, _) => {}
        }
    }

    fn pressed(&self, event: &Event) -> Option<Value> {
        let row = dom::closest(&dom::target(event)?, &["tr, ", CONTROLS].concat())?;
        let is_own = dom::matches(&row, "tr") && dom::closest(&row, "table") == self.table.cast();
        value_of(&row).filter(|_| is_own && !event.default_prevented())
    }

    pub(super) fn attrs(
        &self,
        navigation: &Navigation,
        onaction: &Option<Callback<Value>>,
    ) -> Attrs {
        let (clicked, pressed, keyed) = (
            (self.clone(), onaction.clone()),
            self.clone(),
            (self.clone(), navigation.clone(), onaction.clone()),
        );
        Attrs::new()
            .onclick(move |click: MouseEvent| clicked.0.click(&click, &clicked.1))
            .onkeydown(move |key: KeyboardEvent| {
                _ = keyed.0.key_down(&key, &keyed.1, &keyed.2).map(|()| key.prevent_default());
            })
            .onmousedown(move |press: MouseEvent| {
                // Shift would select the text in between.
                if press.shift_key()
                    && pressed.mode == RowSelection::Multiple
                    && dom::pressed(&press, "tr").is_some()
                {
                    press.prevent_default();
                }
            })
    }

    fn click(&self, click: &MouseEvent, onaction: &Option<Callback<Value>>) {
        let is_modified = click.shift_key() || click.ctrl_key() || click.meta_key();
        let ends_a_drag = || !is_modified && click.detail() > 0 && dom::is_text_selected();
        let Some(value) = self.pressed(click).filter(|_| !ends_a_drag()) else { return };
        match onaction {
            Some(onaction) if !is_modified || self.selection.is_none() => onaction.emit(value),
            _ => self.toggle(value, click.shift_key(), Reason::of_click(click)),
        }
    }

    /// Gives `Some` if it took the key.
    fn key_down(
        &self,
        key: &KeyboardEvent,
        navigation: &Navigation,
        onaction: &Option<Callback<Value>>,
    ) -> Option<()> {
        let is_free = navigation.owns_key(key)
            && !(key.default_prevented() || key.alt_key() || dom::is_composing(key));
        let item = dom::target(key).filter(|_| is_free)?;
        let value = dom::closest(&item, "tr").and_then(|row| value_of(&row));
        let several = self.selection.as_ref().filter(|_| self.mode == RowSelection::Multiple);
        match (key.key().as_str(), key.ctrl_key() || key.meta_key()) {
            ("a" | "A", true) => several?.toggle_all(self.values(), Reason::Keyboard),
            ("Enter", false)
                if onaction.is_some()
                    && !key.repeat()
                    && dom::matches(&item, "td, th, .bw-grid-select input") =>
            {
                onaction.as_ref()?.emit(value?);
            }
            ("Enter" | " ", false) if self.selection.is_some() && dom::matches(&item, "td, th") => {
                self.toggle(value?, key.shift_key(), Reason::Keyboard);
            }
            (name @ ("ArrowDown" | "ArrowUp"), false) if key.shift_key() => {
                self.sweep(several?, &item, value?, name == "ArrowDown");
            }
            _ => return None,
        }
        Some(())
    }

    /// Moves by a row and takes it in, or on the way back lets go of the one that it leaves.
    fn sweep(&self, selection: &Selection, item: &Element, from: Value, down: bool) {
        let all = self.values();
        let next = all
            .iter()
            .position(|own| *own == from)
            .and_then(|at| all.get(at.checked_add_signed(if down { 1 } else { -1 })?));
        let Some((next, row)) = next.and_then(|next| {
            Some((next, self.drawn().into_iter().find(|row| value_of(row).as_ref() == Some(next))?))
        }) else {
            return dom::scroll_into_view(item);
        };
        let mut values = selection.values();
        if values.ends_with(&[next.clone(), from.clone()]) {
            values.pop();
        } else {
            values.retain(|own| *own != from && own != next);
            values.extend([from, next.clone()]);
        }
        focus_cell(&row, column_of(item));
        selection.set(values, Reason::Keyboard);
    }
}
