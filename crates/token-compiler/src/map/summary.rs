//! What a mapping chose, for a person to read.

use std::fmt;

use bowyer_tokens::{Mode, Tier};

use super::{Basis, MappedToken, Mapping};
use crate::diagnostic::printable;
use crate::maps::{IndexMap, IndexSet};

impl Mapping {
    /// A line for each token and value that has a basis, with the modes that share it.
    fn lines(&self, has: fn(&Basis) -> bool) -> Vec<(&'static str, String)> {
        let is_told = |entry: &&MappedToken| {
            let is_own = |mode: Mode| self.own_modes.contains(&mode);
            // A colour that moved is told in light and dark, whoever made the mode.
            let is_moved = matches!(entry.basis, Basis::Moved { .. });
            has(&entry.basis)
                && entry
                    .mode
                    .is_none_or(|mode| is_own(mode) || is_moved && !mode.is_high_contrast())
        };
        let mut groups: IndexMap<(&str, String), Vec<&str>> = IndexMap::default();
        for entry in self.entries.iter().filter(is_told) {
            let value = match &entry.basis {
                Basis::Moved { from } => format!("from {from} to {}", entry.value),
                _ => entry.value.clone(),
            };
            groups
                .entry((entry.token.path, printable(&value)))
                .or_default()
                .extend(entry.mode.map(Mode::name));
        }
        let line = |((path, value), modes): ((&'static str, String), Vec<&str>)| {
            let is_all = modes.is_empty()
                || modes.len() == self.own_modes.len() && !value.starts_with("from ");
            (path, if is_all { value } else { format!("{value} in {}", modes.join(", ")) })
        };
        groups.into_iter().map(line).collect()
    }
}

impl fmt::Display for Mapping {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sections = [
            ("Found by name:", self.lines(|basis| *basis == Basis::Named)),
            ("Unsure, so check these:", self.lines(|basis| *basis == Basis::Guessed)),
            (
                "Moved to the nearest shade that meets WCAG AA:",
                self.lines(|basis| matches!(basis, Basis::Moved { .. })),
            ),
        ];
        for (title, lines) in sections.iter().filter(|(_, lines)| !lines.is_empty()) {
            writeln!(formatter, "{title}")?;
            lines.iter().try_for_each(|(path, value)| writeln!(formatter, "  {path:34}{value}"))?;
            writeln!(formatter)?;
        }
        let derived = self.entries.iter().filter(|entry| {
            entry.basis == Basis::Derived
                && entry.mode.is_none_or(|mode| self.own_modes.contains(&mode))
        });
        let derived: IndexSet<String> = derived
            .map(|MappedToken { token, .. }| match token.path.rsplit_once('.') {
                Some((ramp, _)) if token.tier == Tier::Primitive => format!("the ramp {ramp}"),
                _ => token.path.into(),
            })
            .collect();
        if !derived.is_empty() {
            writeln!(formatter, "Derived from those: {}.", Vec::from_iter(derived).join(", "))?;
        }
        let main = [
            "color.background.page",
            "color.text.default",
            "color.action.primary.background",
            "radius.md",
            "font.family.sans",
            "shadow.md",
        ];
        let lacking = Vec::from_iter(
            main.into_iter()
                .filter(|&path| self.entries.iter().all(|entry| entry.token.path != path)),
        );
        if !lacking.is_empty() {
            writeln!(formatter, "Not found, so Bowyer's own stay: {}.", lacking.join(", "))?;
        }
        let own = Vec::from_iter(self.own_modes.iter().map(|mode| mode.name())).join(", ");
        write!(formatter, "Modes with your colours: {own}.")?;
        for mode in Mode::ALL.iter().filter(|mode| !self.own_modes.contains(mode)) {
            let follows_dark = self.has_own_colors(*mode);
            write!(
                formatter,
                " The mode {mode} is {}.",
                if follows_dark { "your dark" } else { "Bowyer's, in your hues" }
            )?;
        }
        writeln!(formatter)
    }
}
