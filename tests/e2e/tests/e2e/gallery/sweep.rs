//! Checks that every story and every page must pass.

use crate::page::*;
use crate::sites::{site, story_ids};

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

/// A use of the command that tests any gallery.
async fn stories(name: &str, arguments: &str) {
    let [site, report] =
        ["gallery", &format!("../reports/{name}")].map(|name| site(name).display().to_string());
    let fixed = [
        "bowyer-test",
        &site,
        "--report",
        &report,
        "--browser",
        &setting("BOWYER_ENGINE"),
        "--must-fit",
        "--timeout",
        "90",
    ];
    let options = clap::Parser::parse_from(fixed.into_iter().chain(arguments.split(' ')));
    assert_eq!(bowyer_test::run(&options).await, Ok(true));
}

async fn canvas(width: u32) -> Page {
    let page = Page::story("tabs--basic").await;
    page.resize(width, 800).await;
    page
}

#[tokio::test]
async fn every_story_plays_and_passes_axe_in_light() {
    stories("light", "--mode light").await;
}

#[tokio::test]
async fn every_story_plays_and_passes_axe_in_dark_right_to_left_at_phone_width() {
    stories("phone", "--look mode=dark&dir=rtl --size 360x800").await;
}

#[tokio::test]
async fn every_story_passes_axe_in_high_contrast() {
    stories("contrast", "--no-plays --mode high-contrast,dark-high-contrast").await;
}

#[tokio::test]
async fn every_story_passes_axe_in_the_sample_themes() {
    let looks = "--look theme=material-like&mode=light --look theme=bootstrap-like&mode=dark --look theme=bulma-like&mode=light";
    stories("themes", &format!("--no-plays {looks}")).await;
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
async fn every_written_page_passes_axe_at_phone_width_and_its_links_lead_somewhere() {
    let (page, mut faults) = (Page::gallery().await, Vec::new());
    page.resize(360, 800).await;
    for folder in std::fs::read_dir(site("gallery/docs")).unwrap() {
        let name = folder.unwrap().file_name().into_string().unwrap();
        page.load(&format!("docs/{name}/")).await;
        let links = page.run("return [...document.querySelectorAll('a[href^=\"docs/\"]')].map(link => link.getAttribute('href'))").await;
        let is_dead = |link: &&Value| {
            let (path, anchor) = link
                .as_str()
                .unwrap()
                .split_once('#')
                .unwrap_or((link.as_str().unwrap(), "bws-content"));
            !std::fs::read_to_string(site("gallery").join(path).join("index.html"))
                .is_ok_and(|html| html.contains(&format!(" id=\"{anchor}\"")))
        };
        let dead = Vec::from_iter(
            links
                .as_array()
                .unwrap()
                .iter()
                .filter(|link| link.as_str().unwrap().contains('#') || name == "tabs")
                .filter(is_dead),
        );
        let unlinked = page.run("return [...document.querySelectorAll('.bws-prose a:not([href])')].map(link => link.textContent)").await;
        let found = [page.violations().await, page.run(FITS).await, json!(dead), unlinked];
        if found != [json!([]), json!(true), json!([]), json!([])] {
            faults.push(format!("{name}: {}", json!(found)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    page.close().await;
}

#[tokio::test]
async fn the_shell_and_its_pages_pass_axe_and_ask_nothing_of_another_site() {
    let pages =
        ["welcome", "theme-editor", "colour", "spacing", "type", "radii-and-shadows", "motion"]
            .map(|page| format!("page={page}"));
    let panels = ["controls", "events", "interactions", "source", "accessibility"]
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
