use crate::page::*;

const ORDER: &str =
    "return [...document.querySelectorAll('[role=tab]')].map(tab => tab.dataset.value).join(' ')";
const DRAGGING: &str = "return document.querySelector('[data-dragging]') !== null";
const SCROLLED: &str = "return document.querySelector('[role=tablist]').scrollLeft > 100";

impl Page {
    async fn to_tab(&self, name: &str) -> Value {
        json!({ "type": "pointerMove", "origin": self.get("tab", name).await.to_json().unwrap(), "x": 0, "y": 0 })
    }

    async fn touch(&self, kind: &str, at: Option<(f64, f64)>) {
        let points = Vec::from_iter(at.map(|(x, y)| json!({ "x": x, "y": y })));
        self.devtools("Input.dispatchTouchEvent", json!({ "type": kind, "touchPoints": points }))
            .await;
    }

    async fn swipe(&self, (x, y): (f64, f64), to: f64) {
        for step in 1..=8 {
            self.touch("touchMove", Some((x + (to - x) * f64::from(step) / 8.0, y))).await;
        }
        self.touch("touchEnd", None).await;
    }

    async fn centre(&self, tab: &str) -> (f64, f64) {
        self.get("tab", tab).await.rect().await.unwrap().center()
    }
}

#[tokio::test]
async fn tabs_close_by_cross_and_delete_and_a_new_one_is_selected() {
    let page = Page::story("tabs--closable").await;
    page.click("button", "New note").await;
    page.expect_tab("Note 4").await;
    page.get("tab", "Note 1")
        .await
        .find(By::Css("[title=Close]"))
        .await
        .unwrap()
        .click()
        .await
        .unwrap();
    page.until(ORDER, "2 3 4").await;
    page.expect_tab("Note 4").await;

    page.click("tab", "Note 4").await;
    page.press(Key::Delete).await;
    page.expect_focus("tab Note 3").await;
    page.expect_tab("Note 3").await;
    page.close().await;
}

#[tokio::test]
async fn the_middle_button_closes_a_tab_without_selecting_it_except_in_webkit() {
    let page = Page::story("tabs--closable").await;
    page.mouse([page.to_tab("Note 2").await, down(1), up(1)]).await;
    page.until(ORDER, "1 3").await;
    page.expect_tab("Note 1").await;
    page.close().await;
}

#[tokio::test]
async fn a_mouse_drags_a_tab_in_each_layout_without_selecting_it() {
    let page = Page::gallery().await;
    for story in ["tabs--reorderable", "tabs--reorderable&dir=rtl", "tabs--reorderable-vertical"] {
        page.open_story(story).await;
        page.mouse([page.to_tab("Season").await, down(0), page.to_tab("Tiller").await, up(0)])
            .await;
        page.until(ORDER, "Split Shape Tiller Season String").await;
        page.expect_announced("Season moved to position 4 of 5").await;
        page.expect_tab("Split").await;
        page.expect_focus("tab Season").await;
        page.click("tab", "String").await;
        page.expect_tab("String").await;
    }
    page.close().await;
}

#[tokio::test]
async fn escape_cancels_a_drag_and_real_keys_move_a_tab() {
    let page = Page::story("tabs--reorderable").await;
    page.mouse([page.to_tab("Season").await, down(0), page.to_tab("String").await]).await;
    page.until(DRAGGING, true).await;
    page.press(Key::Escape).await;
    page.expect_announced("Move cancelled").await;
    page.mouse([page.to_tab("Season").await, up(0)]).await;
    page.until(ORDER, "Split Season Shape Tiller String").await;
    page.expect_tab("Split").await;

    for _ in 0..2 {
        page.chord(&[Key::Control, Key::Shift], Key::Right).await;
    }
    page.until(ORDER, "Split Shape Tiller Season String").await;
    page.press(Key::Escape).await;
    page.until(ORDER, "Split Season Shape Tiller String").await;
    page.expect_focus("tab Season").await;
    page.close().await;
}

#[tokio::test]
async fn a_finger_drags_after_holding_and_otherwise_scrolls_in_chromium() {
    let page = Page::gallery().await;
    page.devtools("Emulation.setTouchEmulationEnabled", json!({ "enabled": true })).await;
    page.open_story("tabs--workspace").await;
    let first_three = format!("{ORDER}.split(' ').slice(0, 3).join(' ')");

    let (from, to) = (page.centre("bow.rs").await, page.centre("fletching.rs").await);
    page.touch("touchStart", Some(from)).await;
    page.until(DRAGGING, true).await;
    page.swipe(from, to.0).await;
    page.until(&first_three, "arrow.rs fletching.rs bow.rs").await;

    let from = page.centre("limb.rs").await;
    page.touch("touchStart", Some(from)).await;
    page.swipe(from, from.0 - 400.0).await;
    page.until(SCROLLED, true).await;
    page.expect_tab("arrow.rs").await;
    page.close().await;
}

#[tokio::test]
async fn the_workspace_scrolls_at_the_edge_of_a_drag_and_keeps_what_was_typed() {
    let page = Page::story("tabs--workspace").await;
    page.get("textbox", "Text of arrow.rs").await.send_keys("ready").await.unwrap();
    let edge = page.get("button", "Scroll forward").await.to_json().unwrap();
    page.mouse([
        page.to_tab("arrow.rs").await,
        down(0),
        json!({ "type": "pointerMove", "origin": edge, "x": 0, "y": 0 }),
    ])
    .await;
    page.until("return document.querySelector('[aria-label=\"Scroll forward\"]').disabled", true)
        .await;
    page.mouse([up(0)]).await;
    page.expect_announced("arrow.rs moved to position 36 of 36").await;

    page.click("combobox", "All files").await;
    page.click("option", "bow.rs").await;
    page.get("textbox", "Text of bow.rs").await;
    page.until(SCROLLED, false).await;
    page.click("tab", "bow.rs").await;
    page.press(Key::End).await;
    assert!(
        page.get("textbox", "Text of arrow.rs")
            .await
            .value()
            .await
            .unwrap()
            .unwrap()
            .contains("ready")
    );
    page.close().await;
}

#[tokio::test]
async fn link_tabs_navigate_on_enter() {
    let page = Page::story("tabs--links").await;
    page.press(Key::Tab).await;
    page.press(Key::Right).await;
    page.expect_focus("tab Activity").await;
    page.until("return location.hash", "").await;
    page.press(Key::Enter).await;
    page.until("return location.hash", "#Activity").await;
    page.expect_tab("Activity").await;
    page.close().await;
}

#[tokio::test]
async fn link_tabs_open_elsewhere_with_ctrl_or_the_middle_button_except_in_webkit() {
    let page = Page::story("tabs--links").await;
    page.click("tab", "Activity").await;
    let settings = page.get("tab", "Settings").await;
    page.browser
        .driver
        .action_chain()
        .key_down(Key::Control)
        .click_element(&settings)
        .key_up(Key::Control)
        .perform()
        .await
        .unwrap();
    page.mouse([page.to_tab("Overview").await, down(1), up(1)]).await;
    eventually(async || page.browser.driver.windows().await.unwrap().len(), 3).await;
    page.expect_tab("Activity").await;
    page.close().await;
}

#[tokio::test]
async fn tabs_drawn_as_spans_take_real_keys() {
    let page = Page::story("tabs--your-own-element").await;
    page.press(Key::Tab).await;
    for (key, tab) in [(' ', "Activity"), (Key::Enter.value(), "Settings")] {
        page.press(Key::Right).await;
        page.press(key).await;
        page.expect_tab(tab).await;
    }
    page.close().await;
}
