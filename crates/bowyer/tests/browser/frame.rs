use crate::page::*;

#[wasm_bindgen_test]
async fn the_skip_link_leads_to_main_whatever_its_id() {
    let page = Page::show(
        html! { <AppShell><AppHeader /><AppMain id="mine">{ "Page" }</AppMain></AppShell> },
    )
    .await;
    click(&page.css(".bw-skip-link")).await;
    assert_eq!(active(), page.css("main#mine"));
}

#[wasm_bindgen_test]
async fn a_side_that_collapses_hands_focus_to_its_button() {
    let shell = |open: bool| html! { <AppShell {open}><AppHeader /><AppSidebar><Nav><NavLink href="#a">{ "A" }</NavLink></Nav></AppSidebar><AppMain /></AppShell> };
    let page = Page::show(shell(true)).await;
    focus(&page.get("link", "A")).await;
    page.update(shell(false)).await;
    until("the button has focus", || focused() == "Sidebar").await;
    assert_eq!(attribute(&active(), "aria-expanded"), "false");
}

fn trail(width: u32) -> Html {
    html! {
        <div style={format!("width: {width}px")}>
            <Breadcrumbs>
                for step in ["Home", "The workshop", "Longbows of yew"] { <Breadcrumb href="#">{ step }</Breadcrumb> }
                <Breadcrumb>{ "Order" }</Breadcrumb>
            </Breadcrumbs>
        </div>
    }
}

#[wasm_bindgen_test]
async fn breadcrumbs_fold_as_their_room_shrinks_and_unfold_with_focus_on_the_first_hidden_step() {
    let page = Page::show(trail(600)).await;
    assert_eq!((page.all("link").len(), page.all("button").len()), (3, 0));
    assert_eq!(page.names("[aria-current=page]"), "Order");
    page.update(trail(180)).await;
    until("it folds", || page.all("link").len() == 1).await;
    assert_eq!(page.all("button").len(), 1);
    click(&page.get("button", "Show the whole path")).await;
    assert_eq!((page.all("link").len(), focused().as_str()), (3, "The workshop"));
}

#[wasm_bindgen_test]
async fn pagination_keeps_focus_at_its_end_and_on_a_page_that_moves() {
    let log = Log::default();
    let onchange = log.record(|change: Change<usize>| change.value.to_string());
    let page = Page::show(html! { <Pagination count={20} default_value={19} {onchange} /> }).await;
    let next = page.get("button", "Next page");
    focus(&next).await;
    click(&next).await;
    click(&next).await;
    assert_eq!(
        [log.take(), focused(), attribute(&next, "aria-disabled")],
        ["20", "Next page", "true"]
    );
    focus(&page.get("button", "Page 16")).await;
    click(&active()).await;
    assert_eq!([focused(), page.names("[aria-current=page]")], ["Page 16", "Page 16"]);
}

#[wasm_bindgen_test]
async fn pagination_shows_a_page_that_exists_whatever_it_is_given() {
    for (count, value, current) in [(0, 0, "Page 1"), (3, 9, "Page 3")] {
        let page = Page::show(html! { <Pagination {count} {value} /> }).await;
        assert_eq!(page.names("[aria-current=page]"), current);
    }
}

#[wasm_bindgen_test]
async fn a_stack_is_spaced_by_its_token() {
    for (gap, pixels) in
        [(token::SPACE_2, "8px"), (token::SPACE_10, "40px"), (token::FONT_SIZE_MD, "16px")]
    {
        let page = Page::show(html! { <Stack {gap} /> }).await;
        assert_eq!(dom::computed_style(&page.css(".bw-stack"), "row-gap"), pixels);
    }
}
