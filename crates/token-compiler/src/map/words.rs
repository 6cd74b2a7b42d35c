//! What the words in a token's name mean. Design systems have many words for few things.

use crate::plan::modes;

/// Each meaning, and the words that have it.
const MEANINGS: &[(&str, &str)] = &[
    ("bg", "background backgrounds bg surface surfaces fill layer"),
    ("page", "page body canvas app document screen window"),
    ("fg", "text txt fg foreground content ink font typography label copy"),
    ("line", "border borders stroke outline line divider separator rule"),
    ("primary", "primary main"),
    ("brand", "brand accent progressive"),
    ("action", "action actions button btn interactive cta"),
    ("secondary", "secondary alternative alt variant"),
    (
        "muted",
        "muted subtle subtler weak soft subdued faint pale tint tinted quiet container light lighter low inset sunken",
    ),
    ("strong", "strong emphasis emphasized bold solid filled high dark"),
    ("on", "on"),
    ("inverse", "inverse invert inverted contrast reverse"),
    ("hover", "hover hovered"),
    ("pressed", "pressed press active clicked down"),
    ("disabled", "disabled"),
    ("focus", "focus focused ring indicator"),
    ("link", "link links anchor"),
    ("placeholder", "placeholder hint"),
    ("danger", "danger error critical negative destructive"),
    ("success", "success positive valid"),
    ("warning", "warning warn caution attention notice"),
    ("overlay", "overlay popover modal floating card elevated raised dialog paper"),
    ("input", "input field control form forms"),
    (
        "other",
        "icon icons shadow info chart charts data tertiary selected visited scrim backdrop transparent fixed static badge",
    ),
];

/// Words that tell nothing about a colour's purpose.
const EMPTY: &str = "color colors colour colours default base rest resting regular plain normal enabled idle root \
    global sys system semantic semantics theme themes token tokens alias ref core palette scheme schemes \
    neutral status feedback support state ui role";

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Name {
    pub(super) words: Vec<String>,
    meanings: Vec<&'static str>,
    /// Words that are none of ours, apart from numbers.
    strange: Vec<String>,
    pub(super) step: Option<u32>,
}

impl Name {
    /// `everywhere` has words such as a system's own prefix.
    pub(super) fn new(path: &str, everywhere: &[String]) -> Self {
        let words = split(path);
        let (mut meanings, mut strange, mut step) = (Vec::new(), Vec::new(), None);
        for word in &words {
            let is_among = |list: &str| list.split_ascii_whitespace().any(|known| known == word);
            match MEANINGS.iter().find(|(_, list)| is_among(list)) {
                Some(&(meaning, _)) => meanings.push(meaning),
                None if is_among(EMPTY) || everywhere.contains(word) => {}
                None => match word.parse() {
                    Ok(number) => step = Some(number),
                    Err(_) => strange.push(word.clone()),
                },
            }
        }
        meanings.sort_unstable();
        meanings.dedup();
        Self { words, meanings, strange, step }
    }

    pub(super) fn has_word(&self, any: &str) -> bool {
        any.split(' ').any(|word| self.words.iter().any(|own| own == word))
    }

    pub(super) fn means(&self, any: &str) -> bool {
        any.split(' ').any(|meaning| self.meanings.contains(&meaning))
    }

    /// How well it fits the best of some patterns, such as `fg muted, fg secondary`. The first
    /// pattern is worth 100 and each next a little less. Each word too many costs more than that.
    pub(super) fn fit(&self, patterns: &str) -> Option<i32> {
        let fit = |(position, pattern): (usize, &str)| {
            let needed = Vec::from_iter(pattern.split_ascii_whitespace());
            let extra = self.meanings.len().checked_sub(needed.len())?;
            let cost = 2 * position
                + 45 * extra
                + 30 * self.strange.len()
                + 8 * usize::from(self.step.is_some())
                + usize::from(self.has_word("neutral card"));
            needed.iter().all(|meaning| self.meanings.contains(meaning)).then(|| 100 - cost as i32)
        };
        patterns.split(',').enumerate().filter_map(fit).max()
    }

    /// Whether it is another's name with one meaning more, as `brand.hover` is of `brand.default`.
    pub(super) fn is_state_of(&self, other: &Self, state: &str) -> bool {
        self.meanings.contains(&state)
            && self.meanings.iter().filter(|&&meaning| meaning != state).eq(&other.meanings)
            && (&self.strange, self.step) == (&other.strange, other.step)
    }
}

/// A path's words, with numbers apart: `gray100` is `gray` and `100`.
pub(super) fn split(path: &str) -> Vec<String> {
    let apart = |word: String| match word.find(|letter: char| letter.is_ascii_digit()) {
        Some(at @ 2..) => vec![word[..at].to_owned(), word[at..].to_owned()],
        _ => vec![word],
    };
    modes::words(path).into_iter().flat_map(apart).collect()
}
