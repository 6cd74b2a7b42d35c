//! The widths of the columns, and changing them by pointer and by key.

use std::cell::Cell;
use std::rc::Rc;

use bowyer_primitives::{Announcer, Attrs, Reason, UseControllableHandle, Value, dom};
use web_sys::Element;
use yew::prelude::*;

use super::column::{Head, Kind};
use crate::support::part::classed;
use crate::support::words::{Word, Words, fill};

/// The pixel widths that people have given columns, by the columns' ids.
pub type ColumnWidths = Vec<(Value, u32)>;

const LIMITS: [f64; 2] = [56.0, 2000.0];
const STEP: f64 = 16.0;
/// A column with no width gets at least this, and beyond that the table scrolls sideways.
const LEAST_SHARE: u32 = 160;
const CHECKBOX: u32 = 44;

#[derive(Clone)]
pub(super) struct Widths {
    pub(super) chosen: UseControllableHandle<ColumnWidths>,
    pub(super) heads: Rc<[Head]>,
    pub(super) has_checkboxes: bool,
    /// Where a drag began, and the column's width then.
    pub(super) drag: Rc<Cell<Option<[f64; 2]>>>,
}

impl Widths {
    fn of(&self, head: &Head) -> Option<u32> {
        self.chosen.iter().find(|(id, _)| *id == head.id).map(|&(_, width)| width).or(head.width)
    }

    pub(super) fn least_total(&self) -> f64 {
        let all = self.heads.iter().map(|head| self.of(head).unwrap_or(LEAST_SHARE));
        all.chain(self.has_checkboxes.then_some(CHECKBOX)).map(f64::from).sum()
    }

    /// If every column has a width, the last one of data takes any room that is left.
    pub(super) fn columns(&self) -> Html {
        let are_all_set = self.heads.iter().all(|head| self.of(head).is_some());
        let stretched = self.heads.iter().rposition(|head| are_all_set && head.kind == Kind::Data);
        let widths = self
            .heads
            .iter()
            .enumerate()
            .map(|(index, head)| self.of(head).filter(|_| Some(index) != stretched));
        let all = self.has_checkboxes.then_some(Some(CHECKBOX)).into_iter().chain(widths);
        html! { <colgroup>for width in all { <col width={width.map(|width| width.to_string())} /> }</colgroup> }
    }

    /// The columns before it keep the widths that they have, so that its edge follows the pointer.
    fn set(&self, column: usize, header: &Element, width: f64, reason: Reason) -> u32 {
        let width = width.clamp(LIMITS[0], LIMITS[1]).round() as u32;
        let before = std::iter::successors(
            header.previous_element_sibling(),
            Element::previous_element_sibling,
        );
        let mut chosen = self.chosen.current();
        for (head, cell) in self.heads[..column].iter().rev().zip(before) {
            if head.width.is_none() && chosen.iter().all(|(id, _)| *id != head.id) {
                chosen.push((head.id.clone(), width_of(&cell).round() as u32));
            }
        }
        chosen.retain(|(id, _)| *id != self.heads[column].id);
        chosen.push((self.heads[column].id.clone(), width));
        self.chosen.set(chosen, reason);
        width
    }

    pub(super) fn header_attrs(&self, column: usize, words: &Words) -> Attrs {
        let (this, words) = (self.clone(), words.clone());
        Attrs::new().onkeydown(move |key: KeyboardEvent| {
            let is_asked = key.shift_key() && !(key.ctrl_key() || key.alt_key() || key.meta_key());
            let Some(header) = header_of(&key).filter(|_| is_asked) else { return };
            let Some(is_wider) = dom::arrow_is_forward(&key.key(), &header) else { return };
            key.prevent_default();
            let width = this.set(
                column,
                &header,
                width_of(&header) + if is_wider { STEP } else { -STEP },
                Reason::Keyboard,
            );
            Announcer::default().polite(&fill(
                &words.count(Word::ColumnWidth, width as usize),
                &[("name", &this.heads[column].title)],
            ));
        })
    }

    /// A double click on it gives the column its first width back.
    pub(super) fn handle(&self, column: usize) -> Html {
        let (pressed, moved, reset, ended) =
            (self.drag.clone(), self.clone(), self.clone(), self.drag.clone());
        classed("bw-column-resizer")
            .attr("aria-hidden", "true")
            .onpointerdown(move |press: PointerEvent| {
                if let Some((handle, header)) =
                    dom::target(&press).zip(header_of(&press)).filter(|_| press.button() == 0)
                {
                    press.prevent_default();
                    let _ = handle.set_pointer_capture(press.pointer_id());
                    pressed.set(Some([press.client_x().into(), width_of(&header)]));
                }
            })
            .onpointermove(move |movement: PointerEvent| {
                if let Some(([start, width], header)) = moved.drag.get().zip(header_of(&movement)) {
                    let distance = (f64::from(movement.client_x()) - start)
                        * if dom::is_rtl(&header) { -1.0 } else { 1.0 };
                    moved.set(column, &header, width + distance, Reason::Pointer);
                }
            })
            .on("lostpointercapture", move |_| ended.set(None))
            .ondblclick(move |_| {
                let others = reset
                    .chosen
                    .current()
                    .into_iter()
                    .filter(|(id, _)| *id != reset.heads[column].id);
                reset.chosen.set(others.collect(), Reason::Pointer);
            })
            .into_element("span", NodeRef::default(), Html::default())
    }
}

fn header_of(event: &Event) -> Option<Element> {
    dom::closest(&dom::target(event)?, "th")
}

fn width_of(cell: &Element) -> f64 {
    cell.get_bounding_client_rect().width()
}
