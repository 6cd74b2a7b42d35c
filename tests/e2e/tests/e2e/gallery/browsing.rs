use crate::page::*;

const SCHEME: &str = "return getComputedStyle(document.querySelector('.bws-canvas')).colorScheme";

#[tokio::test]
async fn the_landing_page_is_live_and_its_links_move_focus_and_title() {
    let page = Page::shell("?theme=dark").await;
    page.press(Key::Tab).await;
    page.expect_focus("link Skip to the content").await;
    page.type_text("\n\t").await;
    page.expect_focus("link Start the tutorial").await;
    page.click("tab", "Usage").await;
    page.expect_text("12 GB of 20 GB").await;
    page.expect_text("[dependencies]").await;

    page.run("window.same = true").await;
    page.click("link", "Open the workspace").await;
    page.expect_focus("heading Tabs Workspace").await;
    page.until(
        "return [location.search, document.title, window.same]",
        json!(["?story=tabs--workspace&mode=dark", "Tabs: Workspace – Bowyer", true]),
    )
    .await;
    page.close().await;
}

#[tokio::test]
async fn the_search_and_the_shortcuts_work_from_the_shell_and_from_the_canvas() {
    let page = Page::shell("?story=tabs--basic").await;
    page.in_frame(async {
        page.click("tab", "Activity").await;
        page.chord(&[Key::Control], 'k').await;
    })
    .await;
    page.expect_focus("searchbox Search").await;
    page.type_text("tabs reorderable").await;
    page.expect_query("?story=tabs--basic&search=tabs+reorderable").await;
    page.get("link", "Reorderable Story · Tabs").await;
    page.press(Key::Down).await;
    page.expect_focus("link Reorderable Story · Tabs").await;
    page.press(Key::Enter).await;
    page.expect_focus("heading Tabs Reorderable").await;
    page.chord(&[Key::Alt], Key::Down).await;
    page.expect_query("?story=tabs--reorderable-vertical").await;
    page.chord(&[Key::Control], '.').await;
    page.expect_focus("tab Controls").await;

    page.fill("searchbox", "Search", "spacing\n").await;
    page.expect_focus("heading Spacing").await;
    page.fill("searchbox", "Search", "zzz").await;
    page.expect_text("Nothing found").await;
    page.close().await;
}

#[tokio::test]
async fn the_switches_reach_the_canvas_and_survive_reload_back_and_forward() {
    let page = Page::shell("?story=tabs--basic").await;
    page.click("link", "Controlled").await;
    page.switch("Mode: System", "Dark").await;
    page.switch("Direction: Left to right", "Right to left").await;
    page.switch("Viewport: Fill", "Phone").await;
    page.switch("Background: Page", "Surface").await;
    page.expect_query(
        "?story=tabs--controlled&mode=dark&dir=rtl&viewport=phone&background=surface",
    )
    .await;
    let look = "return [matchMedia('(width: 360px)').matches, getComputedStyle(document.querySelector('[role=tab]')).direction,
        getComputedStyle(document.querySelector('.bws-canvas')).backgroundColor]";
    page.in_frame(page.until(look, json!([true, "rtl", "rgb(24, 27, 34)"]))).await;

    for _ in 0..5 {
        page.browser.driver.back().await.unwrap();
    }
    page.until("return document.title", "Tabs: Basic – Bowyer").await;
    page.in_frame(page.expect_tab("Overview")).await;
    for _ in 0..5 {
        page.browser.driver.forward().await.unwrap();
    }
    page.browser.driver.refresh().await.unwrap();
    page.in_frame(page.until(look, json!([true, "rtl", "rgb(24, 27, 34)"]))).await;
    page.close().await;
}

#[tokio::test]
async fn each_sample_theme_reshapes_the_components() {
    let page = Page::shell("?story=tabs--basic").await;
    let mut before = "Default";
    for (theme, radius) in
        [("Material-like", "9999px"), ("Bootstrap-like", "5px"), ("Bulma-like", "4px")]
    {
        page.switch(&format!("Theme: {before}"), theme).await;
        page.in_frame(page.until(
            "return getComputedStyle(document.querySelector('.bw-button')).borderRadius",
            radius,
        ))
        .await;
        before = theme;
    }
    page.click("link", "Open alone").await;
    page.expect_query("?story=tabs--basic&theme=bulma-like&view=canvas").await;
    page.expect_tab("Overview").await;
    page.close().await;
}

#[tokio::test]
async fn by_default_the_mode_follows_the_system_as_it_changes_in_chromium() {
    let page = Page::story("button--variants").await;
    page.emulate("prefers-color-scheme", "dark").await;
    page.until(SCHEME, "dark").await;
    page.emulate("prefers-contrast", "more").await;
    page.until(
        "return getComputedStyle(document.querySelector('.bws-canvas')).color",
        "rgb(0, 0, 0)",
    )
    .await;
    page.close().await;
}

#[tokio::test]
async fn what_is_wrong_in_a_url_is_named_as_text_and_gets_its_default() {
    let page = Page::shell("?story=<b>x</b>&theme=neon&viewport=wall").await;
    for notice in [
        "There is no story “<b>x</b>”.",
        "There is no theme “neon”",
        "There is no viewport “wall”",
        "Accessible components",
    ] {
        page.expect_text(notice).await;
    }
    page.open("?story=button--playground&arg.size=Huge&arg.tint=1&arg.label=<i>Go</i>").await;
    page.expect_text("The argument “size” must be one of Small, Medium, Large, not “Huge”").await;
    page.expect_text("This story has no argument “tint”.").await;
    let button = page
        .in_frame(async { page.get("button", "<i>Go</i>").await.attr("data-size").await.unwrap() })
        .await;
    assert_eq!(button.as_deref(), Some("medium"));
    page.close().await;
}

#[tokio::test]
async fn on_a_phone_the_stories_open_from_a_button() {
    let page = Page::gallery().await;
    page.resize(360, 700).await;
    page.open("?story=tabs--basic").await;
    page.click("button", "Stories").await;
    page.expect_focus("searchbox Search").await;
    assert_eq!(page.violations().await, json!([]));
    page.click("link", "Vertical").await;
    page.expect_focus("heading Tabs Vertical").await;
    page.expect_open(&[]).await;
    page.close().await;
}

#[tokio::test]
async fn the_token_pages_show_the_chosen_theme_and_mode() {
    let page = Page::shell("?page=colour&mode=light").await;
    page.expect_text("600\n#4454df\n5.8:1").await;
    page.expect_text("meets 4.5:1").await;
    page.switch("Mode: Light", "Dark").await;
    page.expect_text("page\n#0e1016").await;
    page.open("?page=spacing").await;
    let height = "return [...document.querySelectorAll('dt')].find(term => term.textContent.startsWith('control.height.md')).innerText.trim()";
    page.until(height, "control.height.md\n2.25rem").await;
    page.switch("Theme: Default", "Material-like").await;
    page.until(height, "control.height.md\n2.5rem").await;
    page.close().await;
}

#[tokio::test]
async fn a_press_in_the_canvas_closes_a_menu_of_the_shell() {
    let page = Page::shell("?story=tabs--basic").await;
    page.in_frame(page.expect_tab("Overview")).await;
    page.run("document.querySelector('[aria-haspopup=menu]').click()").await;
    page.until("return document.querySelectorAll('[role=menu][data-open]:focus-within').length", 1)
        .await;
    page.mouse([at(1000, 400), down(0), up(0)]).await;
    page.expect_open(&[]).await;
    page.close().await;
}
