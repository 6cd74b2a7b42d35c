use crate::page::*;

const TEXT: &str = "return document.querySelector('[role=combobox]').value";

#[tokio::test]
async fn a_select_is_validated_submitted_and_reset_with_its_form() {
    let page = Page::story("select--in-a-form").await;
    page.click("button", "Order").await;
    page.expect_focus("combobox Wood").await;
    page.expect_description("Choose a wood. Elm is out of stock.").await;
    page.type_text("red o").await;
    page.expect_highlight("Red oak").await;
    page.press(Key::Tab).await;
    page.expect_focus("button Order").await;
    page.until("return document.querySelector('[aria-invalid=true]')", Value::Null).await;
    page.press(Key::Enter).await;
    page.expect_text("Ordered: Red oak").await;
    page.click("button", "Reset").await;
    page.expect_text("Choose one").await;
    page.close().await;
}

#[tokio::test]
async fn opening_picks_nothing_and_a_resting_pointer_leaves_the_highlight_to_the_keys() {
    let page = Page::story("select--in-a-form").await;
    page.type_text("\t ").await;
    page.expect_open(&["listbox Wood"]).await;
    let ash = page.get("option", "Ash").await;
    page.mouse([over(&ash, 0, 0), over(&ash, 4, 0)]).await;
    page.expect_highlight("Ash").await;
    page.press(Key::End).await;
    page.until("return document.querySelector(':popover-open').scrollTop > 0", true).await;
    page.mouse([json!({ "type": "pause", "duration": 300 })]).await;
    page.expect_highlight("Red oak").await;
    page.press(Key::Escape).await;
    page.expect_text("Choose one").await;
    page.close().await;
}

#[tokio::test]
async fn a_tap_on_an_option_or_beside_the_list_does_not_reach_what_is_beneath_except_in_webkit() {
    let page = Page::story("select--in-a-form").await;
    page.run("window.clicks = []; document.addEventListener('click', click => clicks.push(click.target.closest('[role]')?.role ?? 'page'))").await;
    let select = page.get("combobox", "Wood").await;
    page.tap(over(&select, 0, 0)).await;
    page.tap(over(&page.get("option", "Red cedar").await, -150, 0)).await;
    page.expect_open(&[]).await;
    page.tap(over(&select, 0, 0)).await;
    page.expect_open(&["listbox Wood"]).await;
    page.tap(at(700, 20)).await;
    page.expect_open(&[]).await;
    page.tap(over(&select, 0, 0)).await;
    page.until("return clicks.join()", "combobox,option,combobox,combobox").await;
    page.close().await;
}

#[tokio::test]
async fn a_combobox_filters_announces_restores_its_label_and_clears() {
    let page = Page::story("combobox--basic").await;
    page.type_text("\tred").await;
    page.expect_announced("2 results").await;
    page.press(Key::Up).await;
    page.expect_highlight("Red oak").await;
    assert_eq!(page.violations().await, json!([]));
    page.press(Key::Enter).await;
    page.until(TEXT, "Red oak").await;
    page.press('x').await;
    page.expect_announced("No results").await;
    assert_eq!(page.violations().await, json!([]));
    page.press(Key::Escape).await;
    page.until(TEXT, "Red oakx").await;
    page.press(Key::Escape).await;
    page.until(TEXT, "Red oak").await;
    page.click("button", "Clear").await;
    page.until(
        "return [document.activeElement.value, document.querySelector('[aria-selected=true]')]",
        json!(["", null]),
    )
    .await;
    page.close().await;
}

#[tokio::test]
async fn options_that_arrive_late_label_the_preset_value_and_answer_a_search() {
    let page = Page::story("combobox--options-from-a-server").await;
    page.until(TEXT, "Yew").await;
    page.type_text("\thick").await;
    page.expect_text("Loading").await;
    page.expect_announced("1 result").await;
    page.click("option", "Hickory").await;
    page.until(TEXT, "Hickory").await;

    page.open_story("combobox--a-thousand-options").await;
    page.type_text("\t99").await;
    page.expect_announced("19 results").await;
    page.press(Key::Up).await;
    page.expect_highlight("Lane 999").await;
    page.close().await;
}

#[tokio::test]
async fn sorting_a_grid_is_announced_once_and_keeps_focus_in_chromium() {
    let page = Page::story("grid--sortable").await;
    page.type_text("\t\n").await;
    page.until("return document.activeElement.closest('th').ariaSort", "descending").await;
    page.expect_focus("button Name").await;
    // Orca has said that by itself, so only a sort that comes with focus elsewhere is announced.
    page.run("const sort = document.activeElement; sort.blur(); sort.click()").await;
    page.expect_announced("Name sorted ascending").await;
    page.until("return document.querySelector('[aria-live=polite]').children.length", 1).await;
    page.click("button", "Name").await;
    page.press(Key::Down).await;
    page.expect_focus("rowheader Selfbow").await;
    page.press(Key::End).await;
    page.expect_focus("checkbox Selfbow in stock").await;
    page.press(' ').await;
    page.until("return document.activeElement.checked", false).await;
    page.close().await;
}
