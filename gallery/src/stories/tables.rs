use std::time::Duration;

use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use yew::prelude::*;

use crate::plays;

pub(super) fn stories() -> Vec<Story> {
    vec![selectable(), empty(), many(), paged(), endless()]
}

/// Space selects a row, Shift with an arrow key extends the selection, and Enter acts on the row.
#[story(Grid, name = "Selecting rows")]
fn selectable() -> Html {
    let bows = [
        ("Flatbow", "Hickory", 45),
        ("Longbow", "Yew", 80),
        ("Recurve", "Maple", 38),
        ("Selfbow", "Ash", 52),
    ];
    html! {
        <Grid aria_label="Bows" selection={RowSelection::Multiple} default_value={["Longbow"]} onchange={log("onchange")} onaction={log::<Value>("onaction")}>
            <GridHead>
                <GridRow>
                    <GridSelectAll />
                    <GridColumnHeader>{ "Name" }</GridColumnHeader>
                    <GridColumnHeader>{ "Wood" }</GridColumnHeader>
                    <GridColumnHeader numeric=true>{ "Draw weight" }</GridColumnHeader>
                </GridRow>
            </GridHead>
            <GridBody>
                for (name, wood, pounds) in bows {
                    <GridRow key={name} value={name}>
                        <GridSelectCell value={name} />
                        <GridCell header=true>{ name }</GridCell>
                        <GridCell>{ wood }</GridCell>
                        <GridCell numeric=true>{ format!("{pounds} lb") }</GridCell>
                    </GridRow>
                }
                <GridRow><GridCell col_span={4}>{ "All are strung for right-handed archers." }</GridCell></GridRow>
            </GridBody>
        </Grid>
    }
}

/// With no rows, it shows what you give as `empty`.
#[story(Grid, name = "Empty")]
fn empty() -> Html {
    html! {
        <Grid aria_label="Orders" empty={html! { <EmptyState title="No orders yet">{ "They will be listed here." }</EmptyState> }}>
            <GridHead><GridRow><GridColumnHeader>{ "Order" }</GridColumnHeader><GridColumnHeader>{ "Customer" }</GridColumnHeader></GridRow></GridHead>
            <GridBody />
        </Grid>
    }
}

#[derive(Clone, PartialEq)]
struct Bow {
    id: usize,
    name: String,
    pounds: usize,
}

fn bow(id: usize) -> Bow {
    let name = format!("{} {}", ["Flatbow", "Longbow", "Recurve", "Selfbow"][id % 4], id + 1);
    Bow { id, name, pounds: 25 + id * 37 % 60 }
}

fn columns() -> Vec<TableColumn<Bow>> {
    vec![
        TableColumn::text("name", "Name", |bow: &Bow| &bow.name),
        TableColumn::new("draw", "Draw weight", |bow: &Bow| format!("{} lb", bow.pounds))
            .numeric()
            .sort_by(|bow| bow.pounds),
    ]
}

/// Only the rows in view are drawn. Keys, typing and Ctrl+A reach them all.
#[story(DataTable, name = "100,000 rows", play = plays::lists::data_table)]
fn many() -> Html {
    let bows = use_memo((), |()| (0..100_000).map(bow).collect::<Vec<_>>());
    let mut columns = columns();
    columns.insert(0, TableColumn::details(|bow: &Bow| html! { <Text>{ format!("{} draws {} lb at 28 inches.", bow.name, bow.pounds) }</Text> }));
    html! { <DataTable<Bow> aria_label="Bows" rows={TableRows::new(bows, |bow| bow.id)} {columns} selection={RowSelection::Multiple} resizable=true /> }
}

/// It sorts all the rows, and shows them a page at a time.
#[story(DataTable, name = "Pages")]
fn paged() -> Html {
    let bows = use_memo((), |()| (0..42).map(bow).collect::<Vec<_>>());
    html! { <DataTable<Bow> aria_label="Bows" rows={TableRows::new(bows, |bow| bow.id)} columns={columns()} page_size={5} default_sort={GridSort::ascending("name")} /> }
}

/// It asks for rows as they come into view.
#[story(DataTable, name = "Rows from a server")]
fn endless() -> Html {
    async fn fetch(request: RowRequest) -> Result<RowBatch<Bow>, String> {
        yew::platform::time::sleep(Duration::from_millis(400)).await;
        Ok(RowBatch::new((request.offset..5000).take(request.limit).map(bow).collect()).total(5000))
    }

    let columns = Vec::from_iter(columns().into_iter().map(|column| column.sortable(false)));
    html! { <DataTable<Bow> aria_label="Bows" rows={TableRows::server(fetch, |bow| bow.id)} {columns} /> }
}
