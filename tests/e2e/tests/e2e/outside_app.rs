use crate::page::*;
use crate::sites::serve_site;

#[tokio::test]
async fn an_app_that_depends_by_git_url_is_styled_and_operable_with_no_provider() {
    // With no provider to darken the page, the components must stay light.
    let page = Page::preferring(Preference::Dark, serve_site("outside-app").await).await;
    page.open("").await;
    page.press(Key::Tab).await;
    page.press(Key::Right).await;
    page.expect_tab("Settings").await;

    let button = page.get("button", "Delete").await;
    assert_eq!(button.css_value("padding-left").await.unwrap(), "16px");
    assert_eq!(button.css_value("border-radius").await.unwrap(), "0px");
    assert_eq!(page.violations().await, json!([]));
    page.close().await;
}

#[tokio::test]
async fn with_the_exported_sheet_and_a_strict_policy_it_looks_the_same_except_in_webkit() {
    let mut pictures = Vec::new();
    for (site, style_elements) in [("outside-app", 3), ("outside-app-strict", 0)] {
        let page = Page::preferring(Preference::ReducedMotion, serve_site(site).await).await;
        page.open("").await;
        page.press(Key::Tab).await;
        page.press(Key::Right).await;
        page.get("button", "Delete").await;
        page.until("return document.querySelectorAll('style').length", style_elements).await;
        pictures.push(page.browser.driver.screenshot_as_png().await.unwrap());
        page.close().await;
    }
    assert!(pictures[0] == pictures[1]);
}
