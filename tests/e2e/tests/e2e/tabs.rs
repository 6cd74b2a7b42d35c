use crate::page::*;
use crate::sites::serve_site;

#[tokio::test]
async fn the_keyboard_enters_at_the_selection_moves_within_and_goes_on_to_the_panel() {
    let page = Page::story("tabs--basic").await;
    page.press(Key::Tab).await;
    page.expect_focus("tab Overview").await;
    for (key, tab) in [
        (Key::Left, "Settings"),
        (Key::Home, "Overview"),
        (Key::PageDown, "Settings"),
        (Key::Left, "Activity"),
    ] {
        page.press(key).await;
        page.expect_tab(tab).await;
    }
    page.press(Key::Tab).await;
    page.expect_focus("tabpanel Activity").await;
    page.chord(&[Key::Shift], Key::Tab).await;
    page.expect_focus("tab Activity").await;
    assert_eq!(
        page.get("tab", "Activity").await.css_value("outline-style").await.unwrap(),
        "solid"
    );

    page.open_story("tabs--basic&dir=rtl").await;
    page.press(Key::Tab).await;
    page.press(Key::Left).await;
    page.expect_tab("Activity").await;
    page.close().await;
}

#[tokio::test]
async fn manual_activation_waits_for_enter_or_space() {
    let page = Page::story("tabs--manual-activation").await;
    page.press(Key::Tab).await;
    for (key, before, after) in
        [(Key::Enter.value(), "Overview", "Activity"), (' ', "Activity", "Settings")]
    {
        page.press(Key::Right).await;
        page.expect_focus(&format!("tab {after}")).await;
        page.expect_tab(before).await;
        page.press(key).await;
        page.expect_tab(after).await;
    }
    page.press(Key::Home).await;
    page.press(Key::Tab).await;
    page.expect_focus("tabpanel Settings").await;
    page.chord(&[Key::Shift], Key::Tab).await;
    page.expect_focus("tab Settings").await;
    page.close().await;
}

#[tokio::test]
async fn a_pointer_selects_on_release_of_the_primary_button() {
    let page = Page::story("tabs--controlled").await;
    let month = page.get("tab", "Month").await;
    let chain = || page.browser.driver.action_chain();
    chain().click_and_hold_element(&month).perform().await.unwrap();
    page.expect_tab("Week").await;
    chain().release().perform().await.unwrap();
    page.expect_tab("Month").await;
    page.expect_text("Changed by pointer.").await;

    page.click("button", "Show today").await;
    page.expect_tab("Day").await;
    page.expect_focus("button Show today").await;
    page.close().await;
}

#[tokio::test]
async fn the_secondary_button_selects_nothing_except_in_webkit() {
    let page = Page::story("tabs--controlled").await;
    page.mouse([over(&page.get("tab", "Month").await, 0, 0), down(2), up(2)]).await;
    page.expect_tab("Week").await;
    page.close().await;
}

#[tokio::test]
async fn disabled_tabs_are_skipped_or_explained_and_never_selected() {
    let page = Page::story("tabs--disabled").await;
    page.press(Key::Tab).await;
    page.press(Key::Right).await;
    page.expect_focus("tab Billing").await;
    page.press(Key::Enter).await;
    page.click("tab", "Billing").await;
    page.expect_tab("Profile").await;
    page.close().await;
}

#[tokio::test]
async fn focus_survives_a_button_that_leaves_its_own_panel() {
    let page = Page::story("tabs--from-inside").await;
    page.click("button", "Continue").await;
    page.expect_tab("Address").await;
    page.expect_focus("tabpanel Address").await;
    page.close().await;
}

#[tokio::test]
async fn the_selection_shows_in_forced_colours_except_in_webkit() {
    let page = Page::preferring(Preference::ForcedColors, serve_site("gallery").await).await;
    page.open_story("tabs--variants").await;
    page.until("return matchMedia('(forced-colors: active)').matches", true).await;
    let marks =
        "const canvas = getComputedStyle(document.querySelector('.bw-theme')).backgroundColor;
        const style = selector => getComputedStyle(document.querySelector(selector));
        return [
            style('[data-variant=underline] > .bw-tab-indicator').backgroundColor,
            style('[data-variant=pill] > .bw-tab-indicator').borderTopColor,
            style('[data-variant=enclosed] > .bw-tab[data-selected]').borderTopColor,
            style('[data-variant=enclosed] > .bw-tab:not([data-selected])').borderTopColor,
        ].map(colour => colour !== canvas)";
    page.until(marks, json!([true, true, true, false])).await;
    page.close().await;
}

#[tokio::test]
async fn under_reduced_motion_the_indicator_jumps_and_the_hook_says_so() {
    let page = Page::preferring(Preference::ReducedMotion, serve_site("gallery").await).await;
    page.open_story("hooks--reduced-motion").await;
    page.expect_text("You have asked").await;
    page.open_story("tabs--basic").await;
    page.run("addEventListener('transitionrun', () => window.moved = true)").await;
    page.click("tab", "Settings").await;
    page.expect_tab("Settings").await;
    page.until(
        "return new Promise(done => requestAnimationFrame(() => done(window.moved ?? false)))",
        false,
    )
    .await;
    page.close().await;
}

#[tokio::test]
async fn a_widget_built_on_the_primitives_takes_typing_and_clicks() {
    let page = Page::story("navigation--active-descendant").await;
    let current = "return document.getElementById(document.activeElement.getAttribute('aria-activedescendant')).textContent";
    page.press(Key::Tab).await;
    page.browser.driver.action_chain().send_keys("black w").perform().await.unwrap();
    page.until(current, "Black walnut").await;
    page.click("option", "Yew").await;
    page.until(current, "Yew").await;
    page.expect_focus("listbox Wood").await;
    page.close().await;
}
