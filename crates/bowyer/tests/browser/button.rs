use crate::page::*;

fn form(log: &Log, button: Html) -> Html {
    let onsubmit = log.record(|submit: SubmitEvent| {
        submit.prevent_default();
        "submit".into()
    });
    html! { <form {onsubmit}>{ button }</form> }
}

#[wasm_bindgen_test]
async fn it_submits_a_form_only_when_asked_to() {
    let log = Log::default();
    let buttons = html! { <><Button onclick={log.note("click")}>{ "Plain" }</Button><Button r#type={ButtonType::Submit}>{ "Send" }</Button></> };
    let page = Page::show(form(&log, buttons)).await;
    click(&page.get("button", "Plain")).await;
    click(&page.get("button", "Send")).await;
    assert_eq!(log.take(), "click; submit");
}

#[wasm_bindgen_test]
async fn while_loading_it_keeps_focus_name_and_width_and_ignores_presses() {
    let log = Log::default();
    let view = |loading: bool| {
        let attrs = Attrs::new().onclick(log.note("listener"));
        form(
            &log,
            html! { <Button r#type={ButtonType::Submit} {loading} loading_label="Lädt" onclick={log.note("click")} {attrs}>{ "Save" }</Button> },
        )
    };
    let page = Page::show(view(false)).await;
    let button = page.get("button", "Save");
    let width = button.get_bounding_client_rect().width();
    focus(&button).await;

    page.update(view(true)).await;
    click(&button).await;
    assert_eq!(
        (focused(), description(&button), log.take()),
        ("Save".into(), "Lädt".into(), String::new())
    );
    assert_eq!(button.get_bounding_client_rect().width(), width);
    assert!(dom::is_visible(&page.css(".bw-spinner")));

    page.update(view(false)).await;
    click(&button).await;
    assert_eq!(log.take(), "listener; click; submit");
}

#[wasm_bindgen_test]
async fn disabled_it_takes_focus_only_if_it_has_a_reason_to_give() {
    let log = Log::default();
    let page = Page::show(html! {
        <>
            <p id="hint">{ "See the guide." }</p>
            <Button disabled=true>{ "Off" }</Button>
            <Button disabled=true disabled_reason="No rights." attrs={Aria::new().described_by("hint")} onclick={log.note("click")}>{ "Why" }</Button>
        </>
    })
    .await;
    focus(&page.get("button", "Off")).await;
    assert_eq!(focused(), "(body)");
    focus(&page.get("button", "Why")).await;
    click(&active()).await;
    assert_eq!(
        (focused(), description(&active())),
        ("Why".into(), "No rights. See the guide.".into())
    );
    assert_eq!((attribute(&active(), "aria-disabled"), log.take()), ("true".into(), String::new()));
}

#[wasm_bindgen_test]
async fn with_an_address_it_is_a_link_that_leads_nowhere_while_disabled() {
    let page = Page::show(html! { <><Button href="#a">{ "On" }</Button><Button href="#a" disabled=true>{ "Off" }</Button></> }).await;
    assert!(dom::matches(&page.get("link", "On"), "a[href='#a']:not([type], [role])"));
    assert!(dom::matches(
        &page.get("link", "Off"),
        "a[aria-disabled=true]:not([href], [tabindex])"
    ));
}

#[wasm_bindgen_test]
async fn the_users_listener_runs_first_and_can_cancel_ours() {
    let log = Log::default();
    let cancel = log.record(|click: MouseEvent| {
        click.prevent_default();
        "user".into()
    });
    let page = Page::show(html! { <Button onclick={log.note("ours")} attrs={Attrs::new().onclick(cancel)}>{ "Go" }</Button> }).await;
    click(&page.get("button", "Go")).await;
    assert_eq!(log.take(), "user");
}

#[wasm_bindgen_test]
async fn drawn_as_a_span_it_still_takes_focus_enter_and_space() {
    let log = Log::default();
    let render = |part: Part<ButtonState>| part.into_element("span");
    let page =
        Page::show(html! { <Button {render} onclick={log.note("click")}>{ "Go" }</Button> }).await;
    focus(&page.get("button", "Go")).await;
    assert!(press("Enter").await && press(" ").await && !press("Ctrl+Enter").await);
    assert_eq!(log.take(), "click; click");
}

#[wasm_bindgen_test]
async fn icons_stay_out_of_the_name_and_an_icon_button_is_square() {
    let page = Page::show(html! {
        <>
            <Button leading={html! { "←" }} trailing={html! { "→" }}>{ "Swap" }</Button>
            <Button size={ButtonSize::Icon} aria_label="Add">{ "+" }</Button>
            <Spinner aria_label="Fetching" />
        </>
    })
    .await;
    assert_eq!(page.get("button", "Swap").text_content().unwrap(), "←Swap→");
    let square = page.get("button", "Add").get_bounding_client_rect();
    assert_eq!(square.width(), square.height());
    assert_eq!(page.names("[role=progressbar]"), "Fetching");
}
