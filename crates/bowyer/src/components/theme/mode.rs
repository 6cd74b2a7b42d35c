use std::fmt;

use bowyer_primitives::{UnknownValue, Value, use_media_query, value_enum};
use bowyer_tokens::Mode;
use yew::prelude::*;

use super::provider::Scope;

/// Which look a [`ThemeProvider`](super::ThemeProvider) gives its content.
///
/// It converts to and from text and [`Value`], so it can be the value of a `Select` or a `RadioGroup`.
///
/// ```
/// use bowyer::prelude::*;
///
/// assert_eq!("high-contrast".parse(), Ok(ThemeMode::HighContrast));
/// assert_eq!(Value::from(ThemeMode::Dark), "dark");
/// assert_eq!(ThemeMode::System.to_string(), "system");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ThemeMode {
    /// That of the provider around it. The outermost one follows the system.
    #[default]
    Inherit,
    /// Light or dark as the system prefers, in high contrast if it prefers that too.
    System,
    /// Dark text on a light page.
    Light,
    /// Light text on a dark page.
    Dark,
    /// Black on white, with strong outlines.
    HighContrast,
    /// White on black, with strong outlines.
    DarkHighContrast,
}

value_enum!(ThemeMode {
    Inherit = "inherit",
    System = "system",
    Light = "light",
    Dark = "dark",
    HighContrast = "high-contrast",
    DarkHighContrast = "dark-high-contrast",
});

impl ThemeMode {
    /// What a user can choose: the system's mode, and then each of the four.
    pub const CHOICES: &[Self] =
        &[Self::System, Self::Light, Self::Dark, Self::HighContrast, Self::DarkHighContrast];

    /// Its name as text, such as `high-contrast`.
    pub const fn name(self) -> &'static str {
        match (self, self.fixed()) {
            (_, Some(mode)) => mode.name(),
            (Self::System, _) => "system",
            _ => "inherit",
        }
    }

    /// The mode, unless that depends on the system or on another provider.
    pub const fn fixed(self) -> Option<Mode> {
        match self {
            Self::Inherit | Self::System => None,
            Self::Light => Some(Mode::Light),
            Self::Dark => Some(Mode::Dark),
            Self::HighContrast => Some(Mode::HighContrast),
            Self::DarkHighContrast => Some(Mode::DarkHighContrast),
        }
    }
}

impl fmt::Display for ThemeMode {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl From<Mode> for ThemeMode {
    fn from(mode: Mode) -> Self {
        Self::CHOICES.iter().copied().find(|own| own.fixed() == Some(mode)).unwrap_or(Self::Light)
    }
}

impl TryFrom<Value> for ThemeMode {
    type Error = UnknownValue;

    fn try_from(value: Value) -> Result<Self, UnknownValue> {
        value.parse()
    }
}

/// The mode in effect here, for what CSS cannot switch, such as a chart's colours. It follows the
/// nearest provider and the system. With no provider it is light, as the components are.
///
/// The system's mode is not known on a server, so it counts as light until the component has mounted.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Logo() -> Html {
///     let file = if use_mode().is_dark() { "logo-white.svg" } else { "logo.svg" };
///     html! { <img src={file} alt="Acme" /> }
/// }
/// ```
#[hook]
pub fn use_mode() -> Mode {
    let chosen = use_context::<Scope>().map_or(ThemeMode::Light, |scope| scope.mode);
    let is_dark = use_media_query(Mode::Dark.media_query());
    let wants_contrast = use_media_query("(prefers-contrast: more)");
    chosen.fixed().unwrap_or(match (is_dark, wants_contrast) {
        (false, false) => Mode::Light,
        (true, false) => Mode::Dark,
        (false, true) => Mode::HighContrast,
        (true, true) => Mode::DarkHighContrast,
    })
}
