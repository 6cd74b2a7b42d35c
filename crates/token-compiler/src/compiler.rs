use std::cell::RefCell;
use std::collections::HashMap;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use bowyer_tokens::{CATALOGUE, Mode};

use crate::diagnostic::{Diagnostics, Problem, Report, Severity};
use crate::merge::Merged;
use crate::plan::{Choice, Plan};
use crate::read::Sources;
use crate::resolve::{Naming, Resolution};
use crate::token_set::{Combination, TokenSet};
use crate::{check, limits};

enum Input {
    Bytes(String, Vec<u8>),
    File(PathBuf),
}

/// Reads token files, which merge in the order given, on top of Bowyer's own tokens.
///
/// A token with the name of one of Bowyer's overrides it. Any other is the team's own.
#[derive(Default)]
#[must_use]
pub struct Compiler {
    inputs: Vec<Input>,
    attachments: Vec<(String, Vec<u8>)>,
    contexts: Vec<(String, String)>,
    prefix: String,
    strict: bool,
    standalone: bool,
    allow_low_contrast: bool,
    files_read: RefCell<Vec<PathBuf>>,
}

impl Compiler {
    /// A compiler with no input.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file from disk. A resolver's `$ref`s are then read from disk too, relative to it.
    pub fn file(mut self, path: impl Into<PathBuf>) -> Self {
        self.inputs.push(Input::File(path.into()));
        self
    }

    /// Adds a file's content. `name` is what diagnostics call it.
    pub fn source(mut self, name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        self.inputs.push(Input::Bytes(name.into(), content.into()));
        self
    }

    /// Adds content that is read only if a resolver refers to it by this name.
    pub fn attachment(mut self, name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        self.attachments.push((name.into(), content.into()));
        self
    }

    /// Keeps one context of a modifier, and leaves out the others.
    pub fn context(mut self, modifier: impl Into<String>, context: impl Into<String>) -> Self {
        self.contexts.push((modifier.into(), context.into()));
        self
    }

    /// Starts the variables of the team's own tokens with this word.
    pub fn prefix(mut self, prefix: impl Into<String>) -> Self {
        self.prefix = prefix.into();
        self
    }

    /// Refuses whatever is not DTCG 2025.10.
    pub fn strict(mut self, strict: bool) -> Self {
        self.strict = strict;
        self
    }

    /// Leaves Bowyer's tokens out, so that no name overrides or refers to one.
    pub fn standalone(mut self, standalone: bool) -> Self {
        self.standalone = standalone;
        self
    }

    /// Makes contrast below WCAG AA a warning. By default it is an error.
    pub fn allow_low_contrast(mut self, allow: bool) -> Self {
        self.allow_low_contrast = allow;
        self
    }

    /// The files on disk that compiling has tried to read.
    pub fn files_read(&self) -> Vec<PathBuf> {
        self.files_read.borrow().clone()
    }

    /// Reads and checks the input.
    ///
    /// # Errors
    ///
    /// Every problem at once, warnings included, if any of them is an error.
    pub fn compile(&self) -> Result<TokenSet, Diagnostics> {
        let (mut sources, mut report) = (Sources::default(), Report::default());
        let bowyer =
            if self.standalone { Plan::default() } else { built_in(&mut sources, &mut report) };
        let ours = CATALOGUE
            .iter()
            .filter(|_| !self.standalone)
            .map(|token| (token.path, token))
            .collect::<HashMap<_, _>>();
        let naming =
            Naming { prefix: &self.prefix, ours: &ours, first_given_file: sources.count() };
        report.strict = self.strict;

        let mut plan = self.read(&mut sources, &mut report);
        // Without one of its files, every alias into it would be reported too.
        let is_whole = sources.all_parsed() && !report.has_error_with_no_place();
        self.contexts
            .iter()
            .for_each(|(modifier, context)| plan.pin(modifier, context, &mut report));
        let choices = if is_whole { plan.choices(&mut report) } else { Vec::new() };
        let combinations = self.resolve_all(&bowyer, &plan, choices, &naming, &mut report);
        if combinations.first().is_some_and(|_| {
            combinations
                .iter()
                .all(|each| !each.resolution.tokens.iter().any(|token| token.is_given))
        }) {
            report.add(
                Problem::error(None, "the input defines no tokens")
                    .help("a token is an object with a `$value`".to_owned()),
            );
        }

        let diagnostics = report.finish(&sources);
        match diagnostics.count(Severity::Error) {
            0 => Ok(TokenSet::new(plan, combinations, diagnostics)),
            _ => Err(diagnostics),
        }
    }

