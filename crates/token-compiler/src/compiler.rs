use std::path::PathBuf;

use bowyer_tokens::Mode;

use crate::diagnostic::Diagnostics;
use crate::input::{Input, Inputs};
use crate::read::Origin;
use crate::token_set::TokenSet;
use crate::types::BareType;

/// Reads token files, which merge in the order given, on top of Bowyer's own tokens.
///
/// A token with the name of one of Bowyer's overrides it. Any other is the team's own. A whole
/// design system is better read with [`team_file`](Self::team_file), where no name overrides.
#[derive(Clone, Default)]
#[must_use]
pub struct Compiler {
    pub(crate) inputs: Inputs,
    pub(crate) settings: Settings,
}

#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub(crate) contexts: Vec<(String, String)>,
    pub(crate) modes: Vec<(Mode, String)>,
    pub(crate) bare_types: Vec<(String, BareType)>,
    pub(crate) prefix: String,
    pub(crate) px_per_rem: Option<f64>,
    pub(crate) strict: bool,
    pub(crate) standalone: bool,
    pub(crate) all_sources: bool,
    pub(crate) allow_low_contrast: bool,
    pub(crate) leave_out_unreadable: bool,
}

impl Compiler {
    /// A compiler with no input.
    pub fn new() -> Self {
        Self::default()
    }

    fn with(mut self, origin: Origin, input: Input) -> Self {
        self.inputs.listed.push((origin, input));
        self
    }

    /// Adds a file or a folder from disk. A resolver's `$ref`s are then read from disk too, relative to it.
    pub fn file(self, path: impl Into<PathBuf>) -> Self {
        self.with(Origin::Given, Input::Path(path.into()))
    }

    /// Adds a file's content. `name` is what diagnostics call it.
    pub fn source(self, name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        self.with(Origin::Given, Input::Bytes(name.into(), content.into()))
    }

    /// Adds a file or a folder of a team's own tokens, as the command's `--source` does.
    ///
    /// The other files can alias them. They override none of Bowyer's, even under the same name,
    /// and only those in use are written.
    pub fn team_file(self, path: impl Into<PathBuf>) -> Self {
        self.with(Origin::Team, Input::Path(path.into()))
    }

    /// As [`team_file`](Self::team_file), for a file's content.
    ///
    /// ```
    /// use bowyer_token_compiler::Compiler;
    ///
    /// let css = Compiler::new()
    ///     .team_source("acme.json", r#"{ "space": { "4": { "$value": "4px" } } }"#)
    ///     .source("mapping.json", r#"{ "control": { "radius": { "$value": "{space.4}" } } }"#)
    ///     .compile()?
    ///     .to_css();
    ///
    /// assert!(css.contains("--bw-control-radius: var(--space-4);"));
    /// assert!(!css.contains("--bw-space-4"));
    /// # Ok::<(), bowyer_token_compiler::Diagnostics>(())
    /// ```
    pub fn team_source(self, name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        self.with(Origin::Team, Input::Bytes(name.into(), content.into()))
    }

    /// As [`team_file`](Self::team_file), for a folder's files by their paths and contents.
    pub fn team_folder(
        self,
        files: impl IntoIterator<Item = (impl Into<String>, impl Into<Vec<u8>>)>,
    ) -> Self {
        let files = files.into_iter().map(|(name, content)| (name.into(), content.into()));
        self.with(Origin::Team, Input::Folder(files.collect()))
    }

    /// Adds content that is read only if a resolver refers to it by this name.
    pub fn attachment(mut self, name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        self.inputs.attachments.push((name.into(), content.into()));
        self
    }

    /// Leaves out the files and folders that fit a pattern, such as `legacy` or `*.ios.json`.
    pub fn exclude(mut self, pattern: impl Into<String>) -> Self {
        self.inputs.excluded.push(pattern.into());
        self
    }

    /// Keeps one context of a modifier, and leaves out the others.
    pub fn context(mut self, modifier: impl Into<String>, context: impl Into<String>) -> Self {
        self.settings.contexts.push((modifier.into(), context.into()));
        self
    }

    /// Says which context, file or set is a mode, where its name does not tell.
    pub fn mode(mut self, mode: Mode, name: impl Into<String>) -> Self {
        self.settings.modes.push((mode, name.into()));
        self
    }

    /// Says what the bare numbers and strings in a group are, or the one token of this name.
    pub fn bare_type(mut self, group: impl Into<String>, kind: BareType) -> Self {
        self.settings.bare_types.push((group.into(), kind));
        self
    }

    /// Starts the variables of the team's own tokens with this word.
    pub fn prefix(mut self, prefix: impl Into<String>) -> Self {
        self.settings.prefix = prefix.into();
        self
    }

    /// Writes lengths in px as rem, with this many px to one rem. It is usually 16.
    pub fn px_to_rem(mut self, px_per_rem: f64) -> Self {
        self.settings.px_per_rem = Some(px_per_rem);
        self
    }

    /// Refuses whatever is not DTCG 2025.10.
    pub fn strict(mut self, strict: bool) -> Self {
        self.settings.strict = strict;
        self
    }

    /// Leaves Bowyer's tokens out, so that no name overrides or refers to one.
    pub fn standalone(mut self, standalone: bool) -> Self {
        self.settings.standalone = standalone;
        self
    }

    /// Writes all of the team's tokens, and not only those in use.
    pub fn all_sources(mut self, all: bool) -> Self {
        self.settings.all_sources = all;
        self
    }

    /// Makes contrast below WCAG AA a warning. By default it is an error.
    pub fn allow_low_contrast(mut self, allow: bool) -> Self {
        self.settings.allow_low_contrast = allow;
        self
    }

    /// Leaves out, with a warning, a token that cannot be read and that none of Bowyer's needs.
    /// By default only the team's sources are treated so.
    pub fn leave_out_unreadable(mut self, leave_out: bool) -> Self {
        self.settings.leave_out_unreadable = leave_out;
        self
    }

    /// The files and folders on disk that compiling has tried to read.
    pub fn files_read(&self) -> Vec<PathBuf> {
        self.inputs.visited.borrow().clone()
    }

    /// Reads and checks the input.
    ///
    /// # Errors
    ///
    /// Every problem at once, warnings included, if any of them is an error.
    pub fn compile(&self) -> Result<TokenSet, Diagnostics> {
        crate::pipeline::run(&self.inputs, &self.settings)
    }
}
