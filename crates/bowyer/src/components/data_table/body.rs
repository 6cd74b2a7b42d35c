//! Draws one row, with its details.

use std::rc::Rc;

use bowyer_primitives::{
    Aria, Attrs, Availability, Reason, UseControllableHandle, Value, translatable,
};
use yew::prelude::*;

use super::column::{Head, Kind};
use super::lines::Lines;
use super::model::Model;
use crate::grid::rows::cell;
use crate::grid::{GridRow, GridSelectCell};
use crate::support::icon::{self, icon};
use crate::support::part::classed;
use crate::support::words::{Word, Words};

pub(super) struct Body {
    pub(super) model: Model,
    pub(super) heads: Rc<[Head]>,
    pub(super) lines: Lines,
    pub(super) has_checkboxes: bool,
    pub(super) expanded: UseControllableHandle<Vec<Value>>,
    pub(super) words: Words,
}

impl Body {
    pub(super) fn row(&self, index: usize) -> Html {
        let span = self.heads.len() + usize::from(self.has_checkboxes);
        let Some(key) = self.model.rows.key(index) else {
            return html! { <tr class="bw-row-placeholder" aria-hidden="true">for _ in 0..span { <td class="bw-grid-cell" inert=true /> }</tr> };
        };
        let name = self.model.name.emit(index).unwrap_or_else(|| key.to_string());
        let (line, is_open) =
            (self.lines.of_row(index), self.lines.expanded.binary_search(&index).is_ok());
        let draw = |(column, head): (usize, &Head)| {
            let (tag, attrs) = cell(head.names_row, head.is_numeric);
            let content = match head.kind {
                Kind::Details => self.expander(&key, &name, is_open),
                _ => translatable(self.model.cell.emit((index, column))),
            };
            attrs.flag("data-narrow", head.kind != Kind::Data).into_element(
                tag,
                NodeRef::default(),
                content,
            )
        };
        let details =
            self.heads.iter().position(|head| head.kind == Kind::Details).filter(|_| is_open).map(
                |column| {
                    let content = translatable(self.model.cell.emit((index, column)));
                    cell(false, false).1.attr("colspan", span.to_string()).into_element(
                        "td",
                        NodeRef::default(),
                        content,
                    )
                },
            );
        html! {
            <key={key.as_str()}>
                <GridRow value={&key} index={line}>
                    if self.has_checkboxes {
                        <GridSelectCell value={&key} name={name.clone()} />
                    }
                    <>{ for self.heads.iter().enumerate().map(draw) }</>
                </GridRow>
                if let Some(details) = details {
                    <GridRow class="bw-row-details" index={line + 1} attrs={Attrs::new().flag("data-continues", true)}>{ details }</GridRow>
                }
            </>
        }
    }

    fn expander(&self, key: &Value, name: &str, is_open: bool) -> Html {
        let (expanded, key) = (self.expanded.clone(), key.clone());
        let toggle = move |click: MouseEvent| {
            let mut keys = expanded.current();
            match keys.iter().position(|own| *own == key) {
                Some(index) => drop(keys.remove(index)),
                None => keys.push(key.clone()),
            }
            expanded.set(keys, Reason::of_click(&click));
        };
        classed("bw-row-expander bw-slot bw-focusable")
            .aria(
                Aria::new()
                    .label(self.words.fill(Word::DetailsOf, &[("name", name)]))
                    .expanded(is_open),
            )
            .pressable(Availability::Enabled)
            .onclick(toggle)
            .into_element("button", NodeRef::default(), icon(icon::CHEVRON))
    }
}
