//! Checks that every story and every page must pass.

use crate::page::*;
use crate::sites::story_ids;

/// Reports every fault at once, since each look is slow.
async fn sweep(page: &Page, queries: impl Iterator<Item = String>) {
    let mut faults = Vec::new();
    for query in queries {
        page.visit(&query).await;
        page.until(
            "return document.querySelector('main :is(.bws-story *, .bws-page *, iframe)') !== null",
            true,
        )
        .await;
        let found = [
            page.violations().await,
            page.run(FITS).await,
            page.run("return document.querySelector('.bws-notices')").await,
        ];
        if found != [json!([]), json!(true), Value::Null] {
            faults.push(format!("{query}: {}", json!(found)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

async fn stories(page: Page, looks: &[&str]) {
    for look in looks {
        sweep(
            &page,
            story_ids("gallery").iter().map(|id| format!("?view=canvas&story={id}&{look}")),
        )
        .await;
    }
    page.close().await;
}

async fn canvas(width: u32) -> Page {
    let page = Page::story("tabs--basic").await;
    page.resize(width, 800).await;
    page
}

#[tokio::test]
async fn every_story_passes_axe_in_light_and_high_contrast() {
    stories(
        canvas(1200).await,
        &["theme=light", "theme=high-contrast", "theme=dark-high-contrast"],
    )
    .await;
}

#[tokio::test]
async fn every_story_passes_axe_in_dark_right_to_left_at_phone_width() {
    stories(canvas(360).await, &["theme=dark&dir=rtl"]).await;
}

#[tokio::test]
async fn every_story_passes_axe_in_the_sample_themes() {
    stories(
        canvas(1200).await,
        &[
            "theme=material-like&mode=light",
            "theme=bootstrap-like&mode=dark",
            "theme=bulma-like&mode=light",
        ],
    )
    .await;
}

#[tokio::test]
async fn every_story_fits_with_text_at_twice_its_size() {
    let page = canvas(720).await;
    page.run("document.documentElement.style.fontSize = '200%'").await;
    let clipped = "return [...document.querySelectorAll('.bws-story :is(button, label, [role=option], [role=tab])')]
        .filter(each => each.scrollHeight > each.clientHeight + 12 && each.clientHeight > 1).map(each => each.outerHTML)";
    for id in story_ids("gallery") {
        page.visit(&format!("?view=canvas&story={id}")).await;
        assert_eq!(
            [page.run(FITS).await, page.run(clipped).await],
            [json!(true), json!([])],
            "{id}"
        );
    }
    page.close().await;
}

#[tokio::test]
async fn every_docs_page_passes_axe_at_phone_width() {
    let mut components = Vec::from_iter(
        story_ids("gallery").iter().map(|id| id.split("--").next().unwrap().to_owned()),
    );
    components.sort();
    components.dedup();
    let page = canvas(360).await;
    sweep(&page, components.iter().map(|component| format!("?view=canvas&docs={component}"))).await;
    page.close().await;
}

#[tokio::test]
async fn the_shell_and_its_pages_pass_axe_and_ask_nothing_of_another_site() {
    let pages =
        ["welcome", "theme-editor", "colour", "spacing", "type", "radii-and-shadows", "motion"]
            .map(|page| format!("page={page}"));
    let panels = ["controls", "events", "source", "accessibility"]
        .map(|panel| format!("story=button--playground&panel={panel}"));
    let page = Page::shell("").await;
    for (mode, width) in [("light", 1200), ("dark", 360)] {
        page.resize(width, 800).await;
        sweep(&page, pages.iter().chain(&panels).map(|place| format!("?{place}&mode={mode}")))
            .await;
    }
    page.expect_text("No violations").await;
    let outside = "return [window, frames[0]].flatMap(each => each.performance.getEntriesByType('resource').map(entry => entry.name))
        .filter(url => !url.startsWith(location.origin + '/site/'))";
    assert_eq!(page.run(outside).await, json!([]));
    page.close().await;
}
