//! A whole theme from one colour.

use std::fmt;

use crate::shades::{self, brightness};
use crate::token::*;
use crate::{Color, Mode, Theme, Token, TokenInfo};

/// A theme made from one colour, and the places where that colour could not be used as it is.
///
/// ```
/// use bowyer_tokens::{Brand, Color, Mode, token};
///
/// let brand = Brand::new(Color::hex(0xffd400));
///
/// assert_eq!(brand.theme.resolve(token::COLOR_ACTION_PRIMARY_BACKGROUND, Mode::Light), "#ffd400");
/// assert!(brand.moved.iter().any(|moved| moved.token == token::COLOR_TEXT_ACCENT));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Brand {
    /// What [`Theme::from_brand`] returns.
    pub theme: Theme,
    /// Where another shade had to stand in, in light and in dark. High contrast always has its own.
    pub moved: Vec<MovedColor>,
}

/// A place where a shade stands in for the brand's colour, which has too little contrast there.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct MovedColor {
    /// The token that has the shade.
    pub token: Token<Color>,
    /// The mode in which it has it.
    pub mode: Mode,
    /// The brand's colour.
    pub from: Color,
    /// The nearest shade that passes.
    pub to: Color,
}

impl fmt::Display for MovedColor {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { token, mode, from, to } = self;
        let path = TokenInfo::find(token.variable()).map_or("", |token| token.path);
        write!(formatter, "`{path}` moved from {from} to {to} in {mode} mode, to meet WCAG AA")
    }
}

/// Where the brand's colour is drawn as text or as something small.
const ACCENTS: [Token<Color>; 4] =
    [COLOR_TEXT_ACCENT, COLOR_BORDER_ACCENT, COLOR_BORDER_FOCUS, CHOICE_FILL];

impl Brand {
    /// Works out the theme for a colour, whose alpha is passed over.
    pub fn new(color: Color) -> Self {
        let color = color.with_alpha(u8::MAX);
        let mut brand = Self { theme: ramps(color), moved: Vec::new() };
        for &mode in Mode::ALL {
            brand.dress(color, mode);
        }
        brand
    }

    fn dress(&mut self, color: Color, mode: Mode) {
        let theme = &mut self.theme;
        let get = |theme: &Theme, token: Token<Color>| theme.color(token, mode).unwrap_or(color);
        let put = |theme: &mut Theme, token: Token<Color>, value: Color| {
            theme.put(Some(mode), token.variable(), value.to_string());
        };
        // High contrast keeps the ramp's strong steps, which small controls take from the link's.
        let strong = TokenInfo::find(COLOR_TEXT_ACCENT.variable()).map(|token| token.value(mode));
        for token in ACCENTS {
            if mode.is_high_contrast() {
                let own = TokenInfo::find(token.variable()).map(|token| token.value(mode));
                let value = if token == CHOICE_FILL { strong } else { own };
                theme.put(Some(mode), token.variable(), value.unwrap_or_default().into());
                continue;
            }
            let to = theme.nearest_legible(color, token, mode).unwrap_or(color);
            put(theme, token, to);
            if to != color {
                self.moved.push(MovedColor { token, mode, from: color, to });
            }
        }
        let ink = if mode.is_high_contrast() { shades::BLACK } else { get(theme, COLOR_GRAY_950) };
        let text = shades::text_on(color, ink);
        let [hover, pressed] = shades::states(color, text);
        let outline = theme.nearest_legible(color, CHOICE_FILL, mode).filter(|&to| to != color);
        for (token, value) in [
            (COLOR_ACTION_PRIMARY_BACKGROUND, color),
            (COLOR_ACTION_PRIMARY_HOVER, hover),
            (COLOR_ACTION_PRIMARY_PRESSED, pressed),
            (COLOR_ACTION_PRIMARY_TEXT, text),
            (BUTTON_PRIMARY_BORDER, outline.unwrap_or(shades::BLACK.with_alpha(0))),
            (CHOICE_MARK, shades::text_on(get(theme, CHOICE_FILL), ink)),
        ] {
            put(theme, token, value);
        }
    }
}

/// The brand's ramp and tinted greys. The colour itself is step 600 if it can be, and otherwise
/// the step nearest to it, as long as everything passes.
fn ramps(color: Color) -> Theme {
    let steps = shades::ramp("color.brand.", color);
    let mut theme = Theme::new();
    for (token, step) in steps.iter().chain(&shades::ramp("color.gray.", color)) {
        theme.put(None, token.variable, step.to_string());
    }
    let own = brightness(color);
    let distance = |index: usize| (brightness(steps[index].1) - own).abs();
    let main = steps.iter().position(|(token, _)| token.variable == COLOR_BRAND_600.variable());
    let main = main.filter(|&index| {
        (brightness(steps[index + 1].1) + 0.05..brightness(steps[index - 1].1)).contains(&own)
    });
    let nearest = (0..steps.len()).min_by(|&one, &other| distance(one).total_cmp(&distance(other)));
    let mut placed = main.into_iter().chain(nearest).map(|index| {
        let mut theme = theme.clone();
        theme.put(None, steps[index].0.variable, color.to_string());
        theme
    });
    placed.find(|theme| theme.contrast_failures().is_empty()).unwrap_or_else(|| theme.clone())
}

impl Theme {
    /// A whole theme from a brand's colour, which meets WCAG AA in every mode.
    ///
    /// The primary button is the very colour, with dark or light text to suit. Links, the focus ring
    /// and small controls take the nearest shade that passes, and [`Brand`] tells which had to move.
    /// It takes some milliseconds, so call it once, as in `use_memo`.
    ///
    /// ```
    /// use bowyer_tokens::{Color, Mode, Theme, token};
    ///
    /// let theme = Theme::from_brand(Color::hex(0xff6600));
    ///
    /// assert_eq!(theme.resolve(token::COLOR_ACTION_PRIMARY_BACKGROUND, Mode::Dark), "#ff6600");
    /// assert_eq!(theme.contrast_failures(), []);
    /// ```
    pub fn from_brand(color: Color) -> Self {
        Brand::new(color).theme
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_colour_is_the_primary_button_and_everything_passes() {
        let mut random = fastrand::Rng::with_seed(9);
        let levels = [0, 0x30, 0x76, 0x77, 0xff];
        let grid = (0..125).map(|n| Color::rgb(levels[n % 5], levels[n / 5 % 5], levels[n / 25]));
        for color in grid.chain((0..75).map(|_| Color::hex(random.u32(..)))) {
            let Brand { theme, moved } = Brand::new(color);
            assert_eq!(theme.contrast_failures(), [], "{color}");
            for &mode in Mode::ALL {
                let [fill, hover, pressed] = [
                    COLOR_ACTION_PRIMARY_BACKGROUND,
                    COLOR_ACTION_PRIMARY_HOVER,
                    COLOR_ACTION_PRIMARY_PRESSED,
                ]
                .map(|token| theme.color(token, mode).unwrap());
                assert!(fill == color && hover != fill && pressed != hover, "{color} in {mode}");
                let edge = theme.color(BUTTON_PRIMARY_BORDER, mode).unwrap().over(fill);
                let page = theme.color(COLOR_BACKGROUND_PAGE, mode).unwrap();
                assert!(edge.contrast_on(page) >= 3.0, "{color} in {mode}");
            }
            for (token, mode) in ACCENTS.iter().flat_map(|&t| [(t, Mode::Light), (t, Mode::Dark)]) {
                let is_said = moved.iter().any(|moved| (moved.token, moved.mode) == (token, mode));
                assert_eq!(theme.color(token, mode) != Some(color), is_said, "{color}");
            }
        }
    }
}
