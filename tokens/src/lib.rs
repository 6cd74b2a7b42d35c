//! Bowyer's design tokens, as typed constants and CSS variables, and the [`Theme`] that
//! overrides them. All of it comes from the DTCG files in this crate's `dtcg` folder.
//!
//! ```
//! use bowyer_tokens::{Color, Mode, Theme, token};
//!
//! let theme = Theme::new()
//!     .set(token::COLOR_BRAND_600, Color::hex(0x0f766e))
//!     .set(token::BUTTON_RADIUS, token::RADIUS_FULL);
//!
//! assert_eq!(theme.resolve(token::COLOR_ACTION_PRIMARY_BACKGROUND, Mode::Light), "#0f766e");
//! assert!(theme.contrast_failures().is_empty());
//! ```

mod catalogue;
mod color;
mod contrast;
mod mode;
mod sheet;
mod theme;
mod typed;
mod values;

pub use catalogue::{CATALOGUE, Kind, Tier, TokenInfo};
pub use color::{Color, ParseColorError};
pub use contrast::{ContrastFailure, ContrastPair, contrast_pairs};
pub use mode::Mode;
pub use sheet::base_css;
pub use theme::Theme;
pub use typed::{Token, TokenValue};
pub use values::{CubicBezier, Dimension, Duration, FontFamily, FontWeight, Shadow};

/// A constant for every token. Each prints as its `var(…)`, for use in a style sheet.
pub mod token {
    use crate::{Color, CubicBezier, Dimension, Duration, FontFamily, FontWeight, Shadow, Token};

    include!(concat!(env!("OUT_DIR"), "/constants.rs"));
}
