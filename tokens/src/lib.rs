//! Bowyer's design tokens, as typed constants and CSS variables, and the [`Theme`] that
//! overrides them. All of it comes from the DTCG files in this crate's `dtcg` folder.
//!
//! ```
//! use bowyer_tokens::{Color, Mode, Theme, token};
//!
//! let theme = Theme::from_brand(Color::hex(0x0f766e)).set(token::BUTTON_RADIUS, token::RADIUS_FULL);
//!
//! assert_eq!(theme.resolve(token::COLOR_ACTION_PRIMARY_BACKGROUND, Mode::Light), "#0f766e");
//! assert!(theme.contrast_failures().is_empty());
//! ```

mod brand;
mod catalogue;
mod color;
mod contrast;
mod css;
mod mode;
#[doc(hidden)]
pub mod shades;
mod sheet;
mod theme;
mod typed;
mod values;

pub use brand::{Brand, MovedColor};
pub use catalogue::{Kind, Tier, TokenInfo};
pub use color::{Color, ParseColorError};
pub use contrast::{ContrastFailure, ContrastPair, contrast_pairs};
pub use css::{Css, InvalidCss};
pub use mode::{Mode, ParseModeError};
pub use sheet::base_css;
pub use theme::Theme;
pub use typed::{Token, TokenValue};
pub use values::{CubicBezier, Dimension, Duration, FontFamily, FontWeight, Shadow};

include!("generated.rs");

macro_rules! sources {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("../dtcg/", $name)))),*] };
}

/// The name and text of each DTCG file that the tokens come from, the resolver first.
pub const SOURCES: &[(&str, &str)] = sources! {
    "bowyer.resolver.json" "primitive.tokens.json" "semantic.tokens.json" "component.tokens.json"
    "dark.tokens.json" "high-contrast.tokens.json" "dark-high-contrast.tokens.json"
};
