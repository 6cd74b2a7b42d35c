//! Tags, free text and the command palette.

use crate::page::*;

fn woods() -> Html {
    html! { for wood in ["Ash", "Elm", "Yew"] { <ListOption value={wood.to_lowercase()}>{ wood }</ListOption> } }
}

#[wasm_bindgen_test]
async fn a_multi_select_stays_open_and_its_tags_remove_their_values() {
    let page = Page::show(html! { <Form><Field name="w" label="Woods"><MultiSelect default_value={["yew"]}>{ woods() }</MultiSelect></Field></Form> }).await;
    let select = page.get("combobox", "Woods");
    focus(&select).await;
    for key in ["ArrowDown", "Home", "Enter", "ArrowDown", " "] {
        press(key).await;
    }
    assert_eq!(
        [page.submitted("w"), description(&select), attribute(&select, "aria-expanded")],
        ["yew,ash,elm", "Yew, Ash, Elm", "true"]
    );
    press("Escape").await;
    press("Backspace").await;
    until_announced("Elm removed").await;
    focus(&page.get("button", "Remove Yew")).await;
    for next in ["Remove Ash", "Woods"] {
        press("Delete").await;
        until(next, || focused() == next).await;
    }
    assert_eq!(page.submitted("w"), "");
}

#[wasm_bindgen_test]
async fn free_text_is_a_value_unless_it_names_an_option() {
    let page = Page::show(html! {
        <form><MultiCombobox name="m" aria_label="M" free_text=true>{ woods() }</MultiCombobox><Combobox name="c" aria_label="C" free_text=true>{ woods() }</Combobox></form>
    })
    .await;
    let (several, one) = (page.get("combobox", "M"), page.get("combobox", "C"));
    for text in ["ELM", "Oak ", "elm"] {
        type_into(&several, text).await;
        press("Enter").await;
    }
    assert_eq!(
        [page.submitted("m"), page.names(".bw-tag .bw-badge-text"), text_in(&several)],
        ["elm,Oak", "Elm,Oak", ""]
    );
    for (text, value, shown) in [("Oak", "Oak", "Oak"), ("yew", "yew", "Yew")] {
        type_into(&one, text).await;
        leave().await;
        until(text, || page.submitted("c") == value && text_in(&one) == shown).await;
    }
}

#[wasm_bindgen_test]
async fn a_palette_opens_by_its_shortcut_and_runs_the_first_match_once() {
    let log = Log::default();
    let page = Page::show(html! { <><Button>{ "Start" }</Button><CommandPalette onaction={log.record(|command: Value| command.to_string())}>{ woods() }</CommandPalette></> }).await;
    focus(&page.get("button", "Start")).await;
    for (text, expected) in [("y", "yew"), ("", "ash")] {
        press("Ctrl+k").await;
        until("it is open", || focused() == "Search").await;
        type_into(&active(), text).await;
        key_down("Enter");
        press("Enter").await;
        until("focus is back", || focused() == "Start").await;
        assert_eq!(log.take(), expected);
    }
}

#[wasm_bindgen_test]
async fn a_removal_that_the_owner_refuses_is_not_announced() {
    let view = |id: &'static str, value: Option<Vec<Value>>| {
        html! { <MultiSelect aria_label={id} {value} default_value={[id]}><ListOption value={id}>{ id }</ListOption></MultiSelect> }
    };
    let page = Page::show(
        html! { <>{ view("Kept", Some(vec!["Kept".into()])) }{ view("Lost", None) }</> },
    )
    .await;
    click(&page.get("button", "Remove Kept")).await;
    for name in ["Kept", "Lost"] {
        focus(&page.get("combobox", name)).await;
        press("Backspace").await;
    }
    until_announced("Lost removed").await;
    let heard = dom::find_all(&gloo::utils::body(), "[data-bw-announcer] > *");
    assert!(heard.filter_map(|line| line.text_content()).all(|line| line != "Kept removed"));
}
