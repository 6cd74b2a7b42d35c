//! `--watch`.

use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use bowyer_token_compiler::Compiler;

use crate::messages::Messages;

/// At most a thousand files are read, so looking at each is cheap. Unlike the system's events, it
/// also works on shared folders, and for files that editors replace or that are yet to exist.
const PAUSE: Duration = Duration::from_millis(150);

/// Runs a job again whenever something that the compiler has read changes. It never returns.
pub(crate) fn repeat(
    compiler: &Compiler,
    job: impl Fn() -> Result<(), String>,
    messages: Messages,
) -> Result<(), String> {
    loop {
        // The files are looked at before the job reads them, so that no change falls in between.
        let _ = compiler.compile();
        let paths = compiler.files_read();
        let before = states(&paths);
        if paths.is_empty() {
            return Err("there is no file to watch".into());
        }
        match job() {
            Ok(()) => messages.describe("Done. Watching for changes.\n"),
            Err(message) => {
                messages.fail(&message);
                messages.describe("Watching for changes.\n");
            }
        }
        while compiler.files_read() == paths && states(&paths) == before {
            std::thread::sleep(PAUSE);
        }
        // Let whatever is saving finish.
        std::thread::sleep(PAUSE / 3);
    }
}

#[derive(PartialEq)]
struct State {
    /// Of a file. A folder's would change with the output.
    modified: Option<SystemTime>,
    size: u64,
    /// Of a folder: what in it may be or hold tokens.
    entries: Vec<PathBuf>,
}

fn states(paths: &[PathBuf]) -> Vec<Option<State>> {
    let state = |path: &PathBuf| {
        let metadata = path.metadata().ok()?;
        let Ok(entries) = path.read_dir() else {
            return Some(State {
                modified: metadata.modified().ok(),
                size: metadata.len(),
                entries: Vec::new(),
            });
        };
        let may_matter = |entry: &PathBuf| {
            entry.is_dir() || entry.extension().is_some_and(|end| end != "css" && end != "rs")
        };
        let mut entries =
            Vec::from_iter(entries.flatten().map(|entry| entry.path()).filter(may_matter));
        entries.sort();
        Some(State { modified: None, size: 0, entries })
    };
    paths.iter().map(state).collect()
}
