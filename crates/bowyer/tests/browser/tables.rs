use std::rc::Rc;

use crate::page::*;

#[derive(Clone, PartialEq)]
struct Item {
    id: usize,
    name: String,
}

fn item(id: usize) -> Item {
    Item { id, name: if id == 7777 { "Zebra".into() } else { format!("Item {id}") } }
}

fn columns() -> Vec<TableColumn<Item>> {
    vec![TableColumn::text("name", "Name", |item: &Item| &item.name)]
}

fn rows(count: usize) -> TableRows<Item> {
    TableRows::new(Rc::new(Vec::from_iter((0..count).map(item))), |item| item.id)
}

async fn expect_focus(name: &str) {
    until(&format!("{name} has focus"), || focused() == name).await;
}

fn values(change: ValuesChange) -> String {
    Vec::from_iter(change.value.iter().map(Value::as_str)).join("")
}

#[wasm_bindgen_test]
async fn a_grid_selects_by_key_and_acts_unless_a_control_takes_the_press() {
    let log = Log::default();
    let page = Page::show(html! {
        <Grid selection={RowSelection::Multiple} onchange={log.record(values)} onaction={log.record(|row: Value| format!("open {row}"))}>
            <GridHead><GridRow><GridSelectAll /><GridColumnHeader col_span={2} /></GridRow></GridHead>
            <GridBody>
                for value in ["a", "b", "c", "d"] {
                    <GridRow {value} disabled={value == "c"}>
                        <GridSelectCell {value} disabled={value == "c"} />
                        <GridCell>{ value }</GridCell>
                        <GridCell><Dialog><DialogTrigger>{ "Edit" }</DialogTrigger><DialogContent><DialogTitle>{ "Sure" }</DialogTitle></DialogContent></Dialog></GridCell>
                    </GridRow>
                }
            </GridBody>
        </Grid>
    })
    .await;
    let cell = page.css("[data-value=a] > :nth-child(2)");
    focus(&cell).await;
    for key in [" ", "Shift+ArrowDown", "Shift+ArrowDown", "Shift+ArrowUp"] {
        press(key).await;
    }
    assert_eq!(log.take(), "a; ab; abd; ab");
    assert!(dom::matches(&page.get("checkbox", "Select all"), ":indeterminate"));
    for key in ["Ctrl+a", "Ctrl+a", "Enter"] {
        press(key).await;
    }
    click(&cell).await;
    click(&page.get("checkbox", "Select d")).await;
    click(&page.get("button", "Edit")).await;
    click(&page.css("dialog[open] h2")).await;
    assert_eq!(log.take(), "abd; ; open b; open a; d");
}

#[wasm_bindgen_test]
async fn a_grid_keeps_its_column_past_spans_and_says_when_it_is_empty() {
    let view = |has_rows: bool, loading: bool| {
        html! {
            <Grid empty="None yet" {loading}>
                <GridBody>
                    if has_rows {
                        <GridRow><GridCell row_span={2}>{ "a" }</GridCell><GridCell>{ "b" }</GridCell><GridCell>{ "c" }</GridCell></GridRow>
                        <GridRow><GridCell>{ "d" }</GridCell><GridCell>{ "e" }</GridCell></GridRow>
                        <GridRow><GridCell col_span={2}>{ "f" }</GridCell><GridCell>{ "g" }</GridCell></GridRow>
                    }
                </GridBody>
            </Grid>
        }
    };
    let page = Page::show(view(false, true)).await;
    page.until_named(".bw-grid-status", "Loading").await;
    page.update(view(false, false)).await;
    page.until_named(".bw-grid-status", "None yet").await;
    page.update(view(true, false)).await;
    page.until_named(".bw-grid-status", "").await;
    focus(&page.css("td:last-child")).await;
    for expected in ["e", "g"] {
        press("ArrowDown").await;
        assert_eq!(focused(), expected);
    }
}

