use std::path::PathBuf;

use crate::Engine;

/// Opens every story of a built gallery in a real browser, and runs its play. A story fails on a
/// panic, a console error, an axe violation or a screenshot that differs.
#[derive(clap::Parser)]
#[command(name = "bowyer-test", version)]
pub struct Options {
    /// The folder that Trunk built, with its stories.json
    pub(crate) site: PathBuf,
    /// Tests only the stories whose id holds one of these texts
    pub(crate) filter: Vec<String>,
    /// Tests only the stories with one of these tags
    #[arg(long, value_delimiter = ',')]
    pub(crate) tag: Vec<String>,
    /// Leaves out the stories with any of these tags
    #[arg(long, value_delimiter = ',')]
    pub(crate) skip_tag: Vec<String>,
    /// The modes to test each story in [default: light]
    #[arg(long, value_delimiter = ',', value_parser = ["light", "dark", "high-contrast", "dark-high-contrast"])]
    pub(crate) mode: Vec<String>,
    /// Also tests each story with these URL parameters, such as 'theme=acme&dir=rtl'
    #[arg(long, value_name = "PARAMETERS")]
    pub(crate) look: Vec<String>,
    /// The size of the window
    #[arg(long, default_value = "1200x800", value_name = "WIDTHxHEIGHT", value_parser = size)]
    pub(crate) size: [u32; 2],
    #[arg(long, value_enum, default_value = "chromium")]
    pub(crate) browser: Engine,
    /// Does not run the plays
    #[arg(long, conflicts_with = "screen_reader")]
    pub(crate) no_plays: bool,
    /// Also fails a story that makes the page scroll sideways
    #[arg(long)]
    pub(crate) must_fit: bool,
    /// The axe-core script, if the site has no axe.min.js
    #[arg(long, value_name = "FILE")]
    pub(crate) axe: Option<PathBuf>,
    /// Compares each story with its accepted picture in this folder
    #[arg(long, value_name = "FOLDER")]
    pub(crate) screenshots: Option<PathBuf>,
    /// Accepts each picture that is new or differs
    #[arg(long, requires = "screenshots")]
    pub(crate) accept: bool,
    /// Runs the plays under the Orca screen reader, and checks what they say that it says
    #[arg(long, conflicts_with = "screenshots")]
    pub(crate) screen_reader: bool,
    /// Records what the screen reader said in this file, for the gallery's docs pages
    #[arg(long, value_name = "FILE", requires = "screen_reader")]
    pub(crate) speech: Option<PathBuf>,
    /// Where index.html and junit.xml are written
    #[arg(long, default_value = "bowyer-report", value_name = "FOLDER")]
    pub(crate) report: PathBuf,
    /// How long one story may take [default: 30, or 120 with a screen reader]
    #[arg(long, value_name = "SECONDS")]
    pub(crate) timeout: Option<u64>,
}

fn size(text: &str) -> Result<[u32; 2], &'static str> {
    let read = || {
        text.split_once('x')
            .and_then(|(width, height)| Some([width.parse().ok()?, height.parse().ok()?]))
    };
    read().filter(|size| !size.contains(&0)).ok_or("write it like 1200x800")
}

impl Options {
    /// The URL parameters of each way in which a story is shown.
    pub(crate) fn looks(&self) -> Vec<String> {
        let all = Vec::from_iter(
            self.mode.iter().map(|mode| format!("mode={mode}")).chain(self.look.clone()),
        );
        if all.is_empty() { vec!["mode=light".into()] } else { all }
    }
}
