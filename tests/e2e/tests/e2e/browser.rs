//! A browser session and a server, both on loopback and both ended with the test.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use axum::Router;
use axum::http::Method;
use serde_json::Value;
use thirtyfour::common::command::FormatRequestData;
use thirtyfour::{Capabilities, RequestData, SessionId, WebDriver};
use tower_http::services::ServeDir;

pub(crate) fn setting(name: &str) -> String {
    std::env::var(name)
        .unwrap_or_else(|_| panic!("{name} is not set: run these tests with `./make test-e2e`"))
}

pub(crate) fn site(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target/sites").join(name)
}

/// Serves a built site under a sub-path, and returns its address.
pub(crate) async fn serve_site(name: &str) -> String {
    serve(Router::new().nest_service("/site", ServeDir::new(site(name)))).await + "/site/"
}

pub(crate) async fn serve(router: Router) -> String {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(async move { axum::serve(listener, router).await });
    address
}

pub(crate) struct Browser {
    pub(crate) driver: WebDriver,
    _process: Chromedriver,
}

struct Chromedriver {
    process: Child,
    address: String,
}

impl Chromedriver {
    fn start() -> Self {
        let mut process = Command::new(setting("CHROMEDRIVER"))
            .arg("--port=0")
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let port = BufReader::new(process.stdout.as_mut().unwrap()).lines().find_map(|line| {
            Some(line.ok()?.split_once("successfully on port ")?.1.trim_end_matches('.').to_owned())
        });
        Self {
            process,
            address: format!("127.0.0.1:{}", port.expect("chromedriver did not start")),
        }
    }
}

impl Drop for Chromedriver {
    // Asked to shut down, it closes its browser, which killing it would leave running.
    fn drop(&mut self) {
        if let Ok(mut stream) = TcpStream::connect(&self.address) {
            let _ = write!(stream, "GET /shutdown HTTP/1.1\r\nHost: {}\r\n\r\n", self.address);
            let _ = stream.read(&mut [0]);
        }
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Browser {
    pub(crate) async fn start() -> Self {
        let process = Chromedriver::start();
        let capabilities = std::fs::read(setting("WASM_BINDGEN_TEST_WEBDRIVER_JSON")).unwrap();
        let capabilities: Capabilities = serde_json::from_slice(&capabilities).unwrap();
        let driver =
            WebDriver::new(format!("http://{}", process.address), capabilities).await.unwrap();
        // Its own clean-up blocks for minutes when a test panics.
        driver.clone().leak().unwrap();
        Self { driver, _process: process }
    }

    /// A WebDriver command that thirtyfour has no method for. With a body it is a POST.
    pub(crate) async fn command(&self, path: &str, body: Option<Value>) -> Value {
        self.driver.cmd(Raw(path.into(), body)).await.unwrap().value_json().unwrap()
    }
}

#[derive(Debug)]
struct Raw(String, Option<Value>);

impl FormatRequestData for Raw {
    fn format_request(&self, session: &SessionId) -> RequestData {
        let path = format!("session/{session}/{}", self.0);
        match &self.1 {
            Some(body) => RequestData::new(Method::POST, path).add_body(body.clone()),
            None => RequestData::new(Method::GET, path),
        }
    }
}