#[wasm_bindgen_test]
async fn keys_typing_and_select_all_cover_rows_that_are_not_drawn() {
    let log = Log::default();
    let onchange = log.record(|change: ValuesChange| change.value.len().to_string());
    let page = Page::show(html! { <DataTable<Item> rows={rows(10_000)} columns={columns()} selection={RowSelection::Multiple} {onchange} /> }).await;
    assert_eq!(attribute(&page.css("table"), "aria-rowcount"), "10001");
    focus(&page.css("tbody th")).await;
    (0..25).for_each(|_| _ = key_down("PageDown"));
    expect_focus("Item 250").await;
    press("z").await;
    expect_focus("Zebra").await;
    press("Ctrl+End").await;
    expect_focus("Item 9999").await;
    let frame = page.css(".bw-grid-frame");
    assert!(
        active().get_bounding_client_rect().bottom()
            <= frame.get_bounding_client_rect().bottom() + 1.0
    );
    assert_eq!(attribute(&active().parent_element().unwrap(), "aria-rowindex"), "10001");
    press("Ctrl+a").await;
    until_announced("10000 selected").await;
    assert_eq!(log.take(), "10000");

    frame.set_scroll_top(0);
    until("the top is drawn", || page.names("tbody th").starts_with("Item 0,")).await;
    assert!(focused() == "Item 9999" && dom::find_all(&page.root, "tr").count() < 40);
    click(&page.get("button", "Name")).await;
    click(&page.get("button", "Name")).await;
    until("it is sorted", || page.names("tbody th").starts_with("Zebra,Item 9999,Item 9998")).await;
}

#[wasm_bindgen_test]
async fn details_open_under_their_row_and_a_column_is_resized_by_key() {
    let mut columns = columns();
    columns.insert(
        0,
        TableColumn::details(
            |item: &Item| html! { <p style="height: 300px">{ format!("About {}", item.id) }</p> },
        ),
    );
    columns.push(TableColumn::new("id", "Id", |item: &Item| item.id));
    let page =
        Page::show(html! { <DataTable<Item> rows={rows(500)} {columns} resizable=true /> }).await;
    focus(&page.get("button", "Details of Item 1")).await;
    click(&active()).await;
    assert_eq!(attribute(&page.css("table"), "aria-rowcount"), "502");
    for name in ["About 1", "Details of Item 2"] {
        press("ArrowDown").await;
        expect_focus(name).await;
    }
    focus(&page.get("button", "Name")).await;
    let width = || active().parent_element().unwrap().get_bounding_client_rect().width();
    let before = width();
    press("Shift+ArrowLeft").await;
    assert!((8.0..40.0).contains(&(before - width())), "{before} to {}", width());
}

#[wasm_bindgen_test]
async fn a_row_that_goes_leaves_the_selection_and_hands_on_focus() {
    let log = Log::default();
    let view = |ids: &[usize]| {
        let rows = TableRows::new(Vec::from_iter(ids.iter().copied().map(item)), |item| item.id);
        html! { <DataTable<Item> {rows} columns={columns()} selection={RowSelection::Multiple} default_value={Value::list([1, 2])} onchange={log.record(values)} page_size={2} default_page={2} /> }
    };
    let page = Page::show(view(&[0, 1, 2])).await;
    assert_eq!(page.names("tbody th, .bw-table-footer > span"), "Item 2,3–3 of 3");
    focus(&page.css("tbody th")).await;
    page.update(view(&[0, 1])).await;
    page.until_named("tbody th, .bw-table-footer > span", "Item 0,Item 1,1–2 of 2").await;
    assert_eq!(log.take(), "1");
    until("focus is in the table", || dom::has_focus_within(&page.css("table"))).await;
    page.update(view(&[1, 1, 1])).await;
    assert_eq!(page.names("tbody th"), "Item 1,Item 1");
}

#[wasm_bindgen_test]
async fn a_server_is_asked_for_what_is_in_view_and_only_its_latest_answer_counts() {
    let desk = Desk::new();
    let view = |query: &'static str| {
        let desk = desk.clone();
        let load =
            async move |request: RowRequest| desk.ask(format!("{query} {}", request.offset)).await;
        html! { <DataTable<Item> rows={TableRows::server(load, |item: &Item| item.id).query(query)} columns={columns()} /> }
    };
    let batch =
        |start: usize| Ok(RowBatch::new((start..start + 100).map(item).collect()).total(1000));
    let page = Page::show(view("a")).await;
    desk.answer("a 0", Err("No connection.".into())).await;
    click(&page.get("button", "Try again")).await;
    desk.answer("a 0", batch(0)).await;
    focus(&page.css("tbody th")).await;
    press("Ctrl+End").await;
    desk.answer("a 900", batch(900)).await;
    expect_focus("Item 999").await;

    page.update(view("b")).await;
    until("b is asked", || desk.questions().starts_with('b')).await;
    let stale = desk.questions();
    page.update(view("c")).await;
    desk.answer("c 0", Ok(RowBatch::new(vec![item(5)]).total(1))).await;
    desk.answer(stale.split("; ").next().unwrap(), batch(0)).await;
    page.until_named("tbody th", "Item 5").await;
}
