//! A WebDriver session on loopback, which ends when it is dropped.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use axum::http::Method;
use serde_json::{Value, json};
use thirtyfour::common::command::FormatRequestData;
use thirtyfour::{Capabilities, RequestData, SessionId, WebDriver};

use crate::engine::{Desktop, Driver, Engine, Preference};
use crate::process::SCREEN;

#[allow(missing_docs)]
pub struct Browser {
    pub driver: WebDriver,
    pub(crate) engine: Engine,
    address: String,
    _started: Driver,
}

#[allow(missing_docs)]
impl Browser {
    pub async fn start(
        engine: Engine,
        preference: Option<Preference>,
        desktop: Desktop<'_>,
    ) -> Result<Self, String> {
        let started = engine.start(preference, desktop)?;
        let address = format!("127.0.0.1:{}", started.port);
        for _ in (0..750).take_while(|_| TcpStream::connect(&address).is_err()) {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
        let capabilities: Capabilities = serde_json::from_value(started.capabilities.clone())
            .map_err(|error| error.to_string())?;
        let driver = WebDriver::new(format!("http://{address}"), capabilities)
            .await
            .map_err(|error| format!("the browser did not start: {error}"))?;
        // Its own clean-up blocks for minutes when a test panics.
        let _ = driver.clone().leak();
        let browser = Self { driver, engine, address, _started: started };
        let emulated = match preference.filter(|_| engine == Engine::Chromium) {
            Some(Preference::Dark) => ["prefers-color-scheme", "dark"],
            Some(Preference::ForcedColors) => ["forced-colors", "active"],
            Some(Preference::ReducedMotion) => ["prefers-reduced-motion", "reduce"],
            None => return Ok(browser),
        };
        browser
            .devtools(
                "Emulation.setEmulatedMedia",
                json!({ "features": [{ "name": emulated[0], "value": emulated[1] }] }),
            )
            .await?;
        Ok(browser)
    }

    /// A WebDriver command that thirtyfour has no method for. With a body it is a POST.
    pub async fn command(&self, path: &str, body: Option<Value>) -> Result<Value, String> {
        self.driver
            .cmd(Raw(path.into(), body))
            .await
            .and_then(|reply| reply.value_json())
            .map_err(|error| error.to_string())
    }

    pub async fn devtools(&self, method: &str, params: Value) -> Result<Value, String> {
        self.command("goog/cdp/execute", Some(json!({ "cmd": method, "params": params }))).await
    }

    /// Gives what a script returns, or what its promise does.
    pub(crate) async fn run(&self, script: &str, argument: Value) -> Result<Value, String> {
        self.command("execute/sync", Some(json!({ "script": script, "args": [argument] }))).await
    }

    /// Outside Chromium, the window gets as near to this as it can.
    pub async fn resize(&self, width: u32, height: u32) -> Result<Value, String> {
        match self.engine {
            Engine::Chromium => self.devtools("Emulation.setDeviceMetricsOverride", json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false })).await,
            Engine::Firefox => self.command("window/rect", Some(json!({ "width": width, "height": height }))).await,
            // With no window manager, a window has focus only while it is under the pointer.
            Engine::WebKit => {
                let [x, y] = [(SCREEN[0], width), (SCREEN[1], height)].map(|(screen, own)| screen.saturating_sub(own) / 2);
                self.command("window/rect", Some(json!({ "x": x, "y": y, "width": width, "height": height }))).await
            }
        }
    }
}

impl Drop for Browser {
    // Ending the session lets the driver remove the browser's profile.
    fn drop(&mut self) {
        if let Ok(mut stream) = TcpStream::connect(&self.address) {
            let request = format!(
                "DELETE /session/{} HTTP/1.1\r\nHost: {}\r\n\r\n",
                self.driver.session_id(),
                self.address
            );
            let _ = stream.set_read_timeout(Some(Duration::from_secs(5)));
            let _ = stream.write_all(request.as_bytes()).and_then(|()| stream.read(&mut [0]));
        }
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
