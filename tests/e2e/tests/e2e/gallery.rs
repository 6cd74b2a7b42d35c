use crate::browser::site;
use crate::page::*;

const SCHEME: &str = "return getComputedStyle(document.querySelector('.bws-canvas')).colorScheme";
const FITS: &str =
    "return document.documentElement.scrollWidth <= document.documentElement.clientWidth";

fn story_ids() -> Vec<String> {
    let index: Vec<Value> =
        serde_json::from_slice(&std::fs::read(site("gallery").join("stories.json")).unwrap())
            .unwrap();
    assert!(index.iter().any(|story| story["component"] == "Tabs" && story["name"] == "Basic"));
    index.iter().map(|story| story["id"].as_str().unwrap().into()).collect()
}

async fn every_story_passes_axe_and_fits(theme: &str, width: u32) {
    let page = Page::gallery().await;
    page.resize(width, 800).await;
    for id in story_ids() {
        page.open_story(&format!("{id}&theme={theme}")).await;
        page.until("return document.querySelector('.bws-canvas > div *') !== null", true).await;
        assert_eq!(page.violations().await, json!([]), "{id}");
        assert_eq!(page.run(FITS).await, true, "{id}");
    }
    page.open(&format!("?theme={theme}")).await;
    assert_eq!(page.violations().await, json!([]), "the shell");
    page.close().await;
}

#[tokio::test]
async fn every_story_passes_axe_in_light() {
    every_story_passes_axe_and_fits("light", 1200).await;
}

#[tokio::test]
async fn every_story_passes_axe_in_dark_at_phone_width() {
    every_story_passes_axe_and_fits("dark", 360).await;
}

#[tokio::test]
async fn the_sidebar_and_the_switches_write_the_url_and_back_reads_it() {
    let page = Page::gallery().await;
    page.open("").await;
    page.click("link", "Controlled").await;
    page.click("button", "Dark").await;
    page.click("button", "Right to left").await;
    page.until("return location.search", "?story=tabs--controlled&theme=dark&dir=rtl").await;
    page.browser.driver.refresh().await.unwrap();
    assert_eq!(page.get("tab", "Week").await.css_value("direction").await.unwrap(), "rtl");
    page.until(SCHEME, "dark").await;
    for _ in 0..3 {
        page.browser.driver.back().await.unwrap();
    }
    page.expect_tab("Overview").await;
    page.until("return document.title", "Tabs: Basic – Bowyer").await;
    page.close().await;
}

#[tokio::test]
async fn by_default_the_theme_follows_the_system_as_it_changes() {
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
async fn an_unknown_story_or_theme_is_named_as_text() {
    let page = Page::gallery().await;
    page.open("?story=<b>x</b>&theme=neon").await;
    page.expect_text("There is no story “<b>x</b>”.").await;
    page.expect_text("There is no theme “neon”").await;
    page.close().await;
}

#[tokio::test]
async fn on_a_phone_the_stories_open_from_a_button() {
    let page = Page::gallery().await;
    page.resize(360, 700).await;
    page.open("").await;
    page.click("button", "Stories").await;
    page.click("link", "Vertical").await;
    page.expect_focus("button Stories").await;
    page.get("heading", "Tabs Vertical").await;
    assert_eq!(page.run(FITS).await, true);
    page.close().await;
}

#[tokio::test]
async fn each_sample_theme_reshapes_the_components_and_passes_axe() {
    let page = Page::gallery().await;
    page.open("?theme=light").await;
    for (theme, radius) in
        [("Material-like", "9999px"), ("Bootstrap-like", "5px"), ("Bulma-like", "4px")]
    {
        page.click("button", theme).await;
        for mode in ["Dark", "Light"] {
            page.click("button", mode).await;
            page.until("return getComputedStyle(document.querySelector('.bws-canvas .bw-button')).borderRadius", radius).await;
            assert_eq!(page.violations().await, json!([]), "{theme}, {mode}");
        }
    }
    page.until("return location.search", "?theme=bulma-like&mode=light").await;
    page.close().await;
}
