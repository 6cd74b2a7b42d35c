//! The pages that are written ahead.

use axum::Router;
use axum::routing::any;
use tower_http::services::ServeDir;

use crate::page::*;
use crate::sites::{serve, site};

const HAS_WASM: &str =
    "return performance.getEntriesByType('resource').some(entry => entry.name.endsWith('.wasm'))";

#[test]
fn pages_read_without_scripts_and_have_previews_and_markdown() {
    let read = |path: &str| std::fs::read_to_string(site("gallery").join(path)).unwrap();
    for (path, expected) in [
        ("index.html", "Accessible components"),
        ("docs/tabs/index.html", "<title>Tabs – Bowyer</title>"),
        ("docs/tabs/index.html", "role=\"tablist\""),
        (
            "docs/getting-started/index.html",
            "<meta property=\"og:title\" content=\"Getting started – Bowyer\">",
        ),
        ("llms.txt", "- [Select](docs/select/index.md): "),
        ("docs/select/index.md", "| `placeholder` |"),
        ("docs/getting-started/index.md", "](../../docs/styling/index.md)"),
    ] {
        assert!(read(path).contains(expected), "{expected} in {path}");
    }
}

#[tokio::test]
async fn an_old_url_leads_to_the_page_whose_examples_start_as_they_come_into_view() {
    let page = Page::gallery().await;
    page.load("?docs=button&mode=dark").await;
    page.until("return location.pathname + location.search", "/site/docs/button/?mode=dark").await;
    let titles = "return [...document.querySelectorAll('h2.bws-title')].map(title => title.textContent).filter(title => title !== 'Screen reader').join()";
    page.until(titles, "Example,Usage,Variants,More examples,Props,Keyboard,Styling,Tokens").await;
    page.fill("textbox", "Label", "Go").await;
    page.get("button", "Go").await;
    page.until(
        "return document.querySelector('.bws-card code').textContent.includes('\"Go\".into()')",
        true,
    )
    .await;
    page.until(
        "return [...document.querySelectorAll('[data-story]')].at(-1).dataset.state",
        Value::Null,
    )
    .await;

    page.click("link", "Keyboard").await;
    page.expect_focus("heading Keyboard").await;
    let place = page
        .run("return document.getElementById('keyboard').getBoundingClientRect().top < 600")
        .await;
    page.click("link", "Getting started").await;
    page.until(
        "return location.pathname + location.search",
        "/site/docs/getting-started/?mode=dark",
    )
    .await;
    page.until(HAS_WASM, false).await;
    page.browser.driver.back().await.unwrap();
    page.until("return [location.hash, scrollY > 1000]", json!(["#keyboard", place])).await;
    page.close().await;
}

#[tokio::test]
async fn the_search_ranks_names_first_and_knows_other_libraries_words() {
    let page = Page::gallery().await;
    page.open("docs/tooltip/").await;
    page.until("const { top, bottom } = document.querySelector('[aria-current]').getBoundingClientRect(); return top > 0 && bottom < innerHeight", true).await;
    for (query, first) in [
        ("select", "Select"),
        ("modal", "Dialog"),
        ("data table", "DataTable"),
        ("use_toast", "use_toast"),
        ("--bw-button-radius", "button.radius"),
        ("allow_gaps", "allow_gaps"),
    ] {
        page.chord(&[Key::Control], 'k').await;
        page.type_text(query).await;
        page.until("return [document.activeElement.value, document.querySelector('.bws-results a')?.firstChild.data]", json!([query, first])).await;
    }
    page.press(Key::Enter).await;
    page.until("return document.querySelector('tr:target code')?.textContent", "allow_gaps").await;
    page.close().await;
}

#[tokio::test]
async fn a_failed_load_says_so_and_the_text_stays() {
    let names = std::fs::read_dir(site("gallery"))
        .unwrap()
        .map(|file| file.unwrap().file_name().into_string().unwrap());
    let wasm = names
        .into_iter()
        .find(|name| name.starts_with("gallery") && name.ends_with(".wasm"))
        .unwrap();
    let router = Router::new()
        .route(&format!("/{wasm}"), any(async || axum::http::StatusCode::BAD_GATEWAY))
        .fallback_service(ServeDir::new(site("gallery")));
    let page = Page::at(serve(router).await + "/").await;
    page.load("docs/tabs/").await;
    page.expect_text("could not be loaded").await;
    page.expect_text("Keyboard").await;
}
