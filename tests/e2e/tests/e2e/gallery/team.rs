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
    page.click("link", "Price").await;
    page.expect_text("In whole units.").await;
    page.run("document.getElementById('price--counted').scrollIntoView()").await;
    page.click("button", "Buy for £7").await;
    page.get("button", "Buy for £8").await;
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
    page.click("link", "Plain").await;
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
    page.click("link", "Plain").await;
    page.expect_text("No violations").await;
    page.close().await;
}

#[tokio::test]
async fn a_play_is_listed_stepped_through_and_says_why_it_failed() {
    let page = team_gallery("?story=price--counted&panel=interactions").await;
    page.expect_text("Passed").await;
    page.get("button", "Background: Grid").await;
    page.click("button", "Step").await;
    page.expect_text("Paused").await;
    page.in_frame(
        page.until("return document.querySelector('[data-bws-target]')?.textContent", "Buy for £7"),
    )
    .await;
    page.click("button", "Step").await;
    page.expect_text("Press Enter").await;
    page.in_frame(page.get("button", "Buy for £8")).await;
    page.click("button", "Continue").await;
    page.expect_text("Passed").await;
    page.click("link", "Miscounted").await;
    page.expect_text(
        "Expect button “Buy for £9”, focused: there is none. There is button “Buy for £7”.",
    )
    .await;
    page.close().await;
}
