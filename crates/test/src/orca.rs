//! The Orca screen reader, on a virtual desktop of its own.

use std::process::Command;
use std::time::{Duration, Instant};

use tempfile::TempDir;
use tokio::time::sleep;

use crate::process::{self, Process, find};

const INSTALL: &str = "sudo apt install orca xvfb xdotool dbus-x11 at-spi2-core speech-dispatcher openbox gsettings-desktop-schemas";
/// How long it may take to say what is expected.
const PATIENCE: Duration = Duration::from_secs(8);
/// After a silence this long, it has said all that it will.
const SILENCE: Duration = Duration::from_millis(450);

/// Orca runs this at its start. Its debug log is the one place that has every utterance.
const LISTENER: &str = r#"import os
import re
import orca.debug

speech = open(os.path.expanduser("~/speech"), "a", buffering=1, encoding="utf-8")

def note(level: int, line: object = "", *rest: object, **named: object) -> None:
    found = re.match(r"SPEECH OUTPUT: '(.*?)'(?: ?\{| voice|$)", str(line), re.S)
    if found:
        print(" ".join(found[1].split()), file=speech)

orca.debug.println = note
"#;

/// It is quiet about keys and loading, and says an item's position in its list.
const SETTINGS: &str = r#"{
    "general": { "enableKeyEcho": false, "sayAllOnLoad": false, "pageSummaryOnLoad": false, "enablePositionSpeaking": true, "enableTutorialMessages": false },
    "profiles": { "default": { "profile": ["Default", "default"] } }, "pronunciations": {}, "keybindings": {}
}"#;

pub(crate) struct Orca {
    pub(crate) desktop: Vec<(&'static str, String)>,
    pub(crate) version: String,
    /// In the order in which they end.
    processes: Vec<Process>,
    home: TempDir,
}

impl Orca {
    pub(crate) async fn start() -> Result<Self, String> {
        let program = |names: &[&str]| find("", names, INSTALL);
        let [orca, bus, windows, _] =
            ["orca", "dbus-daemon", "openbox", "xdotool"].map(|name| program(&[name]));
        let launcher = program(&[
            "at-spi-bus-launcher",
            "/usr/libexec/at-spi-bus-launcher",
            "/usr/lib/at-spi-bus-launcher",
        ]);
        let (orca, bus, windows, launcher) = (orca?, bus?, windows?, launcher?);
        let prepare = || {
            let home = TempDir::new()?;
            let folder = home.path().join(".local/share/orca");
            std::fs::create_dir_all(&folder)?;
            std::fs::write(folder.join("orca-customizations.py"), LISTENER)?;
            std::fs::write(folder.join("user-settings.conf"), SETTINGS).map(|()| home)
        };
        let (home, (display, name)) = (
            prepare().map_err(|error| format!("cannot write Orca's settings: {error}"))?,
            process::display()?,
        );
        let path = home.path().display().to_string();
        let mut desktop = vec![
            ("DISPLAY", name),
            ("XDG_DATA_HOME", format!("{path}/.local/share")),
            ("HOME", path.clone()),
            ("XDG_RUNTIME_DIR", path),
        ];
        desktop.extend(
            [
                ("ACCESSIBILITY_ENABLED", "1"),
                ("GNOME_ACCESSIBILITY", "1"),
                ("GDK_BACKEND", "x11"),
                ("WAYLAND_DISPLAY", ""),
            ]
            .map(|(name, value)| (name, value.into())),
        );
        // Its words are read from its log. With a voice, it would wait for a sound card.
        desktop.push(("SPEECHD_CMD", "/bin/false".into()));
        let (bus, address) = Process::start_until(
            Command::new(bus)
                .args(["--session", "--nofork", "--print-address"])
                .envs(desktop.clone()),
            "unix:",
        )?;
        desktop.push(("DBUS_SESSION_BUS_ADDRESS", address));
        let version = Command::new(&orca)
            .arg("--version")
            .envs(desktop.clone())
            .output()
            .map(|output| output.stdout)
            .unwrap_or_default();
        let version = format!(
            "Orca {}",
            String::from_utf8_lossy(&version)
                .split_whitespace()
                .find(|word| word.starts_with(char::is_numeric))
                .unwrap_or_default()
        );
        let mut this = Self { desktop, version, processes: vec![bus, display], home };
        this.launch(Command::new(launcher).arg("--launch-immediately"))?;
        this.launch(&mut Command::new(windows))?;
        // It refuses to start while the last one is still on its way out.
        for _ in 0..4 {
            this.launch(Command::new(&orca).args(["--disable", "braille"]))?;
            if this.until(0, |said| !said.is_empty()).await {
                return Ok(this);
            }
            drop(this.processes.remove(0));
        }
        Err("Orca did not start. Only one can run at a time, so stop any other.".into())
    }

    fn launch(&mut self, command: &mut Command) -> Result<(), String> {
        self.processes.insert(0, Process::start(command.envs(self.desktop.clone()))?);
        Ok(())
    }

    /// All that it has said, from an utterance on.
    pub(crate) fn said(&self, from: usize) -> Vec<String> {
        let all = std::fs::read_to_string(self.home.path().join("speech")).unwrap_or_default();
        all.lines().filter(|line| !line.is_empty()).skip(from).map(String::from).collect()
    }

    pub(crate) async fn until(&self, from: usize, is_done: impl Fn(&[String]) -> bool) -> bool {
        self.within(PATIENCE, from, is_done).await
    }

    /// For what can be tried again.
    pub(crate) async fn soon(&self, from: usize, is_done: impl Fn(&[String]) -> bool) -> bool {
        self.within(PATIENCE / 4, from, is_done).await
    }

    async fn within(
        &self,
        time: Duration,
        from: usize,
        is_done: impl Fn(&[String]) -> bool,
    ) -> bool {
        let deadline = Instant::now() + time;
        while !is_done(&self.said(from)) && Instant::now() < deadline {
            sleep(Duration::from_millis(25)).await;
        }
        is_done(&self.said(from))
    }

    /// Waits until it is silent, and gives how many utterances there have been.
    pub(crate) async fn rest(&self) -> usize {
        loop {
            let count = self.said(0).len();
            sleep(SILENCE).await;
            if self.said(0).len() == count {
                return count;
            }
        }
    }

    /// Keys must come through the desktop, since Orca goes by them and takes some for itself.
    pub(crate) fn send(&self, arguments: &[&str]) -> Result<(), String> {
        let sent = Command::new(find("", &["xdotool"], INSTALL)?)
            .args(arguments)
            .envs(self.desktop.clone())
            .status();
        sent.is_ok_and(|status| status.success())
            .then_some(())
            .ok_or("xdotool could not send it".into())
    }
}

/// How often the commonest form of a phrase was said, as whole words.
pub(crate) fn times(said: &[String], phrase: &str) -> usize {
    let words = |text: &str| {
        Vec::from_iter(
            text.to_lowercase()
                .split(|letter: char| !letter.is_alphanumeric())
                .filter(|word| !word.is_empty())
                .map(String::from),
        )
    };
    let all = words(&said.join(" "));
    let count = |form: Vec<String>| {
        all.windows(form.len().max(1)).filter(|window| **window == form).count()
    };
    phrase.split('|').map(words).map(count).max().unwrap_or(0)
}

#[test]
fn a_phrase_is_counted_by_its_words_across_utterances() {
    let said = ["Sorted", "descending.", "Name, sorted descending", "unsorted"].map(String::from);
    assert_eq!(
        ["sorted descending", "sort", "off|name", ""].map(|phrase| times(&said, phrase)),
        [2, 0, 1, 0]
    );
}
