use crate::page::*;

#[tokio::test]
async fn on_a_phone_the_side_is_a_drawer_that_a_link_closes_in_chromium() {
    let page = Page::story("app-shell--basic").await;
    page.get("link", "Members").await;
    page.resize(360, 640).await;
    page.until("return document.querySelector('aside')", Value::Null).await;
    page.click("button", "Sidebar").await;
    page.expect_open(&["dialog Sidebar"]).await;
    assert_eq!(page.violations().await, json!([]));
    page.click("link", "Members").await;
    page.expect_open(&[]).await;
    page.get("heading", "Members").await;
    page.expect_focus("button Sidebar").await;
    page.close().await;
}

#[tokio::test]
async fn a_context_menu_opens_at_a_right_click_and_by_key_and_picks_nothing_by_itself() {
    let page = Page::story("context-menu--basic").await;
    let area = page.get("group", "notes.txt").await;
    page.mouse([at(120, 70), down(2), up(2)]).await;
    page.expect_open(&["menu Context menu"]).await;
    let is_at_pointer = "const { x, y } = document.querySelector('[role=menu]').getBoundingClientRect(); return Math.hypot(x - 120, y - 70) < 12";
    page.until(is_at_pointer, true).await;
    page.press(Key::Escape).await;
    page.expect_text("Right-click for actions").await;
    area.focus().await.unwrap();
    page.chord(&[Key::Shift], Key::F10).await;
    page.expect_focus("menuitem Rename").await;
    page.press(Key::Enter).await;
    page.expect_text("Renamed").await;
    page.expect_focus("group notes.txt").await;
    page.close().await;
}

#[tokio::test]
async fn a_long_press_opens_a_context_menu_and_lifting_the_finger_picks_nothing_in_chromium() {
    let page = Page::story("context-menu--basic").await;
    let touch = async |kind: &str, points: Value| {
        page.devtools("Input.dispatchTouchEvent", json!({ "type": kind, "touchPoints": points }))
            .await
    };
    touch("touchStart", json!([{ "x": 120, "y": 70 }])).await;
    page.expect_open(&["menu Context menu"]).await;
    touch("touchEnd", json!([])).await;
    page.expect_text("Right-click for actions").await;
    page.click("menuitem", "Duplicate").await;
    page.expect_text("Duplicated").await;
    page.close().await;
}

#[tokio::test]
async fn a_long_dialog_scrolls_its_body_and_stays_open_on_a_press_outside() {
    let page = Page::story("dialog--scrolling-body").await;
    page.resize(800, 500).await;
    page.click("button", "Read the rules").await;
    page.expect_open(&["dialog Range rules"]).await;
    page.mouse([at(4, 4), down(0), up(0)]).await;
    page.run("document.querySelector('.bw-dialog-body').focus()").await;
    page.press(Key::End).await;
    let state = "const [body, ...ends] = ['body', 'title', 'footer'].map(part => document.querySelector(`[data-open] .bw-dialog-${part}`));
        return body.scrollTop > 100 && ends.every(end => end.getBoundingClientRect().top > 0 && end.getBoundingClientRect().bottom < innerHeight)";
    page.until(state, true).await;
    assert_eq!(page.violations().await, json!([]));
    page.close().await;
}

#[tokio::test]
async fn a_link_to_text_in_a_closed_section_opens_it_in_chromium() {
    let page = Page::story("accordion--basic").await;
    page.run("[...document.querySelectorAll('.bw-panel bw-text')].at(-1).id = 'wax'; location.hash = 'wax'").await;
    page.expect_text("wax it every spring").await;
    eventually(
        async || page.describe_all("[aria-expanded=true]").await,
        ["button How do I care for it?"],
    )
    .await;
    page.close().await;
}
