use std::ops::Range;
use std::rc::Rc;

use bowyer_primitives::{
    Attrs, Change, Reason, Value, ValuesChange, use_controllable, use_effect_on_change,
};
use yew::prelude::*;

use super::column::{Head, TableColumn};
use super::footer::{Footer, Paging, use_footer};
use super::loading::{Question, use_loading};
use super::model::{Keyed, Model, Ordered, Store};
use super::rows::{Source, TableRows};
use super::view::{View, use_view};
use super::widths::ColumnWidths;
use crate::grid::{GridProps, GridSort, GridSortProp, RowSelection};
use crate::support::part::{Common, classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

/// How many rows a server is asked for at a time, where there are no pages.
const BATCH: usize = 100;

/// The props of [`DataTable`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct DataTableProps<T: Clone + PartialEq + 'static> {
    /// The rows, in memory or on a server.
    pub rows: TableRows<T>,
    /// The columns, whose ids differ.
    pub columns: Vec<TableColumn<T>>,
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
    /// Called when a header is pressed.
    #[prop_or_default]
    pub onsortchange: Callback<Change<Option<GridSort>>>,
    /// How many rows can be selected. It adds a column of checkboxes.
    #[prop_or_default]
    pub selection: RowSelection,
    /// The keys of the selected rows, if you control them.
    #[prop_or_default]
    pub value: Option<Vec<Value>>,
    /// Those that are selected at first, if you do not.
    #[prop_or_default]
    pub default_value: Vec<Value>,
    /// Called when the selection changes.
    #[prop_or_default]
    pub onchange: Callback<ValuesChange>,
    /// Called with a row on a click or Enter, unless a control or a layer in the row takes that.
    #[prop_or_default]
    pub onaction: Option<Callback<T>>,
    /// The keys of the rows whose details are open, if you control them.
    #[prop_or_default]
    pub expanded: Option<Vec<Value>>,
    /// Those that are open at first, if you do not.
    #[prop_or_default]
    pub default_expanded: Vec<Value>,
    /// Called when details open or close.
    #[prop_or_default]
    pub onexpandedchange: Callback<ValuesChange>,
    /// Lets people change the columns' widths.
    #[prop_or_default]
    pub resizable: bool,
    /// The widths that they have chosen, if you control them.
    #[prop_or_default]
    pub widths: Option<ColumnWidths>,
    /// Those at first, if you do not.
    #[prop_or_default]
    pub default_widths: ColumnWidths,
    /// Called as a width changes.
    #[prop_or_default]
    pub onwidthschange: Callback<Change<ColumnWidths>>,
    /// Shows this many rows at a time, with pages. Left out, all rows scroll.
    #[prop_or_default]
    pub page_size: Option<usize>,
    /// The page that is shown, from 1, if you control it.
    #[prop_or_default]
    pub page: Option<usize>,
    /// The page that is shown at first, if you do not.
    #[prop_or(1)]
    pub default_page: usize,
    /// Called when another page is chosen, or a new sort or query asks for the first.
    #[prop_or_default]
    pub onpagechange: Callback<Change<usize>>,
    /// Says that rows are on their way, where you fetch them yourself.
    #[prop_or_default]
    pub loading: bool,
    /// What it shows while it has no rows.
    #[prop_or_default]
    pub empty: Option<Html>,
    /// Classes, added to the part's own. Give its `max-height` here.
    #[prop_or_default]
    pub class: Classes,
    /// The element's id.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Receives the element.
    #[prop_or_default]
    pub node_ref: Option<NodeRef>,
    /// Any other attribute or listener.
    #[prop_or_default]
    pub attrs: Attrs,
}

// The setter that Yew derives for a literal `None` would mean "left out". The alias stops it.
#[doc(hidden)]
impl<T: Clone + PartialEq + 'static> DataTablePropsBuilder<T> {
    pub fn sort_none<Token>(&mut self, token: Token) -> Token {
        self.sort(token, Some(None))
    }
}

