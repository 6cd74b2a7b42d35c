use crate::{CATALOGUE, Mode};

/// One entry of the [`CATALOGUE`].
#[derive(Debug, PartialEq, Eq)]
pub struct TokenInfo {
    /// Its name in a token file, such as `color.text.muted`.
    pub path: &'static str,
    /// Its CSS variable, such as `--bw-color-text-muted`.
    pub variable: &'static str,
    /// The type of its value.
    pub kind: Kind,
    /// How specific it is.
    pub tier: Tier,
    /// What it is for. Empty for the steps of a scale.
    pub description: &'static str,
    pub(crate) values: [&'static str; Mode::COUNT],
}

impl TokenInfo {
    /// The token with this CSS variable.
    pub fn find(variable: &str) -> Option<&'static Self> {
        CATALOGUE.iter().find(|token| token.variable == variable)
    }

    /// Its built-in value as CSS. An alias reads `var(…)`.
    pub fn value(&self, mode: Mode) -> &'static str {
        self.values[mode as usize]
    }

    /// The token that its built-in value points at, if that is an alias.
    pub fn alias(&self, mode: Mode) -> Option<&'static Self> {
        Self::find(self.value(mode).strip_prefix("var(")?.split([',', ')']).next()?)
    }
}

/// The type of a token's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A [`Color`](crate::Color).
    Color,
    /// A [`CubicBezier`](crate::CubicBezier).
    CubicBezier,
    /// A [`Dimension`](crate::Dimension).
    Dimension,
    /// A [`Duration`](crate::Duration).
    Duration,
    /// A [`FontFamily`](crate::FontFamily).
    FontFamily,
    /// A [`FontWeight`](crate::FontWeight).
    FontWeight,
    /// A [`Shadow`](crate::Shadow).
    Shadow,
}

/// How specific a token is. Each tier is derived from those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    /// A step of a scale, the same in every mode.
    Primitive,
    /// A purpose, such as muted text.
    Semantic,
    /// One detail of one component.
    Component,
}
