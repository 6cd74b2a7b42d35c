use crate::page::*;

#[wasm_bindgen_test]
async fn an_alert_names_its_tone_and_a_status_is_announced_on_arrival() {
    let page = Page::show(html! {
        <>
            <Alert tone={Tone::Danger} tone_label="Fehler">{ "Kaputt" }</Alert>
            <Alert tone={Tone::Success} title="Saved">{ "All of it." }</Alert>
            <Alert quiet=true>{ "Static" }</Alert>
        </>
    })
    .await;
    assert_eq!((page.names("[role=alert]"), page.all("status").len()), ("Fehler:Kaputt".into(), 1));
    until_announced("Success: Saved All of it.").await;
}

#[wasm_bindgen_test]
async fn the_announcer_has_its_regions_ready_and_repeats_a_repeated_message() {
    #[component]
    fn Speaker() -> Html {
        let announcer = use_announcer();
        html! { <button onclick={move |_| announcer.assertive("Again")}>{ "speak" }</button> }
    }
    let page = Page::show(html! { <><Speaker /><Speaker /></> }).await;
    let body: Element = gloo::utils::body().into();
    assert_eq!(dom::find_all(&body, ":scope > [aria-live]").count(), 2);
    for button in page.all("button") {
        click(&button).await;
    }
    until("it was said twice", || {
        dom::find_all(&body, "[aria-live=assertive] > *")
            .filter(|line| name(line) == "Again")
            .count()
            == 2
    })
    .await;
}

#[wasm_bindgen_test]
async fn a_skip_link_focuses_its_target_and_leaves_the_url() {
    let page = Page::show(
        html! { <><SkipLink target="there">{ "Skip" }</SkipLink><p id="there">{ "There" }</p></> },
    )
    .await;
    let before = gloo::utils::window().location().hash().unwrap();
    click(&page.get("link", "Skip")).await;
    assert_eq!(
        (focused(), gloo::utils::window().location().hash().unwrap()),
        ("There".into(), before)
    );
}

#[wasm_bindgen_test]
async fn a_new_route_sets_the_title_and_focuses_the_heading_but_the_first_does_not() {
    #[derive(PartialEq, Properties)]
    struct LayoutProps {
        page: AttrValue,
    }
    #[component]
    fn Layout(props: &LayoutProps) -> Html {
        use_route_focus(props.page.clone(), format!("{} page", props.page));
        html! { <main><CardTitle level={HeadingLevel::H1}>{ &props.page }</CardTitle></main> }
    }
    let page = Page::show(html! { <Layout page="Home" /> }).await;
    assert_eq!([gloo::utils::document().title(), focused()], ["Home page", "(body)"]);
    page.update(html! { <Layout page="Shop" /> }).await;
    assert_eq!([gloo::utils::document().title(), focused()], ["Shop page", "Shop"]);
}

#[derive(PartialEq, Properties)]
struct RowsProps {
    rows: &'static str,
}
#[component]
fn Rows(props: &RowsProps) -> Html {
    let (list, heading) = (use_node_ref(), use_node_ref());
    use_removal_focus(&list, "li", &heading);
    let row = |row: char| html! { <li key={row}><button>{ format!("edit {row}") }</button><button>{ format!("delete {row}") }</button></li> };
    html! { <><h2 ref={heading}>{ "Rows" }</h2><ul ref={list}>{ props.rows.chars().map(row).collect::<Html>() }</ul></> }
}

#[wasm_bindgen_test]
async fn deleting_the_focused_row_focuses_the_same_control_nearby_and_at_last_the_fallback() {
    let page = Page::show(html! { <Rows rows="abc" /> }).await;
    focus(&page.get("button", "delete b")).await;
    for (rows, expected) in [("ac", "delete c"), ("a", "delete a"), ("", "Rows")] {
        page.update(html! { <Rows {rows} /> }).await;
        assert_eq!(focused(), expected);
    }
}

#[wasm_bindgen_test]
async fn a_row_deleted_through_a_dialog_passes_focus_on_whichever_goes_first() {
    let view = |rows: &'static str, open: bool| html! { <><Rows {rows} /><AlertDialog {open}><DialogContent><Button>{ "Sure" }</Button></DialogContent></AlertDialog></> };
    for while_open in ["abc", "ac"] {
        let page = Page::show(view("abc", false)).await;
        focus(&page.get("button", "delete b")).await;
        for (rows, open) in [("abc", true), (while_open, true), ("ac", false)] {
            page.update(view(rows, open)).await;
        }
        until("the next row has focus", || focused() == "delete c").await;
    }
}

#[wasm_bindgen_test]
async fn a_message_waits_for_a_region_that_was_made_a_moment_before() {
    dom::find_all(&gloo::utils::body(), "[aria-live]").for_each(|region| region.remove());
    let before = js_sys::Date::now();
    let _page = Page::show(html! { <Alert tone={Tone::Success}>{ "First" }</Alert> }).await;
    until_announced("Success: First").await;
    assert!(js_sys::Date::now() - before >= 95.0);
}
