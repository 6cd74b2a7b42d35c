//! How design systems name each of Bowyer's colours, as patterns of the meanings in `words`.

use bowyer_tokens::token::*;
use bowyer_tokens::{Color, Token};

pub(super) const PAGE: &str = "bg page, page, bg, bg primary, bg page primary";
pub(super) const TEXT: &str =
    "fg, fg primary, fg page, page fg primary, on bg, fg on bg, fg strong, page, ";
pub(super) const PRIMARY: &str = "action primary bg, action primary, action brand bg, bg brand strong, bg brand, \
    brand primary, primary, brand, brand primary bg, bg primary strong, bg primary, action brand, action bg, action";
pub(super) const ON_PRIMARY: &str = "action primary fg, on primary, fg on primary, fg on brand, on brand, \
    primary inverse, fg primary inverse, brand inverse, fg on action, fg on strong, fg on strong primary, fg on, fg inverse, \
    action fg";
pub(super) const LINK: &str =
    "fg link, link, fg link primary, fg brand, fg brand primary, fg action brand";
pub(super) const FOCUS: &str = "line focus, focus, focus primary, focus brand, focus brand primary, line focus brand, line brand focus primary";
pub(super) const SELECTED: &str = "line brand strong, line brand, line brand primary";
pub(super) const BRAND_TINT: &str = "bg brand muted, brand muted, primary muted, bg primary muted, bg brand primary, bg brand secondary, bg brand";
pub(super) const MUTED: &str = "fg secondary, fg muted, on bg secondary, muted, fg muted strong";
pub(super) const STRONG_LINE: &str =
    "line input, line strong, line input strong, line action, line action primary, line";

/// Backgrounds near the page, with how much of the text's colour they have in light and in dark.
pub(super) const BACKGROUNDS: &[(Token<Color>, &str, [f32; 2])] = &[
    (
        COLOR_BACKGROUND_SURFACE,
        "bg secondary, bg muted, bg muted secondary, bg page muted, page muted, muted",
        [0.025, 0.05],
    ),
    (COLOR_BACKGROUND_OVERLAY, "bg overlay, overlay", [0.0, 0.05]),
    (COLOR_BACKGROUND_SUBTLE, "bg muted, bg secondary, bg muted secondary, muted", [0.06, 0.06]),
    (
        COLOR_BACKGROUND_HOVER,
        "bg hover, bg primary hover, bg action muted hover, bg action hover",
        [0.06, 0.11],
    ),
    (
        COLOR_BACKGROUND_PRESSED,
        "bg pressed, bg primary pressed, bg action muted pressed, bg action pressed",
        [0.12, 0.18],
    ),
    (COLOR_BACKGROUND_DISABLED, "bg disabled, bg page disabled", [0.06, 0.06]),
    (COLOR_BACKGROUND_RAISED, "raised", [0.0, 0.2]),
];

/// Faint things on the page, with their share of the text's colour.
pub(super) const FAINT: &[(Token<Color>, &str, f32)] = &[
    (COLOR_BORDER_SUBTLE, "line muted, line secondary, line", 0.12),
    (
        COLOR_BORDER_DEFAULT,
        "line, line primary, line secondary, line action secondary, line muted",
        0.21,
    ),
    (COLOR_TEXT_DISABLED, "fg disabled, disabled", 0.55),
];

pub(super) struct Status {
    pub(super) meaning: &'static str,
    /// The ramp that Bowyer has for it, and what teams call that colour.
    pub(super) ramp: &'static str,
    pub(super) hues: &'static str,
    pub(super) text: Token<Color>,
    pub(super) tint: Token<Color>,
}

#[rustfmt::skip]
pub(super) const STATUSES: &[Status] = &[
    Status { meaning: "danger", ramp: "color.red.", hues: "red", text: COLOR_TEXT_DANGER, tint: COLOR_BACKGROUND_DANGER },
    Status { meaning: "success", ramp: "color.green.", hues: "green", text: COLOR_TEXT_SUCCESS, tint: COLOR_BACKGROUND_SUCCESS },
    Status { meaning: "warning", ramp: "color.amber.", hues: "amber orange yellow", text: COLOR_TEXT_WARNING, tint: COLOR_BACKGROUND_WARNING },
];

/// In these, `%` is a status.
pub(super) const STATUS_TEXT: &str =
    "fg %, fg % primary, %, % primary, fg % strong, % strong, line %, bg % strong";
pub(super) const STATUS_TINT: &str = "bg % muted, % muted, bg %, bg % secondary";
pub(super) const DANGER_FILL: &str = "action danger bg, action danger primary bg, action danger, bg danger strong, bg danger, bg danger primary, danger, danger primary";
