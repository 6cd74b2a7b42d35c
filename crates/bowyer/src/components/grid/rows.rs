use bowyer_primitives::{Aria, Attrs, ValueProp, use_is_selected};
use yew::prelude::*;

use super::selecting::Rows;
use crate::support::part::classed;

part_props! {
    /// The props of [`GridRow`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct GridRowProps {
        /// Its position from 0 among all the rows, the header's included, if only some are rendered.
        #[prop_or_default]
        pub index: Option<usize>,
        /// What selecting it, or acting on it, reports.
        #[prop_or_default]
        pub value: ValueProp,
        /// Keeps it from being selected or acted on.
        #[prop_or_default]
        pub disabled: bool,
        /// The cells.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A row of a [`Grid`](super::Grid).
#[component]
pub fn GridRow(props: &GridRowProps) -> Html {
    let (rows, value) = (use_context::<Rows>(), props.value.value());
    let rows = rows.filter(|_| value.is_some());
    let selection = rows.as_ref().and_then(|rows| rows.selection.as_ref());
    let own = value.cloned().unwrap_or_else(|| AttrValue::default().into());
    let is_selected = use_is_selected(selection, &own);
    let attrs = classed("bw-grid-row")
        .attr("data-value", value.cloned().map(AttrValue::from))
        .flag("data-selected", is_selected)
        .flag("data-disabled", props.disabled)
        .flag(
            "data-pressable",
            !props.disabled
                && (selection.is_some() || rows.as_ref().is_some_and(|rows| rows.has_action)),
        )
        .aria(
            Aria::new()
                .selected(selection.filter(|_| is_selected || !props.disabled).map(|_| is_selected))
                .row_index(props.index.map(|index| index.saturating_add(1))),
        );
    props.common().element("tr", attrs, props.children.clone())
}

part_props! {
    /// The props of [`GridCell`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct GridCellProps {
        /// Makes it the name of its row.
        #[prop_or_default]
        pub header: bool,
        /// Lines it up at the end, with digits of one width.
        #[prop_or_default]
        pub numeric: bool,
        /// How many columns it reaches across.
        #[prop_or_default]
        pub col_span: Option<u16>,
        /// How many rows it reaches down through.
        #[prop_or_default]
        pub row_span: Option<u16>,
        /// Text, or buttons, links and checkboxes.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A cell of a [`Grid`](super::Grid).
#[component]
pub fn GridCell(props: &GridCellProps) -> Html {
    let (tag, attrs) = cell(props.header, props.numeric);
    props.common().element(
        tag,
        spanning(attrs, props.col_span, props.row_span),
        props.children.clone(),
    )
}

/// The tag and the attributes of a cell.
pub(crate) fn cell(is_header: bool, is_numeric: bool) -> (&'static str, Attrs) {
    let attrs = classed("bw-grid-cell bw-focusable")
        .attr("scope", is_header.then_some("row"))
        .flag("data-numeric", is_numeric);
    (if is_header { "th" } else { "td" }, attrs)
}

pub(super) fn spanning(attrs: Attrs, columns: Option<u16>, rows: Option<u16>) -> Attrs {
    let text = |span: Option<u16>| span.map(|span| span.to_string());
    attrs.attr("colspan", text(columns)).attr("rowspan", text(rows))
}