/// A table of your own rows that sorts, selects and pages them. It draws only those in view, so it suits any number.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Bow { id: u32, name: String }
///
/// let rows = TableRows::new(vec![Bow { id: 1, name: "Flatbow".into() }], |bow| bow.id);
/// let columns = vec![TableColumn::text("name", "Name", |bow: &Bow| &bow.name)];
/// let _ = html! { <DataTable<Bow> aria_label="Bows" {rows} {columns} selection={RowSelection::Multiple} /> };
/// ```
#[component]
pub fn DataTable<T>(props: &DataTableProps<T>) -> Html
where
    T: Clone + PartialEq + 'static,
{
    use_sheet(&sheets::GRID);
    use_sheet(&sheets::DATA_TABLE);
    let common = Common {
        class: &props.class,
        id: &props.id,
        node_ref: &props.node_ref,
        attrs: &props.attrs,
    };
    let (root, words) = (use_part_ref(common), use_words());
    let sort = use_controllable(
        props.sort.clone(),
        props.default_sort.clone(),
        props.onsortchange.clone(),
    );
    let list = (props.rows.query.clone(), (*sort).clone());
    let page = use_controllable(props.page, props.default_page, props.onpagechange.clone());
    let (first, asked) = (page.clone(), use_mut_ref(|| (list.clone(), *page)));
    // An owner that changes the page with the list, as Back does, has chosen that page.
    let is_page_chosen = asked.replace((list.clone(), *page)).1 != *page;
    use_effect_on_change(list.clone(), move |_| {
        _ = (!is_page_chosen).then(|| first.set(1, Reason::Programmatic));
    });

    let (size, in_view) = (props.page_size.map(|size| size.max(1)), use_state_eq(|| 0..0));
    let on_page = |page: usize, size: usize| {
        (page.max(1) - 1).saturating_mul(size).min(usize::MAX / 2)
            ..page.max(1).saturating_mul(size).min(usize::MAX / 2)
    };
    let (memory, load) = match &props.rows.source {
        Source::Memory(rows) => (Some(rows), None),
        Source::Server(load) => (None, Some(load.clone())),
    };
    let question =
        Question { query: list.0.clone(), sort: list.1.clone(), revision: props.rows.revision };
    let wanted = size.map_or((*in_view).clone(), |size| on_page(*page, size));
    let loading = use_loading(load, question, wanted, size.unwrap_or(BATCH));
    let identity = (
        memory.map(Rc::as_ptr),
        loading.rows.each_ref().map(Rc::as_ptr),
        memory.and((*sort).clone()),
    );
    let ordered = use_memo(identity, |_| {
        let store = memory.map_or(Store::Server(loading.rows.clone()), |rows| Store::Memory {
            rows: rows.clone(),
            order: order(rows, &props.columns, &sort),
        });
        Ordered::new(store, props.rows.key.clone())
    });

    let count = ordered.count();
    let paging = size.map(|size| Paging { page: page.clone(), pages: count.div_ceil(size).max(1) });
    let shown = paging
        .as_ref()
        .zip(size)
        .map_or(0..count, |(paging, size)| on_page((*page).min(paging.pages), size));
    let shown: Range<usize> = shown.start..shown.end.min(count);
    let last = paging.clone().filter(|paging| {
        *page > paging.pages && ordered.total().is_some() && !loading.is_busy && !props.loading
    });
    use_effect_with(last, |last| {
        _ = last.as_ref().map(|last| last.page.set(last.pages, Reason::Removed));
    });

    let acted = ordered.clone();
    let onaction = props.onaction.clone().map(|onaction| {
        Callback::from(move |key: Value| _ = acted.find(&key).map(|row| onaction.emit(row.clone())))
    });
    let sorted = sort.clone();
    let grid = GridProps {
        aria_label: props.aria_label.clone(),
        aria_labelledby: props.aria_labelledby.clone(),
        sort: Some((*sort).clone()),
        onsortchange: Callback::from(move |change: Change<Option<GridSort>>| {
            sorted.set(change.value, change.reason);
        }),
        selection: props.selection,
        onaction,
        loading: props.loading || loading.is_busy,
        empty: Some(props.empty.clone().unwrap_or_else(|| words.get(Word::NoResults).into()))
            .filter(|_| loading.error.is_none()),
        ..yew::props!(GridProps {})
    };
    let selected =
        use_controllable(props.value.clone(), props.default_value.clone(), props.onchange.clone());
    let expanded = use_controllable(
        props.expanded.clone(),
        props.default_expanded.clone(),
        props.onexpandedchange.clone(),
    );
    let widths = use_controllable(
        props.widths.clone(),
        props.default_widths.clone(),
        props.onwidthschange.clone(),
    );
    let table = use_view(View {
        grid,
        model: Model::new(ordered.clone(), props.columns.clone()),
        heads: heads(&props.columns),
        rows: shown.clone(),
        start: (list, shown.start),
        selected,
        drops_lost_keys: memory.is_some() && props.value.is_none() && !props.loading,
        expanded,
        widths,
        is_resizable: props.resizable,
        onrangechange: (memory.is_none() && size.is_none())
            .then(|| Callback::from(move |range| in_view.set(range))),
    });
    let footer = use_footer(Footer {
        root: &root,
        paging: &paging,
        rows: shown,
        total: ordered.total(),
        error: &loading.error,
        retry: &loading.retry,
    });
    common.over(classed("bw-data-table")).into_element(
        "div",
        root,
        html! { <>{ table }{ footer }</> },
    )
}

fn order<T>(rows: &[T], columns: &[TableColumn<T>], sort: &Option<GridSort>) -> Option<Vec<usize>> {
    let sort = sort.as_ref()?;
    Some(columns.iter().find(|column| column.head.id == sort.column)?.sorter.as_ref()?(
        rows,
        sort.direction,
    ))
}

fn heads<T>(columns: &[TableColumn<T>]) -> Rc<[Head]> {
    let naming = columns.iter().position(|column| column.text.is_some());
    columns
        .iter()
        .enumerate()
        .map(|(index, column)| Head { names_row: Some(index) == naming, ..column.head.clone() })
        .collect()
}
