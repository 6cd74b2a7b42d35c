//! How each browser and its driver are started.

use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::process::{self, Process, find};

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
#[allow(missing_docs)]
pub enum Engine {
    Chromium,
    Firefox,
    #[value(name = "webkit")]
    WebKit,
}

/// What a user asks of their system. Chromium takes it later, over its own protocol.
#[derive(Clone, Copy, PartialEq)]
#[allow(missing_docs)]
pub enum Preference {
    Dark,
    ForcedColors,
    ReducedMotion,
}

/// The variables of a desktop on which the browser is to open a window. With none, it has no window.
pub(crate) type Desktop<'a> = &'a [(&'static str, String)];

pub(crate) struct Driver {
    pub(crate) port: String,
    pub(crate) capabilities: Value,
    _kept: (Vec<Process>, Option<TempDir>),
}

impl Engine {
    pub(crate) fn start(
        self,
        preference: Option<Preference>,
        desktop: Desktop<'_>,
    ) -> Result<Driver, String> {
        match self {
            Self::Chromium => chromium(desktop),
            Self::Firefox => firefox(preference, desktop),
            Self::WebKit if desktop.is_empty() => webkit(preference),
            Self::WebKit => Err("the screen reader is for Chromium and Firefox".into()),
        }
    }
}

fn listening(command: &mut Command, marker: &str, capabilities: Value) -> Result<Driver, String> {
    let (driver, line) = Process::start_until(command, marker)?;
    let port = line.trim_end_matches('.').rsplit([' ', ':']).next().unwrap_or_default().into();
    Ok(Driver { port, capabilities, _kept: (vec![driver], None) })
}

fn chromium(desktop: Desktop<'_>) -> Result<Driver, String> {
    const INSTALL: &str = "sudo apt install chromium chromium-driver";
    let names = [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ];
    let (binary, driver) = (
        find("BOWYER_CHROMIUM", &names, INSTALL)?,
        find("CHROMEDRIVER", &["chromedriver"], INSTALL)?,
    );
    let mut flags = vec![
        "--window-size=1200,800",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
    ];
    flags.extend(if desktop.is_empty() {
        &["--headless"][..]
    } else {
        &["--force-renderer-accessibility", "--kiosk", "--test-type"]
    });
    // It refuses to start as root with its sandbox on.
    if Command::new("id").arg("-u").output().is_ok_and(|id| id.stdout == b"0\n") {
        flags.push("--no-sandbox");
    }
    let capabilities = json!({
        "goog:chromeOptions": { "binary": binary, "args": flags, "excludeSwitches": ["enable-automation"] },
        "goog:loggingPrefs": { "browser": "WARNING" },
    });
    listening(
        Command::new(driver).arg("--port=0").envs(desktop.to_vec()),
        "successfully on port",
        capabilities,
    )
}

fn firefox(preference: Option<Preference>, desktop: Desktop<'_>) -> Result<Driver, String> {
    let binary =
        find("BOWYER_FIREFOX", &["firefox-esr", "firefox"], "sudo apt install firefox-esr")?;
    let driver = find("GECKODRIVER", &["geckodriver"], "cargo install --locked geckodriver")?;
    let has = |wanted: Preference| u8::from(preference == Some(wanted));
    let preferences = json!({
        "ui.systemUsesDarkTheme": has(Preference::Dark),
        "ui.prefersReducedMotion": has(Preference::ReducedMotion),
        "browser.display.document_color_use": 1 + has(Preference::ForcedColors),
        // Headless, it would say that it has no mouse.
        "ui.primaryPointerCapabilities": 6,
        "ui.allPointerCapabilities": 6,
        // Under a driver it only pretends to have focus, and a screen reader would hear nothing.
        "focusmanager.testmode": desktop.is_empty(),
    });
    let flags =
        [if desktop.is_empty() { "--headless" } else { "--kiosk" }, "--width=1200", "--height=800"];
    let capabilities =
        json!({ "moz:firefoxOptions": { "binary": binary, "args": flags, "prefs": preferences } });
    listening(
        Command::new(driver).args(["--port=0", "--websocket-port=0"]).envs(desktop.to_vec()),
        "Listening on",
        capabilities,
    )
}

/// It has no headless mode, and windows on one display would take focus from each other.
fn webkit(preference: Option<Preference>) -> Result<Driver, String> {
    let mut command =
        Command::new(find("", &["WebKitWebDriver"], "sudo apt install webkit2gtk-driver")?);
    let prepare = || {
        let settings = TempDir::new()?;
        std::fs::create_dir(settings.path().join("gtk-3.0"))?;
        std::fs::write(
            settings.path().join("gtk-3.0/settings.ini"),
            "[Settings]\ngtk-enable-animations=0\n",
        )?;
        std::io::Result::Ok((
            settings,
            std::net::TcpListener::bind("127.0.0.1:0")?.local_addr()?.port().to_string(),
        ))
    };
    let ((display, name), (still, port)) =
        (process::display()?, prepare().map_err(|error| error.to_string())?);
    command
        .arg(format!("--port={port}"))
        .env("DISPLAY", name)
        .env("GDK_BACKEND", "x11")
        // With no locale of its own, it would write numbers as C does.
        .env("LC_ALL", "en_US.UTF-8")
        .env("WEBKIT_DISABLE_COMPOSITING_MODE", "1");
    match preference {
        Some(Preference::Dark) => command.env("GTK_THEME", "Adwaita:dark"),
        Some(Preference::ReducedMotion) => command.env("XDG_CONFIG_HOME", still.path()),
        Some(Preference::ForcedColors) => return Err("WebKit has no forced colours".into()),
        None => &mut command,
    };
    Ok(Driver {
        port,
        capabilities: json!({}),
        _kept: (vec![Process::start(&mut command)?, display], Some(still)),
    })
}
