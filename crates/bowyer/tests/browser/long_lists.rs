use bowyer::primitives::VirtualList;

use crate::page::*;

fn rooms() -> Html {
    let items: ListItems = (1..=10_000)
        .map(|room| {
            ListItem::new(room, if room == 7777 { "Vault".into() } else { format!("Room {room}") })
                .disabled(room == 10_000)
        })
        .collect();
    html! { <ListOptions {items} /> }
}

fn highlighted() -> Option<Element> {
    dom::by_id(&active(), &active().get_attribute("aria-activedescendant")?)
}

async fn expect_highlight(label: &str) {
    until(&format!("{label} is highlighted"), || {
        highlighted().is_some_and(|option| name(&option) == label)
    })
    .await;
}

#[wasm_bindgen_test]
async fn rows_of_any_height_fill_the_view_wherever_it_is_scrolled() {
    let row = |index: usize| html! { <div class="row" style={format!("height: {}px", 20 + index * 7 % 90)}>{ index }</div> };
    let page = Page::show(html! { <div id="pane" style="height: 300px; overflow: auto"><VirtualList count={100_000} {row} /></div> }).await;
    let pane = page.css("#pane");
    for top in [900_000, 899_700, 12_345, i32::MAX, 0] {
        pane.set_scroll_top(top);
        until("the view is filled", || {
            let (view, rows) = (
                pane.get_bounding_client_rect(),
                Vec::from_iter(
                    dom::find_all(&pane, ".row").map(|row| row.get_bounding_client_rect()),
                ),
            );
            rows.len() < 30
                && rows[0].top() <= view.top() + 1.0
                && rows[rows.len() - 1].bottom() >= view.bottom() - 1.0
        })
        .await;
    }
}

#[wasm_bindgen_test]
async fn a_list_of_data_is_covered_by_keys_typing_counts_and_select_all() {
    let log = Log::default();
    let page = Page::show(html! { <MultiListbox aria_label="Rooms" onchange={log.record(|change: ValuesChange| change.value.len().to_string())}>{ rooms() }</MultiListbox> }).await;
    focus(&page.get("listbox", "Rooms")).await;
    press("End").await;
    expect_highlight("Room 9999").await;
    assert_eq!(
        ["aria-posinset", "aria-setsize"].map(|name| attribute(&highlighted().unwrap(), name)),
        ["9999", "10000"]
    );
    press("v").await;
    expect_highlight("Vault").await;
    (0..30).for_each(|_| _ = key_down("ArrowUp"));
    expect_highlight("Room 7747").await;
    press("Ctrl+a").await;
    assert!(log.take() == "9999" && page.all("option").len() < 40);
}

#[wasm_bindgen_test]
async fn a_select_and_a_combobox_show_find_and_submit_options_that_are_not_drawn() {
    let page = Page::show(html! {
        <form><Select name="s" aria_label="S" default_value={5000}>{ rooms() }</Select><Combobox name="c" aria_label="C" default_value={7777}>{ rooms() }</Combobox></form>
    })
    .await;
    let (select, combobox) = (page.get("combobox", "S"), page.get("combobox", "C"));
    until("the labels are shown", || {
        select.text_content().unwrap() == "Room 5000" && text_in(&combobox) == "Vault"
    })
    .await;
    focus(&select).await;
    press("ArrowDown").await;
    expect_highlight("Room 5000").await;
    press("ArrowDown").await;
    expect_highlight("Room 5001").await;
    press("Enter").await;
    type_into(&combobox, "room 999").await;
    until_announced("11 results").await;
    press("ArrowUp").await;
    expect_highlight("Room 9999").await;
    press("Enter").await;
    assert_eq!(
        [page.submitted("s"), page.submitted("c"), text_in(&combobox)],
        ["5001", "9999", "Room 9999"]
    );
}

#[wasm_bindgen_test]
async fn a_tree_of_data_opens_moves_and_finds_a_parent_far_above() {
    let items = TreeNodes::from_iter([TreeNode::new("logs", "Logs")
        .children((1..=5000).map(|day| TreeNode::new(day, format!("Day {day}"))))]);
    let page = Page::show(html! { <Tree attrs={Attrs::new().attr("style", "max-height: 200px")}><TreeItems {items} /></Tree> }).await;
    focus(&page.get("treeitem", "Logs")).await;
    for (key, expected) in [("ArrowRight", "Logs"), ("ArrowRight", "Day 1"), ("End", "Day 5000")] {
        press(key).await;
        until(expected, || focused() == expected).await;
    }
    assert_eq!(
        ["aria-level", "aria-posinset", "aria-setsize"].map(|name| attribute(&active(), name)),
        ["2", "5000", "5000"]
    );
    assert!(page.all("treeitem").len() < 30);
    press("ArrowLeft").await;
    until("the parent has focus", || focused() == "Logs").await;
}

#[wasm_bindgen_test]
async fn an_async_search_shows_only_the_latest_answer_and_keeps_the_choice() {
    let desk = Desk::new();
    let server = desk.clone();
    let load = AsyncCallback::new(async move |text: String| server.ask(text).await);
    let page = Page::show(html! { <form><Combobox name="c" aria_label="C"><AsyncOptions {load} debounce_ms={20} /></Combobox></form> }).await;
    let (input, found) = (page.get("combobox", "C"), |name: &'static str| {
        Ok(ListItems::from_iter([(name.to_lowercase(), name)]))
    });
    type_into(&input, "a").await;
    desk.until_asked("a").await;
    type_into(&input, "ad").await;
    desk.answer("ad", found("Ada")).await;
    desk.answer("a", found("Alan")).await;
    page.until_named("[role=option]", "Ada").await;
    press("ArrowDown").await;
    press("Enter").await;
    type_into(&input, "x").await;
    desk.answer("x", Err("No connection.".into())).await;
    page.until_named(".bw-combobox-status", "No connection.").await;
    leave().await;
    until("the choice is back", || text_in(&input) == "Ada" && page.submitted("c") == "ada").await;
}
