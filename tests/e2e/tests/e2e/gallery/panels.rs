use crate::page::*;

const BUTTON: &str = "const { textContent, dataset, disabled } = document.querySelector('button'); return [textContent, dataset.variant, dataset.size, disabled]";

#[tokio::test]
async fn each_kind_of_control_changes_the_story_and_the_url_and_resets() {
    let page = Page::shell("?story=button--playground").await;
    page.fill("textbox", "Label", "Go & see").await;
    page.expect_description("What it says.").await;
    page.click("combobox", "Variant").await;
    page.click("option", "Danger").await;
    page.click("radio", "Large").await;
    page.click("switch", "Disabled").await;
    page.expect_query("?story=button--playground&arg.label=Go+%26+see&arg.variant=Danger&arg.size=Large&arg.disabled=true").await;
    page.in_frame(page.until(BUTTON, json!(["Go & see", "danger", "large", true]))).await;

    page.click("button", "Reset").await;
    page.in_frame(page.until(BUTTON, json!(["Publish", "primary", "medium", false]))).await;
    page.browser.driver.back().await.unwrap();
    page.until("return document.querySelector('.bws-controls input[type=text]').value", "Go & see")
        .await;
    page.close().await;
}

#[tokio::test]
async fn the_url_catches_up_after_the_browser_has_refused_a_change() {
    let page = Page::shell("?story=button--playground").await;
    page.run("history.pushState = history.replaceState = () => { throw new DOMException('', 'SecurityError') }").await;
    page.fill("textbox", "Label", "Go").await;
    page.in_frame(page.get("button", "Go")).await;
    page.expect_query("?story=button--playground").await;
    page.run("delete history.pushState; delete history.replaceState").await;
    page.expect_query("?story=button--playground&arg.label=Go").await;
    page.close().await;
}

#[tokio::test]
async fn a_number_or_a_colour_that_is_not_finished_stays_out_of_the_url() {
    let page = Page::shell("?story=theme-provider--playground").await;
    page.fill("spinbutton", "Radius", "30").await;
    page.expect_description(
        "Enter a whole number from 0 to 24. The token control.radius, in pixels.",
    )
    .await;
    page.fill("textbox", "Colour", "#80f").await;
    page.expect_query("?story=theme-provider--playground&arg.radius=3&arg.colour=%2380f").await;
    let look = "const style = getComputedStyle(document.querySelector('button')); return [style.borderRadius, style.backgroundColor]";
    page.in_frame(page.until(look, json!(["3px", "rgb(136, 0, 255)"]))).await;
    page.close().await;
}

#[tokio::test]
async fn events_are_logged_and_cleared() {
    let page = Page::shell("?story=tabs--basic&panel=events").await;
    page.in_frame(page.click("tab", "Activity")).await;
    page.expect_text(r#"value: Some("activity"), previous: Some("overview"), reason: Pointer"#)
        .await;
    page.get("tab", "Events 1").await;
    page.click("button", "Clear").await;
    page.expect_text("Nothing yet.").await;
    page.close().await;
}

#[tokio::test]
async fn the_source_has_the_controls_values_and_can_be_copied() {
    let page =
        Page::shell("?story=button--playground&panel=source&arg.variant=Danger&arg.label=%22Go%22")
            .await;
    let source = page.get("group", "source").await.prop("textContent").await.unwrap().unwrap();
    for expected in
        ["pub fn Example()", "let variant = ButtonVariant::Danger;", r#"label: "\"Go\"".into(),"#]
    {
        assert!(source.contains(expected), "{source}");
    }
    page.until("return document.querySelector('pre .bws-keyword').textContent", "use").await;

    page.click("button", "Copy source").await;
    page.expect_announced("Copied").await;
    page.click("searchbox", "Search").await;
    page.chord(&[Key::Control], 'v').await;
    page.until("return document.activeElement.value.startsWith('use bowyer::prelude::*;')", true)
        .await;
    page.close().await;
}