    fn read(&self, sources: &mut Sources, report: &mut Report) -> Plan {
        let mut roots = Vec::new();
        for input in &self.inputs {
            roots.extend(match input {
                Input::Bytes(name, bytes) => sources.parse(name, bytes, report),
                Input::File(path) => match self.read_file(path) {
                    Ok(bytes) => sources.parse(&path.to_string_lossy(), &bytes, report),
                    Err(error) => {
                        report.add(Problem::error(
                            None,
                            format!("cannot read {}: {error}", path.display()),
                        ));
                        None
                    }
                },
            });
        }
        let load = |name: &str| match self
            .attachments
            .iter()
            .find(|(known, _)| Path::new(known) == Path::new(name))
        {
            Some((_, bytes)) => Ok(bytes.clone()),
            None if !self.inputs.iter().any(|input| matches!(input, Input::File(_))) => {
                Err(io::Error::other("it was not given"))
            }
            // A device or a pipe might never end.
            None if !std::fs::metadata(name)?.is_file() => {
                Err(io::Error::other("it is not a plain file"))
            }
            None => self.read_file(Path::new(name)),
        };
        Plan::read(&roots, sources, &load, report)
    }

    fn read_file(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.files_read.borrow_mut().push(path.into());
        let mut bytes = Vec::new();
        std::fs::File::open(path)?.take(limits::INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn resolve_all(
        &self,
        bowyer: &Plan,
        plan: &Plan,
        choices: Vec<Choice>,
        naming: &Naming<'_>,
        report: &mut Report,
    ) -> Vec<Combination> {
        let sizes = choices.iter().map(|choice| {
            plan.documents(choice).map(|document| document.tokens.len()).sum::<usize>()
        });
        if sizes.clone().any(|size| size > limits::TOKENS)
            || sizes.sum::<usize>() > limits::TOKENS_IN_COMBINATIONS
        {
            let limit = format!(
                "the limit is {}, or {} in all combinations of contexts",
                limits::TOKENS,
                limits::TOKENS_IN_COMBINATIONS
            );
            report.add(Problem::error(None, format!("there are too many tokens: {limit}")));
            return Vec::new();
        }
        let (beneath, mut budget) = (bowyer.choices(report), limits::EXPANDED_BYTES);
        let mut resolve = |choice: Choice| {
            let base = beneath
                .iter()
                .filter(|base| base.mode == choice.mode)
                .flat_map(|base| bowyer.documents(base));
            let merged = Merged::new(base.chain(plan.documents(&choice)), &mut budget, report);
            Combination { resolution: Resolution::new(merged, naming, &mut budget, report), choice }
        };
        let mut combinations: Vec<Combination> =
            choices.iter().cloned().map(&mut resolve).collect();

        let themes_bowyer = combinations.iter().any(|each| each.resolution.touches_bowyer());
        if themes_bowyer {
            // A mode that the files do not have gets their light tokens, over Bowyer's for that mode.
            let stand_in = choices
                .iter()
                .map(|choice| choice.mode)
                .find(|&mode| mode == Mode::Light)
                .unwrap_or(choices[0].mode);
            for &mode in
                Mode::ALL.iter().filter(|&&mode| choices.iter().all(|choice| choice.mode != mode))
            {
                combinations.extend(
                    choices
                        .iter()
                        .filter(|choice| choice.mode == stand_in)
                        .map(|choice| resolve(Choice { mode, ..choice.clone() })),
                );
            }
        }
        let low_contrast =
            if self.allow_low_contrast { Severity::Warning } else { Severity::Error };
        for Combination { resolution, choice } in &combinations {
            check::names(resolution, !self.standalone, report);
            if themes_bowyer {
                check::contrast(resolution, choice.mode, low_contrast, report);
            }
        }
        combinations
    }
}

/// Bowyer's own token files, read as any others are.
fn built_in(sources: &mut Sources, report: &mut Report) -> Plan {
    let [(name, resolver), others @ ..] = bowyer_tokens::SOURCES else { return Plan::default() };
    let root = sources.parse(name, resolver.as_bytes(), report);
    let load = |name: &str| {
        others
            .iter()
            .find(|(known, _)| *known == name)
            .map(|(_, text)| text.as_bytes().to_vec())
            .ok_or(io::ErrorKind::NotFound.into())
    };
    Plan::read(root.as_slice(), sources, &load, report)
}
