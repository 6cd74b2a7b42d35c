use std::collections::HashSet;
use std::rc::Rc;

use bowyer_tokens::{Mode, Theme};
use indexmap::IndexSet;

use crate::diagnostic::Diagnostics;
use crate::output;
use crate::plan::{Choice, Plan};
use crate::resolve::Resolution;

pub(crate) struct Combination {
    pub(crate) choice: Choice,
    pub(crate) resolution: Resolution,
}

/// Tokens that compiled, in every combination of their contexts.
pub struct TokenSet {
    pub(crate) plan: Plan,
    /// The default comes first.
    pub(crate) combinations: Vec<Combination>,
    /// The tokens that the user's files define in any combination.
    pub(crate) paths: IndexSet<Rc<str>>,
    pub(crate) themes_bowyer: bool,
    warnings: Diagnostics,
}

impl TokenSet {
    pub(crate) fn new(plan: Plan, combinations: Vec<Combination>, warnings: Diagnostics) -> Self {
        let given = combinations
            .iter()
            .flat_map(|each| &each.resolution.tokens)
            .filter(|token| token.is_given);
        let paths = given.map(|token| token.definition.path.clone()).collect();
        let themes_bowyer = combinations.iter().any(|each| each.resolution.touches_bowyer());
        Self { plan, combinations, paths, themes_bowyer, warnings }
    }

    /// What may not be as it was meant.
    pub fn warnings(&self) -> &Diagnostics {
        &self.warnings
    }

    /// How many tokens the files define.
    pub fn token_count(&self) -> usize {
        self.paths.len()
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
        let found: HashSet<&str> = self
            .combinations
            .iter()
            .flat_map(|each| output::json::nonstandard(&each.resolution))
            .collect();
        self.paths.iter().map(|path| &**path).filter(|path| found.contains(path)).collect()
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

    /// Where a choice leaves the default: each such modifier with its context. The mode is not among them.
    pub(crate) fn departures(&self, choice: &Choice) -> Vec<(usize, usize)> {
        let mode = self.plan.mode_modifier().map(|(index, _)| index);
        let chosen = choice.contexts.iter().copied().enumerate();
        chosen
            .filter(|&(index, context)| {
                Some(index) != mode && context != self.plan.modifiers[index].default
            })
            .collect()
    }

    /// The tokens in a mode, with the other modifiers at their defaults.
    pub(crate) fn in_mode(&self, mode: Mode) -> &Resolution {
        let in_mode = |mode: Mode| {
            self.combinations
                .iter()
                .find(|each| each.choice.mode == mode && self.departures(&each.choice).is_empty())
        };
        &in_mode(mode).or_else(|| in_mode(Mode::Light)).unwrap_or(&self.combinations[0]).resolution
    }
}

impl std::fmt::Debug for TokenSet {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("TokenSet").field("tokens", &self.paths).finish_non_exhaustive()
    }
}
