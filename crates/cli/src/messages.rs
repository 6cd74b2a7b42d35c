//! Everything that the command says, as text or as JSON.

use std::io::{self, Write};

use bowyer_token_compiler::{Diagnostic, Diagnostics, Severity};

use crate::args::{MessageFormat, Output};

#[derive(Clone, Copy)]
pub(crate) struct Messages {
    pub(crate) is_json: bool,
    to_stdout: bool,
}

impl Messages {
    pub(crate) fn new(format: MessageFormat, output: Option<&Output>) -> Self {
        let is_json = format == MessageFormat::Json;
        Self { is_json, to_stdout: is_json && output.is_none_or(|output| output.path().is_some()) }
    }

    pub(crate) fn tell(self, diagnostics: &[Diagnostic]) {
        let line = |each: &Diagnostic| {
            if self.is_json { each.to_json() + "\n" } else { format!("{each}\n\n") }
        };
        self.print(&String::from_iter(diagnostics.iter().map(line)));
    }

    pub(crate) fn say(self, severity: Severity, message: &str) {
        self.tell(&[Diagnostic::new(severity, message)]);
    }

    /// Text for people, which as JSON is a notice for each line.
    pub(crate) fn describe(self, text: &str) {
        match self.is_json {
            true => text
                .lines()
                .filter(|line| !line.is_empty())
                .for_each(|line| self.say(Severity::Notice, line.trim())),
            false => self.print(text),
        }
    }

    /// Why the command failed. It is empty if the diagnostics have said it all.
    pub(crate) fn fail(self, message: &str) {
        match self.is_json {
            _ if message.is_empty() => {}
            true => self.say(Severity::Error, message),
            false => self.print(&format!("error: {message}\n")),
        }
    }

    /// Tells problems, and gives the message to fail with.
    pub(crate) fn refuse(self, problems: &Diagnostics) -> String {
        self.tell(problems);
        if self.is_json { String::new() } else { tally(problems) }
    }

    /// Unlike `eprint!`, it does not panic if nobody is reading.
    fn print(self, text: &str) {
        let _ = match self.to_stdout {
            true => io::stdout().write_all(text.as_bytes()),
            false => io::stderr().write_all(text.as_bytes()),
        };
    }
}

pub(crate) fn tally(problems: &Diagnostics) -> String {
    let [errors, warnings] =
        [Severity::Error, Severity::Warning].map(|each| counted(problems.count(each), each.name()));
    format!("{errors}, {warnings}")
}

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
