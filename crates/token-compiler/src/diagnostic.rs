use std::collections::HashSet;
use std::fmt;
use std::ops::{Deref, Range};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::read::{Sources, Span};

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The output is usable, but may not be what was meant.
    Warning,
    /// Something must be mended.
    Error,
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

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = if self.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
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
pub struct Diagnostics(Vec<Diagnostic>);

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

/// A diagnostic before its place has been looked up.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Problem {
    pub(crate) severity: Severity,
    pub(crate) at: Option<Span>,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
}

impl Problem {
    pub(crate) fn error(at: impl Into<Option<Span>>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, at: at.into(), message: message.into(), help: None }
    }

    pub(crate) fn warning(at: impl Into<Option<Span>>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(at, message) }
    }

    pub(crate) fn help(self, help: impl Into<Option<String>>) -> Self {
        Self { help: help.into(), ..self }
    }
}

/// Collects problems, each once although every combination of contexts may meet it.
#[derive(Default)]
pub(crate) struct Report {
    problems: Vec<Problem>,
    seen: HashSet<(Option<Span>, String)>,
    pub(crate) strict: bool,
}

impl Report {
    pub(crate) fn add(&mut self, problem: Problem) {
        if self.seen.insert((problem.at, problem.message.clone())) {
            self.problems.push(problem);
        }
    }

    /// Something that is understood, but that the standard does not allow.
    pub(crate) fn nonstandard(&mut self, at: Span, what: impl fmt::Display) {
        if self.strict {
            self.add(Problem::error(at, format!("{what} is not DTCG 2025.10")));
        }
    }

    pub(crate) fn absorb(&mut self, other: Self) {
        other.problems.into_iter().for_each(|problem| self.add(problem));
    }

    pub(crate) fn has_error_with_no_place(&self) -> bool {
        self.problems
            .iter()
            .any(|problem| problem.at.is_none() && problem.severity == Severity::Error)
    }

    pub(crate) fn len(&self) -> usize {
        self.problems.len()
    }

    pub(crate) fn finish(mut self, sources: &Sources) -> Diagnostics {
        self.problems.sort_by_key(|problem| problem.at);
        let mut cursor = sources.cursor();
        let located =
            self.problems.into_iter().map(|Problem { severity, at, message, help }| Diagnostic {
                severity,
                message: printable(&message),
                help: help.as_deref().map(printable),
                location: at.map(|at| cursor.locate(at)),
            });
        Diagnostics(located.collect())
    }
}

/// Messages quote the user's text, which must neither flood nor steer a terminal.
fn printable(text: &str) -> String {
    let kept =
        text.chars().take(600).map(|letter| if letter.is_control() { '\u{fffd}' } else { letter });
    kept.chain(text.chars().nth(600).map(|_| '…')).collect()
}

/// "did you mean …?" for the nearest of `known`, if any is near.
pub(crate) fn suggest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let (wrong, most) = (wrong.to_lowercase(), (wrong.len() / 3).clamp(1, 3));
    let near = known
        .into_iter()
        .filter(|name| name.len().abs_diff(wrong.len()) <= most && wrong.len() <= 128);
    let (distance, name) =
        near.map(|name| (strsim::osa_distance(&wrong, &name.to_lowercase()), name)).min()?;
    (distance <= most).then(|| format!("did you mean `{name}`?"))
}
