use crate::page::*;

#[tokio::test]
async fn the_sign_up_form_is_completed_by_keyboard_through_two_failed_submits() {
    let page = Page::story("form--sign-up").await;
    page.press(Key::Tab).await;
    page.expect_focus("textbox Name").await;
    page.type_text("Ada\tada@").await;
    page.expect_description("").await;
    page.press(Key::Tab).await;
    page.expect_announced("Email: Enter an address such as ada@example.com.").await;
    page.expect_focus("textbox Password").await;
    page.expect_description("At least 8 characters.").await;

    page.type_text("short\n").await;
    page.expect_announced("4 fields need attention").await;
    page.expect_focus("textbox Email").await;
    page.expect_description("Enter an address such as ada@example.com.").await;
    assert_eq!(page.violations().await, json!([]));
    page.chord(&[Key::Control], 'a').await;
    page.type_text("taken@example.com").await;
    page.expect_description("").await;

    page.press(Key::Tab).await;
    page.expect_description("Choose a longer password. At least 8 characters.").await;
    page.type_text("a long password\t").await;
    page.expect_focus("radio Free").await;
    page.get("radiogroup", "Plan").await;
    page.press(Key::Right).await;
    page.expect_focus("radio Team").await;
    page.press(Key::Tab).await;
    page.expect_focus("checkbox I accept the terms").await;
    page.expect_description("Accept the terms to go on.").await;
    page.type_text(" \t").await;
    page.expect_focus("button Create account").await;
    page.press(Key::Enter).await;

    page.expect_announced("1 field needs attention").await;
    page.expect_focus("textbox Email").await;
    page.expect_description("That address already has an account.").await;
    page.chord(&[Key::Control], 'a').await;
    page.type_text("ada@example.com\n").await;
    page.expect_announced("Success: We wrote to ada@example.com about the team plan.").await;
    page.close().await;
}

#[tokio::test]
async fn an_error_that_a_press_brings_up_does_not_move_the_button_from_under_it() {
    let page = Page::story("form--sign-up").await;
    page.click("textbox", "Name").await;
    let button = page.get("button", "Create account").await;
    let pause = json!({ "type": "pause", "duration": 150 });
    page.mouse([
        json!({ "type": "pointerMove", "origin": button.to_json().unwrap(), "x": 0, "y": -12 }),
        down(0),
        pause,
        up(0),
    ])
    .await;
    page.expect_announced("5 fields need attention").await;
    page.click("button", "Start over").await;
    page.until("return document.querySelectorAll('[aria-invalid=true]').length", 0).await;
    page.close().await;
}

#[tokio::test]
async fn a_refused_edit_leaves_the_text_and_the_caret() {
    let page = Page::story("input--controlled").await;
    page.press(Key::Tab).await;
    page.press(Key::Home).await;
    page.press(Key::Right).await;
    page.type_text("9x8").await;
    page.until(
        "return [document.activeElement.value, document.activeElement.selectionStart]",
        json!(["198234", 3]),
    )
    .await;
    page.close().await;
}

#[tokio::test]
async fn arrows_pass_over_an_explained_radio_without_checking_it() {
    let page = Page::story("radio-group--basic").await;
    let checked = "return document.querySelector(':checked').value";
    page.press(Key::Tab).await;
    page.press(Key::Down).await;
    page.expect_focus("radio School").await;
    page.expect_description("Needs a school address").await;
    page.press(' ').await;
    page.until(checked, "free").await;
    page.press(Key::Down).await;
    page.until(checked, "team").await;
    page.close().await;
}

#[tokio::test]
async fn the_skip_link_shows_on_focus() {
    let page = Page::story("skip-link--basic").await;
    page.press(Key::Tab).await;
    page.until("return getComputedStyle(document.activeElement).clipPath", "none").await;
    page.press(Key::Enter).await;
    page.expect_focus("article Choosing a stave").await;
    page.close().await;
}

#[tokio::test]
async fn the_motion_hook_follows_the_system_as_it_changes_in_chromium() {
    let page = Page::story("hooks--reduced-motion").await;
    page.expect_text("You have not asked").await;
    page.emulate("prefers-reduced-motion", "reduce").await;
    page.expect_text("You have asked").await;
    page.close().await;
}

#[tokio::test]
async fn a_field_that_is_disabled_with_a_reason_looks_so_in_forced_colours_except_in_webkit() {
    let page =
        Page::preferring(Preference::ForcedColors, crate::sites::serve_site("gallery").await).await;
    page.open_story("field--states").await;
    let differs =
        "const colour = selector => getComputedStyle(document.querySelector(selector)).color;
        return colour('input[aria-disabled]') !== colour('input:required')";
    page.until(differs, true).await;
    page.close().await;
}
