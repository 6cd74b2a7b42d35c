//! A gallery of someone else's component.

use crate::page::*;
use crate::sites::{serve_site, site};

async fn team_gallery(query: &str) -> Page {
    let page = Page::at(serve_site("team-gallery").await).await;
    page.open(query).await;
    page
}

#[tokio::test]
async fn it_has_the_teams_provider_controls_events_props_and_index() {
    let page = team_gallery("").await;
    page.fill("spinbutton", "Amount", "42").await;
    page.click("tab", "Events").await;
    page.in_frame(page.click("button", "Buy for €42")).await;
    page.until("return document.querySelector('.bws-events li')?.textContent", "1onbuy42").await;
    page.click("treeitem", "Docs").await;
    page.in_frame(page.expect_text("In whole units.")).await;
    assert!(
        std::fs::read_to_string(site("team-gallery").join("stories.json"))
            .unwrap()
            .contains("price--sold-out")
    );
    page.close().await;
}

#[tokio::test]
async fn a_story_that_panics_shows_its_message_and_leaves_the_shell_working() {
    let page = team_gallery("?story=price--sold-out").await;
    page.in_frame(page.click("button", "Buy the last")).await;
    page.expect_text("there is <b>none</b> left").await;
    page.click("treeitem", "Plain").await;
    page.in_frame(page.click("button", "Buy for €5")).await;
    page.get("tab", "Events 1").await;

    page.open_story("price--sold-out").await;
    page.click("button", "Buy the last").await;
    page.expect_text("there is <b>none</b> left").await;
}

#[tokio::test]
async fn axe_is_loaded_on_demand_and_points_at_the_element() {
    let page = team_gallery("?story=price--unnamed").await;
    page.in_frame(page.until("return 'axe' in window", false)).await;
    page.click("tab", "Accessibility").await;
    page.expect_text("1 violation.").await;
    page.expect_text("button-name").await;
    page.click("button", "Mark the element").await;
    page.in_frame(page.until(
        "return getComputedStyle(document.getElementById('unnamed')).outlineStyle",
        "dashed",
    ))
    .await;
    page.click("treeitem", "Plain").await;
    page.expect_text("No violations").await;
    page.close().await;
}
