//! The table itself, once the type of its rows is out of the way.

use std::collections::HashSet;
use std::ops::Range;
use std::rc::Rc;

use bowyer_primitives::{
    Aria, Attrs, Reason, UseControllableHandle, Value, VirtualList, dom, translatable,
    use_announcer, use_effect_on_change, use_id, use_virtualizer,
};
use web_sys::Element;
use yew::prelude::*;

use super::body::Body;
use super::column::{Head, Kind};
use super::keys::Cursor;
use super::lines::Lines;
use super::model::Model;
use super::widths::{ColumnWidths, Widths};
use crate::grid::{
    Grid, GridBody, GridColumnHeader, GridHead, GridProps, GridRow, GridSelectAll, RowSelection,
};
use crate::support::words::{Word, use_words};

pub(super) struct View<Start> {
    /// All but those that depend on what is drawn.
    pub(super) grid: GridProps,
    pub(super) model: Model,
    pub(super) heads: Rc<[Head]>,
    pub(super) rows: Range<usize>,
    /// When this changes, the view goes back to the top.
    pub(super) start: Start,
    pub(super) selected: UseControllableHandle<Vec<Value>>,
    /// Whether a selected key leaves the selection with its row.
    pub(super) drops_lost_keys: bool,
    pub(super) expanded: UseControllableHandle<Vec<Value>>,
    pub(super) widths: UseControllableHandle<ColumnWidths>,
    pub(super) is_resizable: bool,
    pub(super) onrangechange: Option<Callback<Range<usize>>>,
}

#[hook]
pub(super) fn use_view<Start>(view: View<Start>) -> Html
where
    Start: PartialEq + 'static,
{
    let View { grid, model, heads, rows, selected, expanded, is_resizable, onrangechange, .. } =
        view;
    let (words, table, hint, virtualizer) =
        (use_words(), use_node_ref(), use_id(), use_virtualizer());
    let data = Rc::as_ptr(&model.rows).cast::<()>();
    // The memos hold the rows, so that no others can get their address.
    let open = use_memo((data, (*expanded).clone()), |(_, keys)| {
        (Rc::new(indices_of(&model, keys)), model.rows.clone())
    });
    let row_values = use_memo(data, |_| {
        let rows = model.rows.clone();
        Callback::from(move |()| Vec::from_iter(rows.keys().iter().map(|(_, key)| key.clone())))
    });
    let lines = Lines { rows: rows.clone(), expanded: open.0.clone() };
    let (pruned, present) = (view.drops_lost_keys.then(|| selected.clone()), model.rows.clone());
    use_effect_on_change(data, move |_| {
        if let Some(selected) = pruned.filter(|selected| !selected.is_empty()) {
            let keys = HashSet::<&Value>::from_iter(present.keys().iter().map(|(_, key)| key));
            selected.set(
                selected.current().into_iter().filter(|key| keys.contains(key)).collect(),
                Reason::Removed,
            );
        }
    });
    let (announcer, said) = (use_announcer(), words.clone());
    let is_several = grid.selection == RowSelection::Multiple;
    let onchange = Callback::from({
        let selected = selected.clone();
        move |change: bowyer_primitives::ValuesChange| {
            // One row says its own state. Many at once are mostly out of sight.
            if is_several && change.value.len().abs_diff(change.previous.len()) > 1 {
                announcer.polite(&said.count(Word::Selected, change.value.len()));
            }
            selected.set(change.value, change.reason);
        }
    });

    let has_checkboxes = grid.selection != RowSelection::None;
    let widths = Widths {
        chosen: view.widths,
        heads: heads.clone(),
        has_checkboxes,
        drag: use_ref(Default::default),
    };
    use_effect_with((table.clone(), widths.least_total()), |(table, least)| {
        table.cast().inspect(|table| dom::set_style(table, "min-inline-size", &dom::px(*least)));
    });
    let cursor = Cursor {
        table: table.clone(),
        virtualizer: virtualizer.clone(),
        lines: lines.clone(),
        awaited: use_ref(Default::default),
        name: model.name.clone(),
        typeahead: use_ref(Default::default),
    };
    let (loaded, restarted, pressed) = (cursor.clone(), cursor.clone(), cursor.awaited.clone());
    use_effect_on_change(view.start, move |_| {
        restarted.awaited.take();
        restarted
            .table
            .cast::<Element>()
            .and_then(|table| table.parent_element())
            .inspect(|frame| frame.set_scroll_top(0));
    });
    use_effect_on_change(data, move |_| dom::after_render(move || _ = loaded.arrive()));

    let header = |(column, head): (usize, &Head)| {
        let resizes = is_resizable && head.kind == Kind::Data;
        let title =
            if head.kind == Kind::Details { words.get(Word::Details) } else { head.title.clone() };
        let (attrs, trailing) = if resizes {
            (widths.header_attrs(column, &words), Some(widths.handle(column)))
        } else {
            Default::default()
        };
        html! {
            <GridColumnHeader sort_by={head.is_sortable.then(|| head.id.clone())} numeric={head.is_numeric} {attrs} {trailing}>
                <span class={if head.kind == Kind::Data { "bw-column-title" } else { "bw-visually-hidden" }}>{ translatable(title) }</span>
            </GridColumnHeader>
        }
    };
    let row_count = model.rows.total().map_or("-1".into(), |total| lines.of_row(total).to_string());
    let body =
        Body { model, heads: heads.clone(), lines, has_checkboxes, expanded, words: words.clone() };
    let children = html! {
        <>
            { widths.columns() }
            <GridHead>
                <GridRow index={0}>
                    if has_checkboxes { <GridSelectAll /> }
                    <>{ for heads.iter().enumerate().map(header) }</>
                </GridRow>
            </GridHead>
            <GridBody>
                <VirtualList count={rows.len()} row={move |index| body.row(rows.start + index)} gap_tag="tr" {virtualizer} {onrangechange} />
            </GridBody>
        </>
    };
    let attrs =
        Attrs::from(Aria::new().described_by(is_resizable.then(|| AttrValue::from(hint.clone()))))
            .attr("aria-rowcount", row_count)
            .onkeydown(move |key: KeyboardEvent| _ = cursor.key_down(&key))
            .onpointerdown(move |_| pressed.set(None));
    let (value, row_values) = (Some((*selected).clone()), Some((*row_values).clone()));
    let grid = GridProps {
        value,
        onchange,
        row_values,
        attrs,
        node_ref: Some(table),
        sticky_header: true,
        children,
        ..grid
    };
    html! { <><Grid ..grid /><span id={hint} hidden=true>{ translatable(words.get(Word::ResizeHint)) }</span></> }
}

fn indices_of(model: &Model, keys: &[Value]) -> Vec<usize> {
    if keys.is_empty() {
        return Vec::new();
    }
    let keys = HashSet::<&Value>::from_iter(keys);
    model
        .rows
        .keys()
        .iter()
        .filter(|(_, key)| keys.contains(key))
        .map(|&(index, _)| index)
        .collect()
}
