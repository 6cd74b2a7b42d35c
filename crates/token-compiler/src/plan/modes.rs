//! Which context stands for which of Bowyer's modes.

use bowyer_tokens::Mode;

use crate::value::kebab;

/// Words that add nothing to the name of a mode.
const FILLERS: &str = "mode modes theme themes scheme color colour default high more increased";

pub(crate) fn words(name: &str) -> Vec<String> {
    let whole = kebab(name);
    let bare = |word: &str| {
        let stem = word.strip_suffix("mode").or(word.strip_suffix("theme"));
        stem.filter(|stem| ["light", "dark"].contains(stem)).unwrap_or(word).to_owned()
    };
    whole.split(['-', '_']).filter(|word| !word.is_empty()).map(bare).collect()
}

/// Whether a word says dark, or light.
fn darkness(word: &str) -> Option<bool> {
    match word {
        "dark" | "night" | "darker" | "darkest" => Some(true),
        "light" | "day" => Some(false),
        _ => None,
    }
}

fn is_contrast(word: &str) -> bool {
    matches!(word, "contrast" | "hc" | "highcontrast" | "ax")
}

/// The mode that a name such as `themes/Dark` speaks of. Of light and dark, the last word counts.
pub(crate) fn named(name: &str) -> Option<Mode> {
    let words = words(name);
    let is_mild = |word: &str| matches!(word, "low" | "less" | "normal" | "standard" | "regular");
    let has_contrast =
        (0..words.len()).any(|at| is_contrast(&words[at]) && (at == 0 || !is_mild(&words[at - 1])));
    // Windows calls its two kinds of high contrast black and white.
    let is_black = has_contrast && words.iter().any(|word| word == "black");
    match (
        words.iter().rev().find_map(|word| darkness(word)).or(is_black.then_some(true)),
        has_contrast,
    ) {
        (Some(true), true) => Some(Mode::DarkHighContrast),
        (Some(true), false) => Some(Mode::Dark),
        (_, true) => Some(Mode::HighContrast),
        (Some(false), false) => Some(Mode::Light),
        (None, false) => None,
    }
}

/// What a name says beside its mode: `dimmed` of `dark-dimmed`.
pub(super) fn other_words(name: &str) -> Vec<String> {
    let mut words = words(name);
    words.retain(|word| {
        (darkness(word).is_none() || word.len() > "night".len())
            && !is_contrast(word)
            && !FILLERS.split(' ').any(|filler| filler == word)
    });
    words
}

pub(crate) fn is_only_a_mode(name: &str) -> bool {
    named(name).is_some() && other_words(name).is_empty()
}

/// The modes whose tokens stand in for one, the best first.
pub(crate) fn stand_ins(mode: Mode) -> &'static [Mode] {
    match mode {
        Mode::DarkHighContrast => {
            &[Mode::DarkHighContrast, Mode::Dark, Mode::HighContrast, Mode::Light]
        }
        Mode::Dark => &[Mode::Dark, Mode::Light],
        Mode::HighContrast => &[Mode::HighContrast, Mode::Light],
        _ => &[Mode::Light],
    }
}

/// Whether tokens for `lower` lie beneath those for `mode`, which lists only what it changes.
pub(super) fn lies_beneath(lower: Mode, mode: Mode) -> bool {
    lower == mode || lower == Mode::Light || lower == Mode::Dark && mode.is_dark()
}

/// The contexts that the user has said are modes.
#[derive(Clone, Default)]
pub(crate) struct SaidModes(pub(crate) Vec<(Mode, String)>);

impl SaidModes {
    /// The modes that a context, or a file by any part of its path, is said to be.
    pub(super) fn of<'a>(&'a self, name: &'a str) -> impl Iterator<Item = Mode> + 'a {
        self.0.iter().filter(|(_, said)| is_called(name, said)).map(|&(mode, _)| mode)
    }

    /// The mode that is said, or else guessed.
    pub(super) fn or_named(&self, name: &str) -> Option<Mode> {
        self.of(name).next().or_else(|| named(name))
    }

    /// The context that each mode takes, in the order of [`Mode::ALL`]. All are `None` if the
    /// contexts are no modes.
    pub(super) fn assign(&self, contexts: &[String], default: usize) -> Vec<Option<usize>> {
        let is_said = |index: usize, mode: Mode| self.of(&contexts[index]).any(|said| said == mode);
        let indices = || 0..contexts.len();
        let light = indices().find(|&index| is_said(index, Mode::Light));
        // Of `oak-dark` and `elm-dark`, the one that goes with the default.
        let usual = other_words(&contexts[light.unwrap_or(default)]);
        let rank = |&index: &usize| {
            let own = other_words(&contexts[index]);
            let shared = own.iter().filter(|word| usual.contains(word)).count();
            let is_unnamed = named(&contexts[index]).is_none();
            (index != default, is_unnamed, own.len() + usual.len() - 2 * shared)
        };
        let best = |&mode: &Mode| {
            let fits =
                |&index: &usize| self.or_named(&contexts[index]).unwrap_or(Mode::Light) == mode;
            let said = indices().find(|&index| is_said(index, mode));
            said.or_else(|| indices().filter(fits).min_by_key(rank))
        };
        let mut assigned = Vec::from_iter(Mode::ALL.iter().map(best));
        if assigned[1..].iter().all(Option::is_none) && light.is_none() {
            assigned[0] = None;
        }
        assigned
    }
}

pub(super) fn is_called(name: &str, said: &str) -> bool {
    let [name, said] = [name, said].map(|text| text.replace('\\', "/").to_lowercase());
    let mut parts = name.split('/').flat_map(|part| [part, part.split('.').next().unwrap_or(part)]);
    name == said || name.ends_with(&format!("/{said}")) || parts.any(|part| part == said)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_tell_their_modes() {
        for (name, mode) in [
            ("darkmode", Some(Mode::Dark)),
            ("lightHighContrast", Some(Mode::HighContrast)),
            ("highcontrast-dark/base.dark.json", Some(Mode::DarkHighContrast)),
            ("dark-corp/light.json", Some(Mode::Light)),
            ("Dark (low contrast)", Some(Mode::Dark)),
            ("highContrastBlack", Some(Mode::DarkHighContrast)),
            ("highlight", None),
        ] {
            assert_eq!(named(name), mode, "{name}");
        }
    }
}
