//! How each browser engine is started. `BOWYER_ENGINE` chooses one.
//!
//! A test that needs what only some engines can emulate says so at the end of its name, and
//! `scripts/test-e2e` skips it in the others.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

pub(crate) fn setting(name: &str) -> String {
    std::env::var(name)
        .unwrap_or_else(|_| panic!("{name} is not set: run these tests with `./make test-e2e`"))
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Engine {
    Chromium,
    Firefox,
    WebKit,
}

/// What a user asks of their system.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Preference {
    Dark,
    ForcedColors,
    ReducedMotion,
}

/// Killed when it is dropped.
pub(crate) struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Process {
    fn start(command: &mut Command) -> Self {
        let started = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        Self(started.unwrap_or_else(|error| panic!("{command:?}: {error}")))
    }

    /// The number at the end of the first line of output that has `marker`.
    fn number_after(&mut self, marker: &str) -> String {
        let mut output = BufReader::new(self.0.stdout.take().unwrap());
        let line = (&mut output)
            .lines()
            .map_while(Result::ok)
            .find(|line| line.contains(marker))
            .expect("it did not start");
        // A full pipe would stop it.
        std::thread::spawn(move || std::io::copy(&mut output, &mut std::io::sink()));
        line.trim_end_matches('.').rsplit([' ', ':']).next().unwrap().into()
    }
}

pub(crate) struct Driver {
    pub(crate) port: String,
    pub(crate) capabilities: Value,
    _processes: Vec<Process>,
}

impl Engine {
    pub(crate) fn chosen() -> Self {
        match setting("BOWYER_ENGINE").as_str() {
            "firefox" => Self::Firefox,
            "webkit" => Self::WebKit,
            _ => Self::Chromium,
        }
    }

    /// Chromium takes its preferences later, over its own protocol.
    pub(crate) fn start(self, preference: Option<Preference>) -> Driver {
        match self {
            Self::Chromium => chromium(),
            Self::Firefox => firefox(preference),
            Self::WebKit => webkit(preference),
        }
    }
}

fn chromium() -> Driver {
    let mut driver = Process::start(Command::new(setting("CHROMEDRIVER")).arg("--port=0"));
    let capabilities = serde_json::from_slice(
        &std::fs::read(setting("WASM_BINDGEN_TEST_WEBDRIVER_JSON")).unwrap(),
    )
    .unwrap();
    Driver {
        port: driver.number_after("successfully on port"),
        capabilities,
        _processes: vec![driver],
    }
}

fn firefox(preference: Option<Preference>) -> Driver {
    let mut driver =
        Process::start(Command::new("geckodriver").args(["--port=0", "--websocket-port=0"]));
    let has = |wanted: Preference| u8::from(preference == Some(wanted));
    let preferences = json!({
        "ui.systemUsesDarkTheme": has(Preference::Dark),
        "ui.prefersReducedMotion": has(Preference::ReducedMotion),
        "browser.display.document_color_use": 1 + has(Preference::ForcedColors),
        // Headless, it would say that it has no mouse.
        "ui.primaryPointerCapabilities": 6,
        "ui.allPointerCapabilities": 6,
    });
    let options = json!({ "binary": setting("BOWYER_FIREFOX"), "args": ["--headless", "--width=1200", "--height=800"], "prefs": preferences });
    Driver {
        port: driver.number_after("Listening on"),
        capabilities: json!({ "moz:firefoxOptions": options }),
        _processes: vec![driver],
    }
}

/// It has no headless mode, and windows on one display would take focus from each other.
fn webkit(preference: Option<Preference>) -> Driver {
    let mut display = Process::start(Command::new("Xvfb").args([
        "-displayfd",
        "1",
        "-nolisten",
        "tcp",
        "-screen",
        "0",
        "1400x1000x24",
    ]));
    let port = std::net::TcpListener::bind("127.0.0.1:0")
        .unwrap()
        .local_addr()
        .unwrap()
        .port()
        .to_string();
    let mut command = Command::new("WebKitWebDriver");
    command
        .arg(format!("--port={port}"))
        .env("DISPLAY", format!(":{}", display.number_after("")))
        .env("GDK_BACKEND", "x11");
    match preference {
        Some(Preference::Dark) => command.env("GTK_THEME", "Adwaita:dark"),
        Some(Preference::ReducedMotion) => {
            command.env("XDG_CONFIG_HOME", Path::new(env!("CARGO_MANIFEST_DIR")).join("still-gtk"))
        }
        Some(Preference::ForcedColors) => panic!("WebKit has no forced colours"),
        None => &mut command,
    };
    let driver = Process::start(command.env("WEBKIT_DISABLE_COMPOSITING_MODE", "1"));
    Driver { port, capabilities: json!({}), _processes: vec![driver, display] }
}
