use std::fmt;
use std::ops::{Deref, Range};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The output is usable, but may not be what was meant.
    Warning,
    /// Something must be mended.
    Error,
    /// A choice that the compiler made, such as which context is the dark mode.
    Notice,
}

impl Severity {
    /// `error`, `warning` or `notice`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
            Self::Notice => "notice",
        }
    }
}

/// A place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The file's name, as it was given.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// The line's text, or of a very long line the part around the place.
    pub snippet: String,
    pub(crate) marked: Range<usize>,
}

/// One problem. It prints with its place and a snippet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// Where it is, unless it concerns no one place.
    pub location: Option<Location>,
}

impl Diagnostic {
    /// A diagnostic that concerns no one place, for a tool that reports its own beside the compiler's.
    pub fn new(severity: Severity, message: &str) -> Self {
        Self { severity, message: printable(message), help: None, location: None }
    }

    /// One line of JSON, with `severity`, `message`, `help`, `file`, `line` and `column`. Each of
    /// the last four may be null.
    pub fn to_json(&self) -> String {
        let at = self.location.as_ref();
        let json = serde_json::json!({
            "severity": self.severity.name(),
            "message": self.message,
            "help": self.help,
            "file": at.map(|at| &at.file),
            "line": at.map(|at| at.line),
            "column": at.map(|at| at.column),
        });
        json.to_string()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Notice => Level::NOTE.with_name("notice"),
        };
        let mut group = Group::with_title(level.primary_title(&self.message));
        if let Some(at) = &self.location {
            let snippet = Snippet::source(&at.snippet).line_start(at.line).path("FILE");
            group =
                group.element(snippet.annotation(AnnotationKind::Primary.span(at.marked.clone())));
        }
        let report = [group.elements(self.help.iter().map(|help| Level::HELP.message(help)))];
        // The snippet may be a part of its line, so the renderer's own count of columns will not do.
        for (index, line) in Renderer::plain().render(&report).lines().enumerate() {
            match (index, line.split_once("FILE"), &self.location) {
                (0, ..) => formatter.write_str(line)?,
                (1, Some((arrow, _)), Some(at)) => {
                    write!(formatter, "\n{arrow}{}:{}:{}", at.file, at.line, at.column)?;
                }
                _ => write!(formatter, "\n{line}")?,
            }
        }
        Ok(())
    }
}

/// Every problem that was found, in the order of the files.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Diagnostics(pub(crate) Vec<Diagnostic>);

impl Diagnostics {
    /// How many have this severity.
    pub fn count(&self, severity: Severity) -> usize {
        self.iter().filter(|diagnostic| diagnostic.severity == severity).count()
    }
}

impl Deref for Diagnostics {
    type Target = [Diagnostic];

    fn deref(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|diagnostic| writeln!(formatter, "{diagnostic}\n"))
    }
}

// So that `?` in `main` and `unwrap` print something that people can read.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl std::error::Error for Diagnostics {}

/// Messages quote the user's text, which must neither flood nor steer a terminal.
pub(crate) fn printable(text: &str) -> String {
    let kept =
        text.chars().take(600).map(|letter| if letter.is_control() { '\u{fffd}' } else { letter });
    kept.chain(text.chars().nth(600).map(|_| '…')).collect()
}
