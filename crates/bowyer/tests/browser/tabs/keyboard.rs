use super::*;

/// What has focus after each key, starting from the tab stop.
async fn walk(page: &Page, keys: &str) -> String {
    focus(&page.tab(&page.tab_stop())).await;
    let mut stops = Vec::new();
    for key in keys.split(' ') {
        press(key).await;
        assert_eq!(page.tab_stop(), focused());
        stops.push(focused());
    }
    stops.join(" ")
}

#[wasm_bindgen_test]
async fn arrows_wrap_skip_what_cannot_be_used_and_select() {
    let page = Page::show(html! { <Tabs>{ parts("a -b ~c d e") }</Tabs> }).await;
    assert_eq!(walk(&page, "ArrowRight ArrowRight ArrowRight ArrowLeft").await, "d e a e");
    assert_eq!(walk(&page, "Home End PageUp PageDown").await, "a e a e");
    page.assert_shows("e");
}

#[wasm_bindgen_test]
async fn wrapping_can_be_turned_off() {
    let page = Page::show(html! { <Tabs wrap=false>{ parts("a b") }</Tabs> }).await;
    assert_eq!(walk(&page, "ArrowLeft ArrowRight ArrowRight").await, "a b b");
}

#[wasm_bindgen_test]
async fn the_computed_direction_swaps_the_arrows() {
    let page =
        Page::show(html! { <div style="direction: rtl"><Tabs>{ parts("a b c") }</Tabs></div> })
            .await;
    assert_eq!(walk(&page, "ArrowLeft ArrowRight ArrowRight").await, "b a c");
}

#[wasm_bindgen_test]
async fn a_vertical_list_takes_up_and_down_only() {
    let view = |placement| html! { <Tabs {placement}>{ parts("a b c") }</Tabs> };
    let page = Page::show(view(TabsPlacement::Top)).await;
    page.update(view(TabsPlacement::End)).await;
    assert_eq!(attribute(&page.get("tablist", "list"), "aria-orientation"), "vertical");
    assert_eq!(walk(&page, "ArrowDown ArrowRight ArrowUp ArrowUp").await, "b b a c");
}

#[wasm_bindgen_test]
async fn keys_meant_for_something_else_are_left_alone() {
    let page = Page::show(html! { <Tabs>{ parts("a b") }</Tabs> }).await;
    focus(&page.tab("a")).await;
    for key in [
        "Ctrl+End",
        "Alt+ArrowRight",
        "Meta+ArrowLeft",
        "Shift+ArrowRight",
        "Ime+ArrowRight",
        "ArrowDown",
        "b",
    ] {
        assert!(!press(key).await, "{key}");
    }
    page.assert_shows("a");
}

#[wasm_bindgen_test]
async fn keys_faster_than_rendering_lose_no_step() {
    let log = Log::default();
    let page =
        Page::show(html! { <Tabs onchange={changes(&log)}>{ parts("a b c d e") }</Tabs> }).await;
    focus(&page.tab("a")).await;
    assert!(["ArrowRight"; 3].into_iter().all(key_down));
    settle().await;
    page.assert_shows("d");
    assert_eq!(log.take(), "a>b keyboard; b>c keyboard; c>d keyboard");
}

#[wasm_bindgen_test]
async fn with_manual_activation_the_tab_stop_returns_to_the_selection_when_focus_leaves() {
    let page =
        Page::show(html! { <Tabs activation={Activation::Manual}>{ parts("a b c") }</Tabs> }).await;
    assert_eq!(walk(&page, "ArrowRight End").await, "b c");
    page.assert_shows("a");
    active().unchecked_into::<HtmlElement>().blur().unwrap();
    settle().await;
    assert_eq!([page.tab_stop(), focused()], ["a", "(body)"]);
}

#[wasm_bindgen_test]
async fn a_disabled_tab_with_a_reason_takes_focus_and_says_why_but_is_not_selected() {
    let page = Page::show(html! { <Tabs>{ parts("a ?b c") }</Tabs> }).await;
    assert_eq!(walk(&page, "ArrowRight").await, "b");
    assert_eq!(
        [description(&active()), attribute(&active(), "aria-disabled")],
        ["Not now", "true"]
    );
    page.assert_shows("a");
}

#[wasm_bindgen_test]
async fn a_listener_of_the_users_can_cancel_a_key_or_a_click() {
    let attrs = Attrs::new()
        .onkeydown(|key: KeyboardEvent| key.prevent_default())
        .onclick(|click: MouseEvent| click.prevent_default());
    let page = Page::show(html! { <Tabs><TabList>{ tabs("a") }<Tab value="b" {attrs}>{ "b" }</Tab>{ tabs("c") }</TabList></Tabs> }).await;
    click(&page.tab("b")).await;
    focus(&page.tab("b")).await;
    press("ArrowRight").await;
    assert_eq!([page.selected(), focused()], ["a", "b"]);
}

#[wasm_bindgen_test]
async fn tabs_get_their_tab_stop_when_a_fieldset_around_them_is_enabled() {
    let view = |disabled: bool| html! { <fieldset {disabled}><fieldset><Tabs default_value="b">{ parts("a b") }</Tabs></fieldset></fieldset> };
    let page = Page::show(view(true)).await;
    page.update(view(false)).await;
    assert_eq!(page.tab_stop(), "b");
}
