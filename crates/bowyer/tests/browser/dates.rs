use crate::page::*;

fn date(text: &str) -> PlainDate {
    text.parse().unwrap()
}

fn cursor() -> String {
    attribute(&active(), "data-date")
}

#[wasm_bindgen_test]
async fn what_a_locale_writes_is_read_back_as_the_same_day() {
    for locale in [
        "en-US", "en-GB", "de", "ja", "ko", "hu", "bg", "ar-EG", "fa-IR", "th-TH", "es", "ky",
        "vi", "he", "hi", "ta", "bn",
    ] {
        let day = date("2026-03-04");
        let page = Page::show(html! { <form><DatePicker name="d" aria_label="D" {locale} default_value={day} /></form> }).await;
        let input = page.get("textbox", "D");
        for text in [text_in(&input), day.format(Some(locale)), day.to_string()] {
            type_into(&input, "").await;
            type_into(&input, &text).await;
            assert_eq!(page.submitted("d"), "2026-03-04", "{locale} {text:?}");
        }
    }
}

#[wasm_bindgen_test]
async fn text_that_is_unclear_or_not_allowed_stays_and_gets_an_error() {
    let unavailable = |day: PlainDate| day == date("2026-03-20");
    let page = Page::show(html! { <Form><Field name="d" label="D"><DateRangePicker locale="en-GB" min={date("2026-03-02")} {unavailable} /></Field></Form> }).await;
    let input = page.get("textbox", "D");
    assert_eq!(description(&input), "dd/mm/yyyy – dd/mm/yyyy");
    for (typed, error) in [
        ("3/3/26 - 5/3/26", "Write the year with four digits."),
        ("1/3/2026 - 5/3/2026", "Choose 02/03/2026 or later."),
        ("9/3/2026 - 5/3/2026", "The end is before the start."),
        ("9/3/2026 - 25/3/2026", "20/03/2026 is not available."),
    ] {
        type_into(&input, typed).await;
        leave().await;
        page.until_named(".bw-field-error", error).await;
        assert_eq!(text_in(&input), typed);
    }
    type_into(&input, "3 mar 2026 - 5.3.2026").await;
    leave().await;
    page.until_named(".bw-field-error", "").await;
    assert_eq!(
        [text_in(&input), page.submitted("d")],
        ["03/03/2026 – 05/03/2026", "2026-03-03/2026-03-05"]
    );
}

#[wasm_bindgen_test]
async fn keys_move_through_months_within_bounds_and_weeks_are_the_locales() {
    let view = |locale: &'static str| {
        html! {
            <form><Calendar name="d" {locale} default_value={date("2026-01-31")} max={date("2027-03-10")} unavailable={|day: PlainDate| day.day() == 10} /></form>
        }
    };
    let page = Page::show(view("en-US")).await;
    assert_eq!(
        page.names("th:first-child, [aria-selected=true]"),
        "Sun,Saturday, January 31, 2026"
    );
    page.update(view("de-DE")).await;
    assert_eq!(page.names("th:first-child, [role=grid]"), "Januar 2026,Mo");
    focus(&page.css("td[tabindex='0']")).await;
    for (key, expected) in [
        ("PageDown", "2026-02-28"),
        ("ArrowRight", "2026-03-01"),
        ("Home", "2026-02-23"),
        ("Shift+PageDown", "2027-02-23"),
        ("PageDown", "2027-03-10"),
    ] {
        press(key).await;
        assert_eq!(cursor(), expected);
    }
    press("Enter").await;
    assert_eq!(
        (page.submitted("d"), attribute(&page.get("button", "Next month"), "aria-disabled")),
        ("2026-01-31".into(), "true".into())
    );
    key_down("ArrowUp");
    key_down("ArrowLeft");
    press(" ").await;
    assert_eq!(page.submitted("d"), "2027-03-02");
}

#[wasm_bindgen_test]
async fn a_range_is_picked_in_either_order_and_not_across_an_unavailable_day() {
    let default_value = DateRange::from(date("2026-03-12"));
    let page = Page::show(html! { <form><DateRangePicker name="d" aria_label="D" {default_value} unavailable={|day: PlainDate| day.day() == 20} /></form> }).await;
    focus(&page.get("textbox", "D")).await;
    press("Alt+ArrowDown").await;
    until("the day has focus", || cursor() == "2026-03-12").await;
    press("Enter").await;
    press("Escape").await;
    assert_eq!(page.names("[role=dialog][data-open]"), "Choose dates");
    for day in ["2026-03-18", "2026-03-22", "2026-03-03"] {
        click(&page.css(&format!("[data-date='{day}']"))).await;
    }
    assert_eq!(page.submitted("d"), "2026-03-03/2026-03-18");
    until("focus is back", || focused() == "D").await;
}
