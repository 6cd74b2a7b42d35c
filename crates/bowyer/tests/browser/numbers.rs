use crate::page::*;

const LOCALES: [&str; 14] = [
    "en-US",
    "de-DE",
    "de-CH",
    "fr-FR",
    "es-ES",
    "en-IN",
    "ar-EG",
    "fa-IR",
    "he-IL",
    "bn-BD",
    "sv-SE",
    "tr-TR",
    "nl-NL",
    "zh-u-nu-hanidec",
];

#[wasm_bindgen_test]
async fn what_a_locale_writes_is_read_back_as_the_same_number() {
    for format in [
        NumberFormat::Decimal,
        NumberFormat::Percent,
        NumberFormat::Currency("EGP".into()),
        NumberFormat::Unit("kilometer-per-hour".into()),
    ] {
        for locale in LOCALES {
            let page = Page::show(html! { <form><NumberInput name="n" aria_label="N" {locale} format={format.clone()} /></form> }).await;
            for number in [-1_234_567.25, 0.07] {
                let text = format.format(number, Some(locale));
                type_into(&page.get("spinbutton", "N"), &text).await;
                assert_eq!(page.submitted("n"), number.to_string(), "{locale} {text:?}");
            }
        }
    }
}

#[wasm_bindgen_test]
async fn bad_text_stays_with_an_error_and_good_text_is_tidied() {
    let log = Log::default();
    let onchange = log.record(|change: Change<Option<f64>>| format!("{:?}", change.value));
    let page = Page::show(html! {
        <Form><Field name="n" label="N"><NumberInput locale="de" default_value={5} max={2000} {onchange} /></Field><Button r#type={ButtonType::Reset}>{ "Reset" }</Button></Form>
    })
    .await;
    let input = page.get("spinbutton", "N");
    for (typed, shown, error) in [
        ("1234,50", "1.234,5", ""),
        ("1.5", "1.5", "Enter a number, such as 1.234,5."),
        ("2001", "2001", "Enter 2.000 or less."),
    ] {
        type_into(&input, typed).await;
        assert_eq!(text_in(&input), typed);
        leave().await;
        page.until_named(".bw-field-error", error).await;
        assert_eq!(text_in(&input), shown);
    }
    assert_eq!(log.take(), "Some(1234.5); None");
    focus(&input).await;
    press("ArrowDown").await;
    page.until_named(".bw-field-error", "").await;
    key_down("ArrowDown");
    press("PageDown").await;
    click(&page.get("button", "Increase")).await;
    assert_eq!((text_in(&input), page.submitted("n")), ("1.990".into(), "1990".into()));
    click(&page.get("button", "Reset")).await;
    until("it is reset", || text_in(&input) == "5" && page.submitted("n") == "5").await;
}

#[wasm_bindgen_test]
async fn a_controlled_number_ends_as_its_owners_and_odd_props_panic_nothing() {
    let view = |value: Option<f64>| html! { <form><NumberInput name="n" aria_label="N" {value} locale="not a locale" min={9} max={f64::NAN} step={0} /></form> };
    let page = Page::show(view(Some(10.0))).await;
    let input = page.get("spinbutton", "N");
    type_into(&input, "77").await;
    press("Enter").await;
    assert_eq!((text_in(&input), page.submitted("n")), ("10".into(), "10".into()));
    type_into(&input, "x").await;
    page.update(view(Some(12.0))).await;
    assert_eq!(text_in(&input), "12");
    page.update(view(None)).await;
    assert_eq!(text_in(&input), "");
    page.update(view(Some(f64::NAN))).await;
    assert_eq!(page.submitted("n"), "");
}

#[wasm_bindgen_test]
async fn thumbs_cannot_pass_and_an_owner_can_refuse_a_move() {
    let page = Page::show(html! {
        <Form>
            <Field name="r" label="Range"><RangeSlider default_value={[200.0, 600.0]} max={1000} /></Field>
            <Field name="s" label="Single"><Slider value={0.3} max={1} step={0.1} format={NumberFormat::Percent} /></Field>
            <Button r#type={ButtonType::Reset}>{ "Reset" }</Button>
        </Form>
    })
    .await;
    assert_eq!(
        (page.names("[role=group], input"), page.submitted("r")),
        ("Range,Minimum,Maximum,Single".into(), "200,600".into())
    );
    type_into(&page.css("[aria-label=Minimum]"), "900").await;
    let single = page.css("[name=s]");
    type_into(&single, "0.9").await;
    assert_eq!(
        [page.submitted("r"), page.submitted("s"), attribute(&single, "aria-valuetext")],
        ["600,600", "0.3", "30%"]
    );
    click(&page.get("button", "Reset")).await;
    until("it is reset", || page.submitted("r") == "200,600").await;
}
