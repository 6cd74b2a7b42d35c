//! In a browser, hydrates the page. Otherwise serves it, with the wasm from the folder given.

#[cfg(target_arch = "wasm32")]
fn main() {
    use bowyer_server_app::{Mail, Project};

    let root =
        |id: &str| gloo::utils::document().get_element_by_id(id).expect("the server wrote it");
    yew::Renderer::<Project>::with_root(root("project")).hydrate();
    yew::Renderer::<Mail>::with_root(root("mail")).hydrate();
}

#[cfg(not(target_arch = "wasm32"))]
#[tokio::main(flavor = "current_thread")]
async fn main() -> std::io::Result<()> {
    let client = std::env::args().nth(1).unwrap_or("target/sites/server-app".into());
    let listener = tokio::net::TcpListener::bind("127.0.0.1:8081").await?;
    println!("http://{}", listener.local_addr()?);
    axum::serve(listener, bowyer_server_app::server::router(client.as_ref())).await
}
