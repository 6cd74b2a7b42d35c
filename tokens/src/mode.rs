use std::fmt;
use std::str::FromStr;

/// One of the built-in looks. A [`Theme`](crate::Theme) can differ in each.
///
/// ```
/// use bowyer_tokens::Mode;
///
/// assert_eq!("dark-high-contrast".parse(), Ok(Mode::DarkHighContrast));
/// assert_eq!(Mode::Dark.to_string(), "dark");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mode {
    /// Dark text on a light page.
    Light,
    /// Light text on a dark page.
    Dark,
    /// Black on white, with strong outlines.
    HighContrast,
    /// White on black, with strong outlines. Where a theme says nothing of it, its dark applies.
    DarkHighContrast,
}

impl Mode {
    /// Every mode.
    pub const ALL: &[Self] = &[Self::Light, Self::Dark, Self::HighContrast, Self::DarkHighContrast];

    pub(crate) const COUNT: usize = Self::ALL.len();

    /// The value of the `data-bw-mode` attribute that chooses it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
            Self::HighContrast => "high-contrast",
            Self::DarkHighContrast => "dark-high-contrast",
        }
    }

    /// Whether its page is dark.
    pub const fn is_dark(self) -> bool {
        matches!(self, Self::Dark | Self::DarkHighContrast)
    }

    /// Whether it is for people who ask for more contrast.
    pub const fn is_high_contrast(self) -> bool {
        matches!(self, Self::HighContrast | Self::DarkHighContrast)
    }

    /// The media query for a system that asks for it. That of dark also holds in dark high
    /// contrast, so the mode is the last of [`ALL`](Self::ALL) whose query holds.
    pub const fn media_query(self) -> &'static str {
        match self {
            Self::Light => "(prefers-color-scheme: light) and (not (prefers-contrast: more))",
            Self::Dark => "(prefers-color-scheme: dark)",
            Self::HighContrast => "(prefers-color-scheme: light) and (prefers-contrast: more)",
            Self::DarkHighContrast => "(prefers-color-scheme: dark) and (prefers-contrast: more)",
        }
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl FromStr for Mode {
    type Err = ParseModeError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let found = Self::ALL.iter().find(|mode| mode.name() == text);
        found.copied().ok_or_else(|| ParseModeError(text.into()))
    }
}

/// Text that names no [`Mode`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseModeError(String);

impl fmt::Display for ParseModeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "`{}` is not a mode: expected light, dark, high-contrast or dark-high-contrast",
            self.0
        )
    }
}

impl std::error::Error for ParseModeError {}
