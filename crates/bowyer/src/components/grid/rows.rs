use bowyer_primitives::Aria;
use yew::prelude::*;

use crate::support::part::classed;

part_props! {
    /// The props of [`GridRow`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct GridRowProps {
        /// Its position from 0 among all the rows, the header's included, if only some are rendered.
        #[prop_or_default]
        pub index: Option<usize>,
        /// The cells.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A row of a [`Grid`](super::Grid).
#[component]
pub fn GridRow(props: &GridRowProps) -> Html {
    let attrs = classed("bw-grid-row")
        .aria(Aria::new().row_index(props.index.map(|index| index.saturating_add(1))));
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
        /// Text, or buttons, links and checkboxes.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A cell of a [`Grid`](super::Grid).
#[component]
pub fn GridCell(props: &GridCellProps) -> Html {
    let attrs = classed("bw-grid-cell bw-focusable")
        .attr("scope", props.header.then_some("row"))
        .flag("data-numeric", props.numeric);
    props.common().element(if props.header { "th" } else { "td" }, attrs, props.children.clone())
}
