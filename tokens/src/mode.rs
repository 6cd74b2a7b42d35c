/// One of the built-in looks. A [`Theme`](crate::Theme) can differ in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mode {
    /// Dark text on a light page.
    Light,
    /// Light text on a dark page.
    Dark,
    /// Black on white, with strong outlines.
    HighContrast,
}

impl Mode {
    /// Every mode.
    pub const ALL: &[Self] = &[Self::Light, Self::Dark, Self::HighContrast];

    pub(crate) const COUNT: usize = Self::ALL.len();

    /// The value of the `data-bw-mode` attribute that chooses it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
            Self::HighContrast => "high-contrast",
        }
    }

    /// The media query for a system that asks for it. Exactly one holds at any time.
    pub const fn media_query(self) -> &'static str {
        match self {
            Self::Light => "(prefers-color-scheme: light) and (not (prefers-contrast: more))",
            Self::Dark => "(prefers-color-scheme: dark)",
            Self::HighContrast => "(prefers-color-scheme: light) and (prefers-contrast: more)",
        }
    }
}
