//! What is submitted is what is shown, whatever becomes of the options.

use web_sys::{HtmlInputElement, HtmlSelectElement};

use crate::page::*;
use crate::submitting::*;

/// Without keys, so that Yew gives an element to another option when the list changes.
fn options(names: &str) -> Html {
    html! { for name in names.split_whitespace() { <ListOption value={name.to_lowercase()}>{ name }</ListOption> } }
}

fn changes(log: &Log) -> Callback<ValueChange> {
    log.record(|change: ValueChange| {
        format!("{} {}", change.value.unwrap_or("none".into()), change.reason.name())
    })
}

fn text(page: &Page) -> String {
    page.css(".bw-combobox").unchecked_into::<HtmlInputElement>().value()
}

fn highlighted(page: &Page) -> String {
    page.names("[data-highlighted]")
}

fn in_form(control: Html) -> Html {
    html! { <Form onsubmit={|_| ()}><Field label="Wood" name="n" required=true>{ control }</Field><button>{ "Next" }</button></Form> }
}

#[wasm_bindgen_test]
async fn a_selection_whose_item_goes_is_cleared_and_says_why() {
    type View = fn(Vec<&'static str>, Callback<ValueChange>) -> Html;
    let views: [View; 5] = [
        |woods, onchange| html! { <Select default_value="oak" {onchange}>{ options(&woods.join(" ")) }</Select> },
        |woods, onchange| html! { <Combobox default_value="oak" {onchange}>{ options(&woods.join(" ")) }</Combobox> },
        |woods, onchange| html! { <Listbox default_value="oak" {onchange}>{ options(&woods.join(" ")) }</Listbox> },
        |woods, onchange| html! { <RadioGroup default_value="oak" {onchange}>for wood in woods { <Radio value={wood} /> }</RadioGroup> },
        |woods, onchange| html! { <ToggleGroup default_value="oak" {onchange}>for wood in woods { <Toggle value={wood} /> }</ToggleGroup> },
    ];
    for view in views {
        let log = Log::default();
        let page = Page::show(in_form(view(vec!["ash", "oak"], changes(&log)))).await;
        page.update(in_form(view(vec!["oak", "elm", "ash"], changes(&log)))).await;
        assert_eq!([sent(&page), log.take()], ["n=oak", ""]);
        page.update(in_form(view(vec!["fir", "yew"], changes(&log)))).await;
        submit(&page).await;
        assert_eq!(
            [sent(&page), log.take(), page.names(".bw-select-value")],
            ["", "none removed", ""]
        );
        assert!(!error(&page).is_empty());

        page.update(in_form(view(vec!["oak"], changes(&log)))).await;
        reset(&page).await;
        until("the default is back", || sent(&page) == "n=oak").await;
        page.update(html! {}).await;
        assert_eq!(log.take(), "oak reset");
    }
}

#[wasm_bindgen_test]
async fn among_several_only_the_value_that_went_is_dropped() {
    let view = |woods: &str| {
        in_form(
            html! { <MultiListbox default_value={vec!["oak".into(), "ash".into()]}>{ options(woods) }</MultiListbox> },
        )
    };
    let page = Page::show(view("Ash Oak")).await;
    for woods in ["Ash Elm", "Ash Oak"] {
        page.update(view(woods)).await;
        assert_eq!(sent(&page), "n=ash");
    }
}

#[wasm_bindgen_test]
async fn an_owners_value_and_a_late_default_wait_unsubmitted_for_their_option() {
    for (value, default_value) in [
        (ValueProp::Some("oak".into()), ValueProp::Unset),
        (ValueProp::Unset, ValueProp::Some("oak".into())),
    ] {
        let log = Log::default();
        let view = |woods: &str| {
            in_form(
                html! { <Select value={&value} default_value={&default_value} placeholder="None" onchange={changes(&log)}>{ options(woods) }</Select> },
            )
        };
        let page = Page::show(view("Fir")).await;
        assert_eq!([page.names(".bw-select-value"), sent(&page)], ["None", ""]);
        page.update(view("Fir Oak")).await;
        assert_eq!([page.names(".bw-select-value"), sent(&page), log.take()], ["Oak", "n=oak", ""]);
    }
}

#[wasm_bindgen_test]
async fn a_combobox_fed_by_a_server_keeps_its_choice() {
    for filter in [Filter::None, Filter::Contains] {
        let view = |woods: &str| {
            in_form(html! { <Combobox default_value="oak" {filter}>{ options(woods) }</Combobox> })
        };
        let page = Page::show(view("Oak")).await;
        type_into(&page.get("combobox", "Wood"), "f").await;
        page.update(view("Fir")).await;
        focus(&page.get("button", "Next")).await;
        page.update(view("")).await;
        assert_eq!([text(&page), sent(&page)], ["Oak", "n=oak"]);
    }
}

#[wasm_bindgen_test]
async fn a_combobox_submits_what_it_shows_however_its_search_ends() {
    for (typed, keys, shown, submitted) in [
        ("", "Escape Enter", "", ""),
        ("Ap", "Escape Enter", "Apple", "n=apple"),
        ("pear", "Escape Enter", "Pear", "n=pear"),
        ("pear", "Enter", "Pear", "n=pear"),
        ("pear", "leave", "Pear", "n=pear"),
        ("p", "ArrowUp Tab", "Pear", "n=pear"),
        ("", "submit", "", ""),
        ("P", "submit", "Apple", "n=apple"),
    ] {
        let page = Page::show(in_form(
            html! { <Combobox default_value="apple">{ options("Apple Pear") }</Combobox> },
        ))
        .await;
        type_into(&page.get("combobox", "Wood"), typed).await;
        for key in keys.split(' ') {
            match key {
                "leave" => focus(&page.get("button", "Next")).await,
                "submit" => submit(&page).await,
                _ => _ = press(key).await,
            }
        }
        assert_eq!([text(&page), sent(&page)], [shown, submitted], "{typed} {keys}");
    }
}

#[wasm_bindgen_test]
async fn the_highlight_follows_its_value_and_goes_with_it() {
    let view = |woods: &str| in_form(html! { <Combobox>{ options(woods) }</Combobox> });
    let page = Page::show(view("Ash Oak")).await;
    focus(&page.get("combobox", "Wood")).await;
    press("ArrowUp").await;
    page.update(view("Ash Oak Fir Maple")).await;
    assert_eq!([highlighted(&page), page.names("[aria-selected=true]")], ["Oak", "Oak"]);
    page.assert_ids_are_sound();
    press("Enter").await;
    assert_eq!(text(&page), "Oak");
    press("ArrowDown").await;
    page.update(view("Elm Oak Fir Maple")).await;
    assert_eq!(highlighted(&page), "");
}

#[wasm_bindgen_test]
async fn focus_follows_its_value_among_items_without_keys() {
    let view = |woods: &'static str| html! { <Tree>for wood in woods.split(' ') { <TreeItem value={wood}>{ wood }</TreeItem> }</Tree> };
    let page = Page::show(view("ash oak")).await;
    focus(&page.get("treeitem", "oak")).await;
    page.update(view("ash oak fir yew")).await;
    assert_eq!(focused(), "oak");
}

#[wasm_bindgen_test]
async fn a_new_label_of_the_selected_option_is_shown_and_searched() {
    let option =
        |label: &'static str| html! { <ListOption value="a" {label}>{ "Same" }</ListOption> };
    let view = |label| html! { <><Select default_value="a">{ option(label) }</Select><Combobox default_value="a">{ option(label) }</Combobox></> };
    let page = Page::show(view("Old")).await;
    page.update(view("New")).await;
    assert_eq!([page.names(".bw-select-value"), text(&page)], ["New", "New"]);
    type_into(&page.css(".bw-combobox"), "ne").await;
    assert_eq!(page.all("option").len(), 1);
}

#[wasm_bindgen_test]
async fn a_select_is_filled_and_heard_as_a_native_one_is() {
    for (value, expected) in [(ValueProp::Unset, "oak"), (ValueProp::Some("ash".into()), "ash")] {
        let (log, heard) = (Log::default(), Log::default());
        let select =
            html! { <Select {value} onchange={changes(&log)}>{ options("Ash Oak") }</Select> };
        let page = Page::show(html! { <div onchange={heard.note("change")} oninput={heard.note("input")}>{ in_form(select) }</div> }).await;
        let native = page.css("select[name=n]");
        native.unchecked_ref::<HtmlSelectElement>().set_value("oak");
        send(&native, "change").await;
        assert_eq!(
            [sent(&page), log.take(), heard.take()],
            [&format!("n={expected}"), "oak input", "change"]
        );
    }
    let heard = Log::default();
    let page = Page::show(html! { <div onchange={heard.note("change")} oninput={heard.note("input")}>{ in_form(html! { <Select>{ options("Ash") }</Select> }) }</div> }).await;
    click(&page.get("combobox", "Wood")).await;
    click(&page.get("option", "Ash")).await;
    reset(&page).await;
    until("it is empty", || sent(&page).is_empty()).await;
    assert_eq!(heard.take(), "input; change");
}

#[wasm_bindgen_test]
async fn a_combobox_opens_at_the_end_that_its_key_points_to_and_a_new_query_at_the_top() {
    let names = Vec::from_iter((0..40).map(|index| format!("a{index}"))).join(" ");
    let page = Page::show(in_form(html! { <Combobox>{ options(&names) }</Combobox> })).await;
    focus(&page.get("combobox", "Wood")).await;
    for (key, expected) in [("ArrowDown", "a0"), ("Alt+ArrowDown", ""), ("ArrowUp", "a39")] {
        press("Escape").await;
        assert_eq!(attribute(&page.get("button", "Show options"), "aria-expanded"), "false");
        press(key).await;
        assert_eq!([highlighted(&page), page.names("[aria-selected=true]")], [expected, expected]);
        assert_eq!(attribute(&page.get("button", "Show options"), "aria-expanded"), "true");
    }
    assert!(page.css(".bw-list-popup").scroll_top() > 0);
    type_into(&active(), "a").await;
    assert_eq!(page.css(".bw-list-popup").scroll_top(), 0);
}

#[wasm_bindgen_test]
async fn an_empty_select_finds_its_first_match_and_pages_by_ten() {
    let names = Vec::from_iter((0..15).map(|index| format!("n{index}"))).join(" ");
    let page = Page::show(in_form(
        html! { <Select>{ options(&format!("apple avocado {names}")) }</Select> },
    ))
    .await;
    focus(&page.get("combobox", "Wood")).await;
    for (key, expected) in
        [("a", "apple"), ("PageDown", "n8"), ("PageDown", "n14"), ("PageUp", "n4")]
    {
        press(key).await;
        assert_eq!(highlighted(&page), expected, "{key}");
    }
}

#[wasm_bindgen_test]
async fn a_multiple_listbox_takes_ranges_from_the_keyboard() {
    for (keys, expected) in [
        ("ArrowDown, ,ArrowDown,ArrowDown,Shift+ ", "b,c,d"),
        ("ArrowDown,ArrowDown,Ctrl+Shift+End", "c,d,e"),
        ("ArrowDown,ArrowDown,Ctrl+Shift+Home", "a,b,c"),
    ] {
        let page = Page::show(
            html! { <MultiListbox aria_label="List">{ options("a b c d e") }</MultiListbox> },
        )
        .await;
        focus(&page.get("listbox", "List")).await;
        for key in keys.split(',') {
            press(key).await;
        }
        assert_eq!(page.names("[aria-selected=true]"), expected);
    }
}

#[wasm_bindgen_test]
async fn a_combobox_that_loads_outside_a_search_drops_a_choice_that_does_not_come_back() {
    let log = Log::default();
    let view = |woods: &str, loading: bool| {
        in_form(
            html! { <Combobox default_value="oak" {loading} onchange={changes(&log)}>{ options(woods) }</Combobox> },
        )
    };
    let page = Page::show(view("", true)).await;
    for (woods, loading) in [("Oak", false), ("", true), ("Ash Oak", false), ("", true)] {
        page.update(view(woods, loading)).await;
        assert_eq!([text(&page), sent(&page), log.take()], ["Oak", "n=oak", ""]);
    }
    page.update(view("Fir Yew", false)).await;
    assert_eq!([text(&page), sent(&page), log.take()], ["", "", "none removed"]);
}

#[wasm_bindgen_test]
async fn the_key_that_opens_a_list_moves_in_it_however_late_its_owner_is() {
    type View = fn(bool) -> Html;
    let views: [(View, &str); 2] = [
        (|open| html! { <Select {open}>{ options("Ash Elm Oak") }</Select> }, "o"),
        (|open| html! { <Combobox {open}>{ options("Ash Elm Oak") }</Combobox> }, "ArrowUp"),
    ];
    for (view, key) in views {
        let page = Page::show(view(false)).await;
        focus(&page.css("[role=combobox]")).await;
        press(key).await;
        page.update(view(true)).await;
        assert_eq!(highlighted(&page), "Oak");
    }
}
