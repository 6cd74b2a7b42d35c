use bowyer_primitives::navigation::{Axis, Jump, Navigation, NavigationOptions};
use bowyer_primitives::{
    Aria, Change, Role, SelectionProps, Value, ValuesChange, dom, use_controllable, use_navigation,
    use_selection,
};
use yew::prelude::*;

use super::cells::ITEMS;
use super::selecting::{RowSelection, Rows};
use super::sort::{GridSort, Scope};
use super::status::use_status;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    #[lenient(GridPropsBuilder)]
    /// The props of [`Grid`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct GridProps {
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The id of visible text that names it.
        #[prop_or_default]
        pub aria_labelledby: Option<AttrValue>,
        /// How it is sorted, if you control that. `None` is unsorted.
        #[prop_or_default]
        pub sort: GridSortProp,
        /// How it is sorted at first, if you do not.
        #[prop_or_default]
        pub default_sort: Option<GridSort>,
        /// Called when a header is pressed. You sort the rows.
        #[prop_or_default]
        pub onsortchange: Callback<Change<Option<GridSort>>>,
        /// How many rows can be selected. Give each a `value`.
        #[prop_or_default]
        pub selection: RowSelection,
        /// The selected rows, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<Value>>,
        /// The rows that are selected at first, if you do not.
        #[prop_or_default]
        pub default_value: Vec<Value>,
        /// Called when the selection changes.
        #[prop_or_default]
        pub onchange: Callback<ValuesChange>,
        /// Called with a row's value on a click or Enter, unless a control or a layer in the row takes that.
        #[prop_or_default]
        pub onaction: Option<Callback<Value>>,
        /// Keeps the head in view while the rows scroll. Give the grid a `max-height`.
        #[prop_or_default]
        pub sticky_header: bool,
        /// Says that rows are on their way. Those that are there stay.
        #[prop_or_default]
        pub loading: bool,
        /// What it shows while it has no rows.
        #[prop_or_default]
        pub empty: Option<Html>,
        /// Gives the values of all the rows that can be selected, in order, if only some are rendered.
        #[prop_or_default]
        pub row_values: Option<Callback<(), Vec<Value>>>,
        /// How many rows there are, with the header's, if only some are rendered. Give each its `index`.
        #[prop_or_default]
        pub row_count: Option<usize>,
        /// What is announced after a column's name when it is sorted upward.
        #[prop_or(AttrValue::Static("sorted ascending"))]
        pub ascending_label: AttrValue,
        /// What is announced after a column's name when it is sorted downward.
        #[prop_or(AttrValue::Static("sorted descending"))]
        pub descending_label: AttrValue,
        /// The head and the body.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_value: IntoValues);

/// A prop that takes an `Option<GridSort>`, and tells "left out" from "unsorted".
pub type GridSortProp = Option<Option<GridSort>>;

// The setter that Yew derives for a literal `None` would mean "left out". The alias stops it.
#[doc(hidden)]
impl Builder {
    pub fn sort_none<Token>(&mut self, token: Token) -> Token {
        self.sort(token, Some(None))
    }
}

/// A table that is one tab stop, with arrow keys between its cells.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Grid aria_label="Woods" default_sort={GridSort::ascending("name")}>
///         <GridHead>
///             <GridRow><GridColumnHeader sort_by="name">{ "Name" }</GridColumnHeader></GridRow>
///         </GridHead>
///         <GridBody><GridRow><GridCell>{ "Ash" }</GridCell></GridRow></GridBody>
///     </Grid>
/// };
/// ```
#[component]
pub fn Grid(props: &GridProps) -> Html {
    let words = use_words();
    use_sheet(&sheets::GRID);
    let node = use_part_ref(props.common());
    let sort = use_controllable(
        props.sort.clone(),
        props.default_sort.clone(),
        props.onsortchange.clone(),
    );
    let options =
        NavigationOptions::new(ITEMS).ignore(dom::LAYERS).axis(Axis::Grid).jump(Jump::HomeEndPage);
    let navigation = use_navigation(&node, options, Callback::noop());
    let selection = SelectionProps::multiple(&props.value, &props.default_value, &props.onchange);
    let is_selectable = props.selection != RowSelection::None;
    let selection = use_selection(
        selection.follow_items(is_selectable && props.row_values.is_none() && !props.loading),
    );
    let rows = Rows {
        selection: is_selectable.then_some(selection),
        mode: props.selection,
        has_action: props.onaction.is_some(),
        table: node.clone(),
        row_values: props.row_values.clone(),
    };
    let status = use_status(&node, &props.empty, props.loading);
    let choosing = rows.attrs(&navigation, &props.onaction);
    let attrs = classed("bw-grid")
        .attr("data-selection", is_selectable.then(|| props.selection.name()))
        .aria(
            Aria::role(Role::Grid)
                .label(&props.aria_label)
                .labelled_by(&props.aria_labelledby)
                .multiselectable((props.selection == RowSelection::Multiple).then_some(true))
                .busy(props.loading.then_some(true))
                .row_count(props.row_count),
        )
        .merge(&navigation.attrs())
        .onclick(move |click: MouseEvent| focus_clicked_cell(&navigation, &click));
    let attrs = choosing.merge(&attrs);
    let scope = Scope {
        sort,
        labels: [
            words.or(Word::SortedAscending, &props.ascending_label),
            words.or(Word::SortedDescending, &props.descending_label),
        ],
    };
    let content = html! { <ContextProvider<Scope> context={scope}><ContextProvider<Rows> context={rows}>{ props.children.clone() }</ContextProvider<Rows>></ContextProvider<Scope>> };
    // Firefox would make a frame that scrolls a tab stop of its own.
    let frame = html! {
        <div class="bw-grid-frame" tabindex="-1" data-sticky={props.sticky_header.then_some("")} data-loading={props.loading.then_some("")}>
            { props.common().over(attrs).into_element("table", node, content) }
            { status }
        </div>
    };
    // A table ignores a limit on its height. This has no box, and hands that limit on to the frame.
    props.common().on_box(classed("bw-grid-limits")).into_element("div", NodeRef::default(), frame)
}

/// A cell whose control takes its place cannot take focus itself, so a click beside the control would drop it.
fn focus_clicked_cell(navigation: &Navigation, click: &MouseEvent) {
    if let Some(cell) = dom::pressed(click, "td, th").filter(|cell| !dom::has_focus_within(cell))
        && let Some(control) = dom::find_all(&cell, ITEMS).next()
    {
        navigation.point_at(&control);
    }
}
