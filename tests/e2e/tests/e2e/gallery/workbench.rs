use crate::page::*;

const HEIGHT: &str = "document.querySelector('iframe').offsetHeight";

#[tokio::test]
async fn the_panel_is_out_of_the_way_without_controls_and_is_resized_by_key_in_chromium() {
    let page = Page::gallery().await;
    page.resize(1366, 650).await;
    page.open("?story=tabs--basic").await;
    page.until(&format!("return {HEIGHT} > 430"), true).await;
    page.click("tab", "Source").await;
    page.get("separator", "Height of the panels").await.focus().await.unwrap();
    let before = page.run(&format!("return {HEIGHT}")).await;
    page.press(Key::Up).await;
    page.until(&format!("return {HEIGHT} + 32"), before).await;
    page.click("button", "Panel").await;
    page.until(&format!("return {HEIGHT} > 430"), true).await;
    page.close().await;
}

#[tokio::test]
async fn looks_are_compared_states_forced_and_boxes_measured_at_any_size() {
    let page = Page::shell("?story=button--playground&mode=light&viewport=444x333").await;
    page.in_frame(page.until("return [innerWidth, innerHeight]", json!([444, 333]))).await;
    let colours = "return [...document.querySelectorAll('button')].map(button => getComputedStyle(button).backgroundColor)";
    let mut seen = vec![page.in_frame(page.run(colours)).await];
    for (menu, option) in [("State: At rest", "Hover"), ("State: Hover", "Pressed")] {
        page.switch(menu, option).await;
        let is_new = async || {
            page.in_frame(page.run(&format!("if (!document.getAnimations().length) {colours}")))
                .await
        };
        eventually(
            async || Some(is_new().await).is_some_and(|now| !now.is_null() && !seen.contains(&now)),
            true,
        )
        .await;
        seen.push(is_new().await);
    }
    page.switch("State: Pressed", "Focus").await;
    page.in_frame(
        page.until(
            "return getComputedStyle(document.querySelector('button')).outlineStyle",
            "solid",
        ),
    )
    .await;
    page.switch("Side by side: One view", "Modes").await;
    page.in_frame(page.until(&format!("return new Set((() => {{ {colours} }})()).size"), 4)).await;
    page.switch("Inspect: No lines", "Measures").await;
    page.in_frame(page.until("document.querySelector('button').dispatchEvent(new Event('pointerover')); return document.querySelector('.bws-ruler')?.dataset.text.includes('× 36, padding')", true)).await;
    page.close().await;
}

#[tokio::test]
async fn the_accessibility_panel_checks_again_when_the_story_changes() {
    let page = Page::shell("?story=button--sizes&panel=accessibility").await;
    page.expect_text("No violations").await;
    page.in_frame(
        page.run("document.querySelector('[aria-label=Add]').removeAttribute('aria-label')"),
    )
    .await;
    page.expect_text("1 violation.").await;
    page.close().await;
}
