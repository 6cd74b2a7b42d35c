use crate::page::*;

#[tokio::test]
async fn a_loading_button_blocks_every_way_of_submitting_again() {
    let page = Page::story("button--loading").await;
    page.click("button", "Send invitation").await;
    page.expect_text("Invitations sent: 1").await;
    page.expect_focus("button Send invitation").await;

    page.press(Key::Enter).await;
    page.press(' ').await;
    page.click("button", "Send invitation").await;
    page.click("textbox", "Email").await;
    page.press(Key::Enter).await;
    page.click("button", "Finish").await;
    page.expect_text("Invitations sent: 1").await;

    page.click("textbox", "Email").await;
    page.press(Key::Enter).await;
    page.expect_text("Invitations sent: 2").await;
    page.close().await;
}

#[tokio::test]
async fn tab_reaches_only_the_disabled_button_that_has_a_reason_and_enter_follows_a_link() {
    let page = Page::story("button--disabled").await;
    page.press(Key::Tab).await;
    page.expect_focus("button Transfer").await;

    page.open_story("button--link").await;
    page.press(Key::Tab).await;
    page.expect_focus("link See the tabs").await;
    page.press(Key::Enter).await;
    page.until("return location.search", "?story=tabs--basic").await;
    page.close().await;
}
