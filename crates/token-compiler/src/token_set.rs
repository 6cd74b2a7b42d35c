use bowyer_tokens::{Mode, Theme};

use crate::diagnostic::{Diagnostics, Severity};
use crate::maps::{HashSet, IndexSet};
use crate::output;
use crate::plan::modes::stand_ins;
use crate::plan::{Choice, Plan};
use crate::read::Sources;
use crate::resolve::{Key, Resolution, Token};

pub(crate) struct Combination {
    pub(crate) choice: Choice,
    pub(crate) resolution: Resolution,
}

/// Tokens that compiled, in every combination of their contexts.
pub struct TokenSet {
    pub(crate) plan: Plan,
    /// The default comes first.
    pub(crate) combinations: Vec<Combination>,
    /// The user's tokens that go into the output.
    pub(crate) written: IndexSet<Key>,
    /// Those of them that get a variable.
    declared: IndexSet<Key>,
    pub(crate) themes_bowyer: bool,
    warnings: Diagnostics,
    notices: Diagnostics,
    files_in_theme: Vec<String>,
}

impl TokenSet {
    pub(crate) fn new(
        plan: Plan,
        combinations: Vec<Combination>,
        written: IndexSet<Key>,
        declared: IndexSet<Key>,
    ) -> Self {
        let themes_bowyer = combinations.iter().any(|each| each.resolution.touches_bowyer());
        let (warnings, notices, files_in_theme) = Default::default();
        Self {
            plan,
            combinations,
            written,
            declared,
            themes_bowyer,
            warnings,
            notices,
            files_in_theme,
        }
    }

    pub(crate) fn keep(&mut self, diagnostics: Diagnostics, sources: &Sources) {
        let mut files = IndexSet::default();
        for each in self.combinations.iter().filter(|_| self.themes_bowyer) {
            let tokens = each.resolution.tokens.iter().zip(each.resolution.in_theme());
            let used = tokens.filter(|(token, is_used)| *is_used && token.is_given);
            files.extend(used.map(|(token, _)| sources.name(token.definition.at)));
        }
        self.files_in_theme = files.into_iter().map(String::from).collect();
        (self.warnings.0, self.notices.0) =
            diagnostics.0.into_iter().partition(|each| each.severity == Severity::Warning);
    }

    /// What may not be as it was meant.
    pub fn warnings(&self) -> &Diagnostics {
        &self.warnings
    }

    /// The choices that were made, such as which context became which mode.
    pub fn notices(&self) -> &Diagnostics {
        &self.notices
    }

    /// How many tokens the files define. Of the team's sources, only those that are written count.
    pub fn token_count(&self) -> usize {
        self.written.len()
    }

    /// The names of the files that bear on Bowyer's components. Any other changes none of them.
    pub fn files_in_theme(&self) -> &[String] {
        &self.files_in_theme
    }

    /// CSS variables for every context in one sheet, with aliases kept as `var()`.
    ///
    /// `data-MODIFIER="CONTEXT"` on an element chooses a context. Those that stand for Bowyer's
    /// modes also follow `ThemeProvider`.
    pub fn to_css(&self) -> String {
        output::css::sheet(self)
    }

    /// Conforming DTCG: a token file, or a resolver if there are contexts.
    ///
    /// Tokens that the standard cannot express, such as `87.5%`, go into the file's `$extensions`,
    /// where this compiler finds them again. [`nonstandard_tokens`](Self::nonstandard_tokens) names them.
    pub fn to_json(&self) -> String {
        output::json::document(self)
    }

    /// The tokens that DTCG 2025.10 has no type for.
    pub fn nonstandard_tokens(&self) -> Vec<&str> {
        let all =
            self.combinations.iter().flat_map(|each| output::json::nonstandard(&each.resolution));
        let found: HashSet<Key> = all.collect();
        self.written.iter().filter(|key| found.contains(key)).map(|key| &*key.path).collect()
    }

    /// A theme for `ThemeProvider`, which also declares the team's own variables. Modifiers other
    /// than the mode are at their default or chosen context.
    pub fn to_theme(&self) -> Theme {
        output::theme::theme(self)
    }

    /// Rust source for `pub fn theme() -> Theme`, which returns what [`to_theme`](Self::to_theme) does.
    pub fn to_rust(&self) -> String {
        output::theme::rust(self)
    }

    /// The source of the `bowyer-tokens` crate's constants, for Bowyer's own files.
    #[doc(hidden)]
    pub fn to_catalogue(&self) -> String {
        output::catalogue::source(self)
    }

    /// The tokens that get a variable in a combination.
    pub(crate) fn declared_in<'a>(
        &self,
        resolution: &'a Resolution,
    ) -> impl Iterator<Item = &'a Token> {
        self.declared.iter().filter_map(|key| resolution.by_key(key))
    }

    /// The tokens in a mode, with the other modifiers at their defaults.
    pub(crate) fn in_mode(&self, mode: Mode) -> &Resolution {
        let in_mode = |&mode: &Mode| {
            self.combinations.iter().find(|Combination { choice, .. }| {
                (choice.mode, choice.alternative) == (mode, None)
                    && self.plan.departures(choice).is_empty()
            })
        };
        &stand_ins(mode).iter().find_map(in_mode).unwrap_or(&self.combinations[0]).resolution
    }
}

impl std::fmt::Debug for TokenSet {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let paths = Vec::from_iter(self.written.iter().map(|key| &key.path));
        formatter.debug_struct("TokenSet").field("tokens", &paths).finish_non_exhaustive()
    }
}
