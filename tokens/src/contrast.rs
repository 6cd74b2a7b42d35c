use crate::token::*;
use crate::{Color, Mode, Theme, Token, shades};

const TEXT: f64 = 4.5;
const CONTROL: f64 = 3.0;

/// Two colours that the components draw one on the other.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ContrastPair {
    /// The text, outline or mark.
    pub foreground: Token<Color>,
    /// What it is drawn on.
    pub background: Token<Color>,
    /// The ratio that WCAG AA asks for: 4.5 for text, 3 for controls and the focus ring.
    pub minimum: f64,
}

/// A pair that falls below WCAG AA in a theme.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ContrastFailure {
    /// The colours.
    pub pair: ContrastPair,
    /// Where they fail.
    pub mode: Mode,
    /// The ratio that they reach.
    pub ratio: f64,
}

type Colors = &'static [Token<Color>];

const PAGES: Colors = &[COLOR_BACKGROUND_PAGE, COLOR_BACKGROUND_SURFACE, COLOR_BACKGROUND_OVERLAY];

/// Each foreground of a row is used on each of its backgrounds. WCAG exempts disabled controls, and the
/// fill of a button that its label identifies, so the primary one can be any brand's colour.
#[rustfmt::skip]
const USES: &[(f64, Colors, Colors)] = &[
    (TEXT, &[COLOR_TEXT_DEFAULT, COLOR_TEXT_MUTED, COLOR_TEXT_ACCENT, COLOR_TEXT_DANGER, COLOR_TEXT_SUCCESS, COLOR_TEXT_WARNING], PAGES),
    (TEXT, &[COLOR_TEXT_DEFAULT], &[COLOR_BACKGROUND_RAISED, COLOR_BACKGROUND_SUBTLE, COLOR_BACKGROUND_HOVER, COLOR_BACKGROUND_PRESSED]),
    (TEXT, &[COLOR_TEXT_MUTED], &[COLOR_BACKGROUND_SUBTLE, COLOR_BACKGROUND_HOVER]),
    (TEXT, &[COLOR_TEXT_DEFAULT, COLOR_TEXT_MUTED, COLOR_TEXT_PLACEHOLDER], &[INPUT_BACKGROUND]),
    (TEXT, &[COLOR_TEXT_DEFAULT], &[COLOR_BACKGROUND_ACCENT, COLOR_BACKGROUND_DANGER, COLOR_BACKGROUND_SUCCESS, COLOR_BACKGROUND_WARNING]),
    (TEXT, &[COLOR_TEXT_ACCENT], &[COLOR_BACKGROUND_ACCENT]),
    (TEXT, &[COLOR_TEXT_DANGER], &[COLOR_BACKGROUND_DANGER]),
    (TEXT, &[COLOR_TEXT_SUCCESS], &[COLOR_BACKGROUND_SUCCESS]),
    (TEXT, &[COLOR_TEXT_WARNING], &[COLOR_BACKGROUND_WARNING]),
    (TEXT, &[COLOR_ACTION_PRIMARY_TEXT], &[COLOR_ACTION_PRIMARY_BACKGROUND, COLOR_ACTION_PRIMARY_HOVER, COLOR_ACTION_PRIMARY_PRESSED]),
    (TEXT, &[COLOR_ACTION_SECONDARY_TEXT], &[COLOR_ACTION_SECONDARY_BACKGROUND, COLOR_ACTION_SECONDARY_HOVER, COLOR_ACTION_SECONDARY_PRESSED]),
    (TEXT, &[COLOR_ACTION_DANGER_TEXT], &[COLOR_ACTION_DANGER_BACKGROUND, COLOR_ACTION_DANGER_HOVER, COLOR_ACTION_DANGER_PRESSED]),
    (TEXT, &[TABS_TAB_TEXT], PAGES),
    (TEXT, &[TABS_TAB_SELECTED_TEXT], &[TABS_TAB_SELECTED_BACKGROUND]),
    (TEXT, &[TABS_TAB_TEXT], &[TABS_PILL_TRACK]),
    (TEXT, &[TOOLTIP_TEXT], &[TOOLTIP_BACKGROUND]),
    (TEXT, &[TABS_PILL_TEXT], &[TABS_PILL_BACKGROUND]),
    (CONTROL, &[COLOR_BORDER_STRONG, COLOR_BORDER_ACCENT, COLOR_BORDER_FOCUS, TABS_INDICATOR_COLOR, TABS_ENCLOSED_BORDER, INPUT_BORDER], PAGES),
    (CONTROL, &[CHOICE_FILL, GAUGE_FILL, COLOR_ACTION_DANGER_BACKGROUND], PAGES),
    (CONTROL, &[CHOICE_MARK], &[CHOICE_FILL]),
    (CONTROL, &[COLOR_BORDER_FOCUS], &[COLOR_BACKGROUND_HOVER]),
    (CONTROL, &[COLOR_BORDER_FOCUS, TABS_PILL_BORDER], &[TABS_PILL_TRACK]),
];

