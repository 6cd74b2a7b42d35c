use crate::page::*;

#[tokio::test]
async fn a_menu_and_its_submenu_follow_the_reading_direction() {
    let page = Page::gallery().await;
    for (dir, inward, outward) in [("ltr", Key::Right, Key::Left), ("rtl", Key::Left, Key::Right)] {
        page.open_story(&format!("menu--basic&dir={dir}")).await;
        page.press(Key::Tab).await;
        page.press(Key::Up).await;
        page.expect_focus("menuitem Delete").await;
        page.press(Key::Up).await;
        page.expect_description("Only an owner can transfer it").await;
        page.type_text("\ne").await;
        page.press(inward.clone()).await;
        page.expect_focus("menuitem CSV").await;
        page.expect_open(&["menu Actions", "menu Export"]).await;
        assert_eq!(page.violations().await, json!([]));
        page.press(outward).await;
        page.expect_focus("menuitem Export").await;
        page.press(inward).await;
        page.type_text("plain t").await;
        page.expect_focus("menuitem Plain text").await;
        page.press(Key::Escape).await;
        page.expect_open(&["menu Actions"]).await;
        page.type_text("h\n").await;
        page.until("return location.hash", "#history").await;
        page.expect_open(&[]).await;
    }
    page.close().await;
}

#[tokio::test]
async fn a_pointer_crosses_other_items_on_its_way_to_a_submenu() {
    let page = Page::story("menu--basic").await;
    page.click("button", "Actions").await;
    page.expect_focus("menu Actions").await;
    let (export, history) =
        (page.get("menuitem", "Export").await, page.get("menuitem", "History").await);
    page.mouse([over(&export, -4, 0), over(&export, 0, 0)]).await;
    let last = page.get("menuitem", "Plain text").await;
    page.mouse([over(&export, 10, 0), over(&history, 50, 0), over(&last, -60, 0)]).await;
    page.expect_focus("menuitem Plain text").await;
    page.mouse([over(&history, 0, 0), over(&history, -5, 0)]).await;
    page.expect_open(&["menu Actions"]).await;
    page.expect_focus("menuitem History").await;
    page.close().await;
}

#[tokio::test]
async fn space_changes_a_setting_and_leaves_the_menu_open_and_tab_closes_it() {
    let page = Page::story("menu--settings").await;
    page.type_text("\t ").await;
    page.expect_focus("menuitemcheckbox Previews").await;
    page.press(Key::Down).await;
    page.press(' ').await;
    page.press(Key::End).await;
    page.press(' ').await;
    let checked =
        ["menuitemcheckbox Previews", "menuitemcheckbox Hidden files", "menuitemradio Size"];
    eventually(async || page.describe_all("[aria-checked=true]").await, checked).await;
    assert_eq!(page.violations().await, json!([]));
    page.press(Key::Tab).await;
    page.expect_open(&[]).await;
    page.close().await;
}

#[tokio::test]
async fn a_menu_bar_hands_an_open_menu_along_by_key_and_by_pointer() {
    let page = Page::story("menu-bar--basic").await;
    page.press(Key::Tab).await;
    page.press(Key::Right).await;
    page.press(Key::Down).await;
    page.expect_focus("menuitem Undo").await;
    page.press(Key::Right).await;
    page.expect_focus("menuitem Manual").await;
    page.expect_open(&["menu Help"]).await;
    assert_eq!(page.violations().await, json!([]));
    let file = page.get("menuitem", "File").await;
    page.mouse([over(&file, 0, 0), over(&file, 3, 0)]).await;
    page.expect_open(&["menu File"]).await;
    page.press(Key::Escape).await;
    page.expect_focus("menuitem File").await;
    page.close().await;
}

#[tokio::test]
async fn a_toolbar_is_one_stop_that_holds_toggles_and_a_menu() {
    let page = Page::story("toolbar--basic").await;
    page.press(Key::Tab).await;
    page.press(Key::Right).await;
    page.press(Key::Right).await;
    page.press(Key::Down).await;
    page.expect_focus("menuitem Table").await;
    page.press(Key::Escape).await;
    page.press(Key::Right).await;
    page.expect_focus("button Clear").await;
    page.until(
        "return document.querySelectorAll('[role=toolbar] button:not([tabindex=\"-1\"])').length",
        1,
    )
    .await;
    page.close().await;
}
