//! The column of checkboxes that select rows.

use bowyer_primitives::dom::MutationWatcher;
use bowyer_primitives::{
    Change, Reason, Selection, SelectionProps, Value, use_is_selected, use_selected_values,
    use_selection,
};
use yew::prelude::*;

use super::selecting::{RowSelection, Rows};
use crate::choice::Checkbox;
use crate::support::control::FieldScope;
use crate::support::part::{classed, expect_root};
use crate::support::words::{Word, use_words};

/// These belong to no field or group that the grid is in.
fn apart(checkbox: Html) -> Html {
    html! { <ContextProvider<FieldScope> context={FieldScope::default()}>{ checkbox }</ContextProvider<FieldScope>> }
}

part_props! {
    /// The props of [`GridSelectAll`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct GridSelectAllProps {}
}

/// The header of a [`Grid`](super::Grid)'s column of checkboxes. Among several rows, it selects all or none.
#[component]
pub fn GridSelectAll(props: &GridSelectAllProps) -> Html {
    let (rows, words) = (use_context::<Rows>(), use_words());
    let rows = expect_root(rows, "<GridSelectAll>", "Grid");
    let nothing = use_selection(SelectionProps::multiple(&None, &[], &Callback::noop()));
    let selection = rows.selection.clone().unwrap_or(nothing);
    let is_any = !use_selected_values(&selection).is_empty();
    let [is_all, is_some] = use_extent(&rows, &selection, is_any);
    let content = if rows.mode == RowSelection::Multiple {
        let onchange = move |change: Change<bool>| {
            if change.reason != Reason::Reset {
                selection.toggle_all(rows.values(), change.reason);
            }
        };
        apart(
            html! { <Checkbox checked={is_all} mixed={is_some && !is_all} {onchange}><span class="bw-visually-hidden">{ words.get(Word::SelectAll) }</span></Checkbox> },
        )
    } else {
        html! { <span class="bw-visually-hidden">{ words.fill(Word::SelectRow, &[("name", "")]) }</span> }
    };
    props.common().element(
        "th",
        classed("bw-grid-select bw-grid-header bw-grid-cell bw-focusable").attr("scope", "col"),
        content,
    )
}

/// Whether all rows are selected, and whether any are. They can be counted only once they have rendered.
#[hook]
fn use_extent(rows: &Rows, selection: &Selection, is_any: bool) -> [bool; 2] {
    let extent = use_state_eq(|| [false; 2]);
    let (rows, selection, set) = (rows.clone(), selection.clone(), extent.setter());
    use_effect(move || {
        let table = rows.table.cast().filter(|_| is_any && rows.row_values.is_none());
        let count = move || {
            let all = if is_any { rows.values() } else { Vec::new() };
            let selected = all.iter().filter(|value| selection.contains(value)).count();
            set.set([selected == all.len() && selected > 0, selected > 0]);
        };
        count();
        let watcher = table.map(|table| {
            let watcher = MutationWatcher::new(move |_| count());
            watcher.watch_tree(&table, &["data-value", "data-disabled"]);
            watcher
        });
        move || drop(watcher)
    });
    *extent
}

part_props! {
    /// The props of [`GridSelectCell`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct GridSelectCellProps {
        /// The `value` of its row.
        pub value: Value,
        /// What the row is called, for the checkbox's name. Left out, that is its value.
        #[prop_or_default]
        pub name: Option<AttrValue>,
        /// Turns it off, as for a row that is.
        #[prop_or_default]
        pub disabled: bool,
    }
}

/// A cell with a checkbox that selects its row. With Shift, it selects all from the last one chosen.
#[component]
pub fn GridSelectCell(props: &GridSelectCellProps) -> Html {
    let (rows, words, extends) = (use_context::<Rows>(), use_words(), use_mut_ref(|| false));
    let rows = expect_root(rows, "<GridSelectCell>", "Grid");
    let checked = use_is_selected(rows.selection.as_ref(), &props.value);
    let (value, noted) = (props.value.clone(), extends.clone());
    let onchange = move |change: Change<bool>| {
        if change.reason != Reason::Reset {
            rows.toggle(value.clone(), extends.take() && change.value, change.reason);
        }
    };
    // The change does not tell of Shift, and not every browser passes it on to the click that a key or a label makes.
    let (keyed, pressed) = (noted.clone(), noted.clone());
    let attrs = classed("bw-grid-select bw-grid-cell bw-focusable")
        .onkeydown(move |key: KeyboardEvent| _ = keyed.replace(key.shift_key()))
        .onmousedown(move |press: MouseEvent| _ = pressed.replace(press.shift_key()))
        .onclick(move |click: MouseEvent| *noted.borrow_mut() |= click.shift_key());
    let aria_label = words
        .fill(Word::SelectRow, &[("name", props.name.as_deref().unwrap_or(props.value.as_str()))]);
    props.common().element(
        "td",
        attrs,
        apart(html! { <Checkbox {checked} disabled={props.disabled} {aria_label} {onchange} /> }),
    )
}