/// Every pair of colours that the components use.
pub fn contrast_pairs() -> impl Iterator<Item = ContrastPair> {
    USES.iter().flat_map(|&(minimum, foregrounds, backgrounds)| {
        foregrounds.iter().flat_map(move |&foreground| {
            backgrounds.iter().map(move |&background| ContrastPair {
                foreground,
                background,
                minimum,
            })
        })
    })
}

impl Theme {
    /// The pairs that fall below WCAG AA, in any mode. Assert in a test that there are none.
    ///
    /// It passes over colours given as [`Css`](crate::Css), which the token compiler can check.
    pub fn contrast_failures(&self) -> Vec<ContrastFailure> {
        let check = |mode: Mode, pair: ContrastPair| {
            let measure = || {
                Some(
                    self.color(pair.foreground, mode)?
                        .contrast_on(self.seen(pair.background, mode)?),
                )
            };
            // A colour that has no value cannot be seen.
            let is_missing = [pair.foreground, pair.background]
                .iter()
                .any(|&side| self.resolve(side, mode).is_empty());
            let ratio = if is_missing { 1.0 } else { measure()? };
            (ratio < pair.minimum).then_some(ContrastFailure { pair, mode, ratio })
        };
        Mode::ALL
            .iter()
            .flat_map(|&mode| contrast_pairs().filter_map(move |pair| check(mode, pair)))
            .collect()
    }

    /// A token's final colour, unless it is given as other [`Css`](crate::Css) than `#rrggbb`.
    pub fn color(&self, token: Token<Color>, mode: Mode) -> Option<Color> {
        self.resolve(token, mode).parse().ok()
    }

    /// A background as it looks on the page.
    fn seen(&self, background: Token<Color>, mode: Mode) -> Option<Color> {
        Some(self.color(background, mode)?.over(self.color(COLOR_BACKGROUND_PAGE, mode)?))
    }

    /// The shade nearest to `color` that would pass as `token` on all that this is drawn on.
    #[doc(hidden)]
    pub fn nearest_legible(&self, color: Color, token: Token<Color>, mode: Mode) -> Option<Color> {
        let pairs = contrast_pairs().filter(|pair| pair.foreground == token);
        let needs = Vec::from_iter(
            pairs.filter_map(|pair| Some((self.seen(pair.background, mode)?, pair.minimum))),
        );
        let passes =
            |shade: Color| needs.iter().all(|&(back, least)| shade.contrast_on(back) >= least);
        let opaque = color.over(self.color(COLOR_BACKGROUND_PAGE, mode)?);
        if passes(color) { Some(color) } else { shades::nearest(opaque, passes) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{CATALOGUE, Kind, Tier};

    #[test]
    fn the_built_in_modes_meet_wcag_aa() {
        assert_eq!(Theme::new().contrast_failures(), []);
    }

    #[test]
    fn a_pale_brand_fails_where_it_is_used() {
        let failures = Theme::new().set(COLOR_BRAND_600, Color::hex(0xffee88)).contrast_failures();
        assert!(
            failures.iter().any(|failure| failure.pair.foreground == COLOR_ACTION_PRIMARY_TEXT)
        );
        assert!(failures.iter().all(|failure| failure.mode == Mode::Light));
    }

    #[test]
    fn every_colour_with_a_purpose_is_in_a_pair_or_exempt() {
        let exempt = [
            "disabled",
            "border.subtle",
            "border.default",
            "divider.color",
            "backdrop",
            "primary-border",
        ];
        for token in CATALOGUE
            .iter()
            .filter(|token| token.kind == Kind::Color && token.tier != Tier::Primitive)
        {
            let paired = contrast_pairs().any(|pair| {
                [pair.foreground, pair.background]
                    .iter()
                    .any(|side| side.variable() == token.variable)
            });
            assert!(paired || exempt.iter().any(|end| token.path.ends_with(end)), "{}", token.path);
        }
    }
}
