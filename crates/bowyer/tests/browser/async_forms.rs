use crate::page::*;

const ERRORS: &str = ".bw-field-error, .bw-form-error";

async fn handle_form(desk: &Desk<Option<AttrValue>>, log: &Log) -> Page {
    let desk = desk.clone();
    let check = AsyncCallback::new(async move |field: FieldValue| desk.ask(field.value).await);
    Page::show(html! {
        <Form onsubmit={log.record(|form: Submission| form.get("handle").unwrap())}>
            <Field name="handle" label="Handle" validate_async={check} debounce_ms={30}><Input default_value="old" /></Field>
            <Button r#type={ButtonType::Submit}>{ "Save" }</Button>
        </Form>
    })
    .await
}

#[wasm_bindgen_test]
async fn an_async_check_waits_for_a_pause_and_drops_stale_answers() {
    let desk = Desk::new();
    let page = handle_form(&desk, &Log::default()).await;
    let input = page.get("textbox", "Handle");
    focus(&input).await;
    leave().await;
    assert_eq!(desk.questions(), "");
    type_into(&input, "ada").await;
    desk.until_asked("ada").await;
    assert_eq!(
        (description(&input), attribute(&input, "aria-invalid")),
        ("Checking".into(), "false".into())
    );
    type_into(&input, "adam").await;
    desk.answer("adam", None).await;
    desk.answer("ada", Some("Taken.".into())).await;
    assert_eq!(description(&input), "");
    type_into(&input, "bo").await;
    desk.answer("bo", Some("Taken.".into())).await;
    until("the error describes the field", || description(&input) == "Taken.").await;
    type_into(&input, "bob").await;
    page.until_named(ERRORS, "").await;
    leave().await;
    desk.answer("bob", Some("Taken too.".into())).await;
    until_announced("Handle: Taken too.").await;
}

#[wasm_bindgen_test]
async fn a_submit_waits_for_the_check_unless_typing_goes_on() {
    let (desk, log) = (Desk::new(), Log::default());
    let page = handle_form(&desk, &log).await;
    let (input, save) = (page.get("textbox", "Handle"), page.get("button", "Save"));
    click(&save).await;
    assert_eq!((attribute(&save, "aria-busy"), log.take()), ("true".into(), String::new()));
    desk.answer("old", Some("The server is down.".into())).await;
    until("the field has focus", || focused() == "Handle").await;
    assert_eq!(
        (page.names(ERRORS), attribute(&save, "aria-busy")),
        ("The server is down.".into(), "(none)".into())
    );
    click(&save).await;
    desk.answer("old", None).await;
    assert_eq!(log.take(), "old");

    type_into(&input, "ne").await;
    click(&save).await;
    type_into(&input, "new").await;
    desk.answer("new", None).await;
    assert_eq!(log.take(), "");
}

#[wasm_bindgen_test]
async fn an_async_submit_blocks_repeats_and_shows_every_error_and_loses_nothing() {
    #[derive(Debug, serde::Deserialize)]
    #[expect(dead_code)]
    struct Order {
        count: u8,
        gift: bool,
    }
    let desk = Desk::new();
    let server = desk.clone();
    let send = AsyncCallback::new(async move |form: Submission| {
        server.ask(format!("{:?}", form.parse::<Order>()?)).await
    });
    let page = Page::show(html! {
        <Form onsubmit_async={send}>
            <Field name="count" label="Count"><Input default_value="300" /></Field>
            <Checkbox name="gift">{ "Gift" }</Checkbox>
            <Button r#type={ButtonType::Submit}>{ "Save" }</Button>
        </Form>
    })
    .await;
    let (count, save) = (page.get("textbox", "Count"), page.get("button", "Save"));
    click(&save).await;
    page.until_named(ERRORS, "Enter 255 or less.").await;
    until("the field has focus", || focused() == "Count").await;

    type_into(&count, "3").await;
    click(&save).await;
    click(&save).await;
    dom::request_submit(&page.css("form"), None);
    settle().await;
    let order = "Order { count: 3, gift: false }";
    assert_eq!((desk.questions(), description(&save)), (order.into(), "Loading".into()));
    desk.answer(
        order,
        Err(FormErrors::from_iter([("count", "Only two are left."), ("card", "It has expired.")])),
    )
    .await;
    page.until_named(ERRORS, "card: It has expired.,Only two are left.").await;
    until_announced("card: It has expired.").await;
    assert_eq!(text_in(&count), "3");
    click(&save).await;
    desk.answer(order, Ok(())).await;
    assert_eq!((page.names(ERRORS), description(&save)), (String::new(), String::new()));
}

#[wasm_bindgen_test]
async fn single_values_parse_without_serde() {
    let log = Log::default();
    let read = log.record(|form: Submission| {
        form.reject(form.value::<u8>("b").unwrap_err());
        format!(
            "{:?} {:?} {:?}",
            form.value::<u8>("a").ok(),
            form.optional::<u8>("c").ok(),
            form.value::<u8>("c").unwrap_err().get("c").map(AttrValue::as_str)
        )
    });
    let page = Page::show(html! {
        <Form onsubmit={read}><Input name="a" default_value=" 7" /><Field name="b" label="B"><Input default_value="x" /></Field><Input name="c" /></Form>
    })
    .await;
    dom::request_submit(&page.css("form"), None);
    page.until_named(ERRORS, "Enter a valid value.").await;
    assert_eq!(log.take(), r#"Some(7) Some(None) Some("Fill in this field.")"#);
}
