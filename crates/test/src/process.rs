//! Programs that are started for a run, and end with it.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

/// The first of these programs that exists, unless a variable names another. Otherwise, how to install it.
pub(crate) fn find(variable: &str, names: &[&str], install: &str) -> Result<PathBuf, String> {
    let given = std::env::var(variable).ok();
    let folders = std::env::var_os("PATH").unwrap_or_default();
    let names = given.as_deref().map_or(names.to_vec(), |given| vec![given]);
    let places = names.iter().flat_map(|name| {
        std::env::split_paths(&folders).chain([PathBuf::new()]).map(move |folder| folder.join(name))
    });
    let mut found = places
        .flat_map(|path| [path.with_extension(std::env::consts::EXE_EXTENSION), path])
        .filter(|path| path.is_file());
    let other_way = if variable.is_empty() {
        String::new()
    } else {
        format!(", or set {variable} to its path")
    };
    found.next().ok_or_else(|| {
        format!("{} was not found. Install it with `{install}`{other_way}.", names[0])
    })
}

/// Killed when it is dropped, with whatever it has started.
pub(crate) struct Process(Child, String);

/// Only Linux lists them like this. Elsewhere, a browser that hangs may be left behind.
fn descendants(id: &str) -> Vec<String> {
    let threads = std::fs::read_dir(format!("/proc/{id}/task")).into_iter().flatten().flatten();
    let lists = String::from_iter(
        threads.filter_map(|thread| std::fs::read_to_string(thread.path().join("children")).ok()),
    );
    lists
        .split_whitespace()
        .flat_map(|child| [vec![child.to_owned()], descendants(child)].concat())
        .collect()
}

impl Drop for Process {
    fn drop(&mut self) {
        let left = descendants(&self.0.id().to_string());
        if !left.is_empty() {
            let _ = Command::new("sh")
                .args(["-c", "kill -9 \"$@\"", "sh"])
                .args(left)
                .stderr(Stdio::null())
                .status();
        }
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Process {
    pub(crate) fn start(command: &mut Command) -> Result<Self, String> {
        Self::with_output(command, Stdio::null())
    }

    fn with_output(command: &mut Command, output: Stdio) -> Result<Self, String> {
        let name = command.get_program().display().to_string();
        let started = command.stdin(Stdio::null()).stdout(output).stderr(Stdio::null()).spawn();
        started
            .map(|child| Self(child, name.clone()))
            .map_err(|error| format!("cannot start {name}: {error}"))
    }

    /// Waits for the first line of its output that has `marker`.
    pub(crate) fn start_until(
        command: &mut Command,
        marker: &str,
    ) -> Result<(Self, String), String> {
        let mut process = Self::with_output(command, Stdio::piped())?;
        let mut output = BufReader::new(process.0.stdout.take().ok_or("its output is not piped")?);
        let line = (&mut output).lines().map_while(Result::ok).find(|line| line.contains(marker));
        // A full pipe would stop it.
        std::thread::spawn(move || std::io::copy(&mut output, &mut std::io::sink()));
        let line = line.ok_or_else(|| format!("{} ended as soon as it started", process.1))?;
        Ok((process, line))
    }
}

/// The size of a virtual display. Its pointer rests in the middle.
pub(crate) const SCREEN: [u32; 2] = [1400, 1000];

/// A virtual display, and its name.
pub(crate) fn display() -> Result<(Process, String), String> {
    let program = find("", &["Xvfb"], "sudo apt install xvfb")?;
    let (process, number) = Process::start_until(
        Command::new(program).args([
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-screen",
            "0",
            &format!("{}x{}x24", SCREEN[0], SCREEN[1]),
        ]),
        "",
    )?;
    Ok((process, format!(":{number}")))
}
