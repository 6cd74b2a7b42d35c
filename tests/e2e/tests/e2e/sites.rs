//! Built sites, served on loopback until the test ends.

use std::path::{Path, PathBuf};

use axum::Router;
use tower_http::services::ServeDir;

pub(crate) fn site(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target/sites").join(name)
}

/// Serves a built site under a sub-path, and returns its address.
pub(crate) async fn serve_site(name: &str) -> String {
    serve(Router::new().nest_service("/site", ServeDir::new(site(name)))).await + "/site/"
}

pub(crate) async fn serve(router: Router) -> String {
    bowyer_test::serve(router).await.unwrap()
}

pub(crate) fn story_ids(name: &str) -> Vec<String> {
    let index: Vec<serde_json::Value> =
        serde_json::from_slice(&std::fs::read(site(name).join("stories.json")).unwrap()).unwrap();
    assert!(index.iter().any(|story| story["component"] == "Tabs" && story["name"] == "Basic"));
    index.iter().map(|story| story["id"].as_str().unwrap().into()).collect()
}
