//! Collects problems while compiling, and words them.

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use crate::diagnostic::{Diagnostic, Diagnostics, Severity, printable};
use crate::limits;
use crate::maps::HashSet;
use crate::read::{Origin, Sources, Span};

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

    pub(crate) fn notice(at: impl Into<Option<Span>>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Notice, ..Self::error(at, message) }
    }

    pub(crate) fn help(self, help: impl Into<Option<String>>) -> Self {
        Self { help: help.into(), ..self }
    }
}

/// Holds each problem once, although every combination of contexts may meet it.
#[derive(Default)]
pub(crate) struct Report {
    problems: Vec<Problem>,
    seen: HashSet<(Option<Span>, String)>,
    /// How many there are of each severity.
    counts: [usize; 3],
    /// Why each of the team's tokens that nothing uses cannot be read.
    unused_faults: Vec<Problem>,
    /// The memory that names have taken so far, shared with every fork.
    name_bytes: Rc<Cell<usize>>,
    pub(crate) strict: bool,
}

impl Report {
    /// An empty report with the same settings, for findings that may be thrown away.
    pub(crate) fn fork(&self) -> Self {
        Self { strict: self.strict, name_bytes: self.name_bytes.clone(), ..Self::default() }
    }

    pub(crate) fn add(&mut self, mut problem: Problem) {
        let count = &mut self.counts[problem.severity as usize];
        if *count > limits::PROBLEMS {
            return;
        }
        problem.message = printable(&problem.message);
        problem.help = problem.help.as_deref().map(printable);
        if self.seen.insert((problem.at, problem.message.clone())) {
            *count += 1;
            if *count > limits::PROBLEMS {
                let name = problem.severity.name();
                let message = format!("only the first {} {name}s are listed", limits::PROBLEMS);
                problem = Problem { at: None, message, help: None, ..problem };
            }
            self.problems.push(problem);
        }
    }

    /// A fault in a file's structure. In a team's source it is only a warning, since whatever
    /// needs the lost tokens will have an error of its own.
    pub(crate) fn structural(&mut self, mut problem: Problem) {
        if !self.strict && problem.at.is_some_and(|at| at.origin == Origin::Team) {
            problem.severity = Severity::Warning;
        }
        self.add(problem);
    }

    /// Something that is understood, but that the standard does not allow.
    pub(crate) fn nonstandard(&mut self, at: Span, what: impl fmt::Display) {
        if self.strict {
            self.add(Problem::error(at, format!("{what} is not DTCG 2025.10")));
        }
    }

    /// Why a token that nothing uses cannot be read. All of these make one warning.
    pub(crate) fn unused_fault(&mut self, problem: Problem) {
        if self.unused_faults.len() < limits::PROBLEMS
            && self.seen.insert((problem.at, String::new()))
        {
            self.unused_faults.push(problem);
        }
    }

    /// Counts memory that a name takes, and says whether there is room for it.
    pub(crate) fn has_room_for_name(&mut self, bytes: usize) -> bool {
        self.name_bytes.set(self.name_bytes.get().saturating_add(bytes));
        let has_room = self.name_bytes.get() <= limits::NAMES_BYTES;
        if !has_room {
            let limit = limits::NAMES_BYTES >> 20;
            let message = format!("there are too many tokens and groups: the limit is {limit} MB");
            self.add(Problem::error(None, message));
        }
        has_room
    }

    pub(crate) fn absorb(&mut self, mut other: Self) {
        other.take().for_each(|problem| self.add(problem));
        other.unused_faults.into_iter().for_each(|problem| self.unused_fault(problem));
    }

    pub(crate) fn take(&mut self) -> impl Iterator<Item = Problem> + use<> {
        self.seen.clear();
        self.counts = [0; 3];
        std::mem::take(&mut self.problems).into_iter()
    }

    pub(crate) fn has_error(&self) -> bool {
        self.counts[Severity::Error as usize] > 0
    }

    pub(crate) fn has_error_with_no_place(&self) -> bool {
        self.problems
            .iter()
            .any(|problem| problem.at.is_none() && problem.severity == Severity::Error)
    }

    pub(crate) fn len(&self) -> usize {
        self.problems.len() + self.unused_faults.len()
    }

    pub(crate) fn finish(mut self, sources: &Sources) -> Diagnostics {
        if let Some(first) = self.unused_faults.first() {
            let (message, help) = match self.unused_faults.len() - 1 {
                0 => (format!("{}; nothing uses it", first.message), first.help.clone()),
                more => (
                    format!("{}, and {more} more cannot be read; nothing uses them", first.message),
                    Some("`--all-sources` lists each".to_owned()),
                ),
            };
            self.add(Problem::warning(first.at, message).help(help));
        }
        self.problems.sort_by_key(|problem| problem.at);
        let mut cursor = sources.cursor();
        let locate = |Problem { severity, at, message, help }| Diagnostic {
            severity,
            message,
            help,
            location: at.map(|at| cursor.locate(at)),
        };
        Diagnostics(self.problems.into_iter().map(locate).collect())
    }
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

/// The first few names in backticks, and how many more there are.
pub(crate) fn listed(names: impl IntoIterator<Item = impl fmt::Display>) -> String {
    const SHOWN: usize = 8;
    let mut names = names.into_iter();
    let shown = Vec::from_iter(names.by_ref().take(SHOWN).map(|name| format!("`{name}`")));
    match (names.count(), &shown[..]) {
        (0, [others @ .., last]) if !others.is_empty() => {
            format!("{} and {last}", others.join(", "))
        }
        (0, _) => shown.concat(),
        (more, _) => format!("{} and {more} more", shown.join(", ")),
    }
}
