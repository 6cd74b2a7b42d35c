//! The server.

use std::hash::{BuildHasher, RandomState};
use std::path::Path;

use axum::Router;
use axum::http::{Uri, header};
use axum::response::{Html, IntoResponse};
use axum::routing::get;
use tower_http::services::ServeDir;
use yew::ServerRenderer;

use crate::{Mail, Project, Request};

/// Serves the pages, and the wasm from the folder `client`. With `?still`, a page loads no wasm.
pub fn router(client: &Path) -> Router {
    Router::new()
        .route("/", get(page))
        .route("/sent", get(page))
        .nest_service("/client", ServeDir::new(client))
}

async fn page(uri: Uri) -> impl IntoResponse {
    let nonce = format!("{:x}", RandomState::new().hash_one(()));
    let request = Request { path: Some(uri.path().into()), nonce: Some(nonce.clone()) };
    let again = request.clone();
    let (project, mail) = tokio::join!(
        ServerRenderer::<Project>::with_props(|| request).render(),
        ServerRenderer::<Mail>::with_props(|| again).render(),
    );
    let styles = bowyer::server::style_element(Some(&nonce));
    let start = if uri.query() == Some("still") {
        ""
    } else {
        "import start from '/client/server-app.js'; start();"
    };
    let policy = format!(
        "default-src 'self' data:; style-src 'nonce-{nonce}'; script-src 'self' 'nonce-{nonce}' 'wasm-unsafe-eval'"
    );
    let page = format!(
        r#"<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Rendered on a server</title><link rel="icon" href="data:,">{styles}</head>
<body>
<main><h1>Longbow</h1><div id="project">{project}</div><div id="mail">{mail}</div></main>
<script type="module" nonce="{nonce}">{start}</script>
</body>
</html>"#
    );
    ([(header::CONTENT_SECURITY_POLICY, policy)], Html(page))
}
