//! The starter app, built outside the checkout.

use axum::Router;
use tower_http::services::{ServeDir, ServeFile};

use crate::page::*;
use crate::sites::{serve, site};

async fn routes_validates_confirms_and_is_themed(name: &str) {
    let files = ServeDir::new(site(name)).fallback(ServeFile::new(site(name).join("index.html")));
    let page = Page::at(serve(Router::new().fallback_service(files)).await).await;
    page.open("/settings").await;
    page.expect_tab("Settings").await;
    page.until(
        "return getComputedStyle(document.querySelector('[type=submit]')).backgroundColor",
        "rgb(15, 118, 110)",
    )
    .await;
    page.click("button", "Save").await;
    page.expect_focus("textbox Project name").await;
    page.type_text("Flatbow\n").await;
    page.get("heading", "Flatbow").await;
    assert_eq!(page.violations().await, json!([]));

    page.click("button", "Reset name").await;
    page.click("button", "Reset").await;
    page.get("heading", "Untitled").await;
    page.click("tab", "Overview").await;
    page.until("return location.pathname", "/").await;
    page.close().await;
}

#[tokio::test]
async fn it_runs_from_a_git_url() {
    routes_validates_confirms_and_is_themed("starter").await;
}

#[tokio::test]
#[ignore = "`./make test-packages` builds its site and runs it"]
async fn it_runs_from_the_packages() {
    routes_validates_confirms_and_is_themed("starter-from-packages").await;
}
