//! A WebDriver session on loopback, which ends with the test.

use std::io::{Read, Write};
use std::net::TcpStream;

use axum::http::Method;
use serde_json::Value;
use thirtyfour::common::command::FormatRequestData;
use thirtyfour::{Capabilities, RequestData, SessionId, WebDriver};

use crate::engine::{Driver, Engine, Preference};
use crate::page::eventually;

pub(crate) struct Browser {
    pub(crate) driver: WebDriver,
    address: String,
    _started: Driver,
}

impl Browser {
    pub(crate) async fn start(preference: Option<Preference>) -> Self {
        let started = Engine::chosen().start(preference);
        let address = format!("127.0.0.1:{}", started.port);
        eventually(async || TcpStream::connect(&address).is_ok(), true).await;
        let capabilities: Capabilities =
            serde_json::from_value(started.capabilities.clone()).unwrap();
        let driver = WebDriver::new(format!("http://{address}"), capabilities).await.unwrap();
        // Its own clean-up blocks for minutes when a test panics.
        driver.clone().leak().unwrap();
        Self { driver, address, _started: started }
    }

    /// A WebDriver command that thirtyfour has no method for. With a body it is a POST.
    pub(crate) async fn try_command(
        &self,
        path: &str,
        body: Option<Value>,
    ) -> Result<Value, String> {
        self.driver
            .cmd(Raw(path.into(), body))
            .await
            .and_then(|reply| reply.value_json())
            .map_err(|error| error.to_string())
    }

    pub(crate) async fn command(&self, path: &str, body: Option<Value>) -> Value {
        self.try_command(path, body).await.unwrap()
    }
}

impl Drop for Browser {
    // Ending the session closes the browser, which killing its driver would leave running.
    fn drop(&mut self) {
        if let Ok(mut stream) = TcpStream::connect(&self.address) {
            let request = format!(
                "DELETE /session/{} HTTP/1.1\r\nHost: {}\r\n\r\n",
                self.driver.session_id(),
                self.address
            );
            let _ = stream.set_read_timeout(Some(std::time::Duration::from_secs(20)));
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
