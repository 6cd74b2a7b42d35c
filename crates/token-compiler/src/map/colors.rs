//! Finds or derives each of Bowyer's colours, one mode at a time.

use bowyer_tokens::shades::{self, Shades};
use bowyer_tokens::token::*;
use bowyer_tokens::{Color, Mode, Theme, Token, TokenInfo, contrast_pairs};

use super::survey::{Found, Survey, is_opaque};
use super::{Basis, MappedToken, roles};

/// Two colours that are nearer than this in OKLab pass for each other.
const ALIKE: f32 = 0.012;
/// About how far apart the steps of a palette are.
const A_STEP: f32 = 0.09;

/// A colour, with the team's token that has it.
#[derive(Clone)]
pub(super) struct Pick {
    pub(super) color: Color,
    pub(super) path: Option<String>,
    pub(super) basis: Basis,
}

impl Pick {
    pub(super) fn derived(color: Color) -> Self {
        Self { color, path: None, basis: Basis::Derived }
    }

    pub(super) fn entry(&self, token: &'static TokenInfo, mode: Option<Mode>) -> MappedToken {
        let value = self.path.as_ref().map_or(self.color.to_string(), |path| format!("{{{path}}}"));
        MappedToken { token, mode, value, basis: self.basis.clone() }
    }
}

impl From<&Found<'_>> for Pick {
    fn from(found: &Found<'_>) -> Self {
        let basis = if found.is_sure() { Basis::Named } else { Basis::Guessed };
        Self { color: found.color, path: Some(found.token.path.to_string()), basis }
    }
}

pub(super) fn is_colorful(color: Color) -> bool {
    Shades::of(color).chroma > 0.06
}

fn is_page(color: Color, is_dark: bool) -> bool {
    let Shades { lightness, chroma, .. } = Shades::of(color);
    is_opaque(color) && chroma < 0.08 && if is_dark { lightness < 0.36 } else { lightness > 0.9 }
}

/// Whether the page that a set names is dark, if it names one.
pub(super) fn has_dark_page<'a>(survey: &'a Survey<'a>) -> Option<bool> {
    let pages = survey.named(roles::PAGE, |color| is_page(color, true) || is_page(color, false));
    pages.first().filter(|page| page.is_sure()).map(|page| is_page(page.color, true))
}

/// The main action's colour on a page, by its name or else by its looks.
pub(super) fn primary<'a>(survey: &'a Survey<'a>, page: Color) -> Option<Found<'a>> {
    // A grey is an action only if it is far from the page.
    let stands_out = |color: Color| {
        let least = if Shades::of(color).chroma > 0.1 { 1.15 } else { 3.0 };
        is_opaque(color) && color.contrast_on(page) >= least
    };
    let typical =
        |found: &Found<'_>| ((found.color.contrast_on(page) / 5.5).ln().abs() * 100.0) as i32;
    let named = survey.named(roles::PRIMARY, stands_out);
    let best = named.first().map(|found| found.fit);
    // Of a scale, the step that the team uses most, or else the one where buttons usually are.
    let of_scale = |found: &Found<'_>| {
        found.token.name.step.map(|step| {
            (usize::MAX - found.token.users, ![9, 60, 500, 600].contains(&step), typical(found))
        })
    };
    let named = named.into_iter().filter(|found| Some(found.fit) == best).min_by_key(of_scale);
    named.or_else(|| {
        let vivid = survey.colors().filter(|&(_, color)| is_colorful(color) && stands_out(color));
        vivid.map(|(token, color)| Found { token, color, fit: 0 }).min_by_key(|found| {
            let name = &found.token.name;
            let is_status = name.has_word("red green yellow orange amber")
                || name.means("danger success warning other hover pressed");
            (is_status, usize::MAX - found.token.users, !name.has_word("blue"), typical(found))
        })
    })
}

/// A status's colour as the team has it, by its purpose or else by its hue.
pub(super) fn status<'a>(
    survey: &'a Survey<'a>,
    status: &roles::Status,
    page: Color,
) -> Option<Found<'a>> {
    let is_strong = |color: Color| {
        is_opaque(color) && Shades::of(color).chroma > 0.04 && color.contrast_on(page) >= 1.5
    };
    let named = survey.named(&roles::STATUS_TEXT.replace('%', status.meaning), is_strong);
    let by_hue = survey.colors().filter(|(token, color)| {
        token.name.has_word(status.hues)
            && !token.name.means("hover pressed other")
            && is_strong(*color)
    });
    let all = if named.is_empty() {
        by_hue.map(|(token, color)| Found { token, color, fit: 0 }).collect()
    } else {
        named
    };
    // Of those that fit about as well, one that can be read.
    let best = all.first()?.fit;
    all.into_iter().filter(|found| found.fit > best - 12).min_by_key(|found| {
        let ratio = found.color.contrast_on(page);
        (ratio < 4.9, -found.fit, ((ratio / 6.0).ln().abs() * 100.0) as i32)
    })
}

/// One mode of a mapping as it is filled in.
pub(super) struct Painter<'a> {
    survey: &'a Survey<'a>,
    mode: Mode,
    /// The ramps, and everything that has been picked so far.
    theme: Theme,
    picks: indexmap::IndexMap<&'static str, Pick>,
    /// Whether the team's tokens are meant for this mode, so that their names count.
    is_theirs: bool,
}

impl<'a> Painter<'a> {
    /// `brand` is the main action wherever the team has none for this mode, and always if it `is_given`.
    pub(super) fn paint(
        survey: &'a Survey<'a>,
        mode: Mode,
        ramps: &Theme,
        is_theirs: bool,
        brand: Option<(&Pick, bool)>,
    ) -> Vec<MappedToken> {
        let mut painter =
            Self { survey, mode, theme: ramps.clone(), picks: Default::default(), is_theirs };
        if is_theirs {
            painter.neutrals();
            painter.statuses();
        }
        if let Some((brand, is_given)) = brand {
            painter.is_theirs &= !is_given;
            painter.actions(brand);
        }
        painter.repair();
        let entry = |(variable, pick): (&&str, &Pick)| {
            Some(pick.entry(TokenInfo::find(variable)?, Some(mode)))
        };
        painter.picks.iter().filter_map(entry).collect()
    }

    fn get(&self, token: Token<Color>) -> Color {
        self.theme.color(token, self.mode).unwrap_or(shades::BLACK)
    }

    fn page(&self) -> Color {
        self.get(COLOR_BACKGROUND_PAGE)
    }

    fn put(&mut self, token: Token<Color>, pick: Pick) {
        self.theme = std::mem::take(&mut self.theme).set_in(self.mode, token, pick.color);
        self.picks.insert(token.variable(), pick);
    }

    fn named(&self, patterns: &str, suits: impl Fn(Color) -> bool) -> Vec<Found<'a>> {
        if self.is_theirs { self.survey.named(patterns, suits) } else { Vec::new() }
    }

    fn best(&self, patterns: &str, suits: impl Fn(Color) -> bool) -> Option<Pick> {
        self.named(patterns, suits).first().map(Pick::from)
    }

    /// A derived colour, or the team's swatch that looks the same and `suits` as well.
    fn derive(&self, color: Color, suits: impl Fn(Color) -> bool) -> Pick {
        // A faint tint is near to grey, but must not become it.
        let chroma = Shades::of(color).chroma;
        self.derive_within(color, ALIKE, |own| {
            suits(own) && Shades::of(own).chroma > 0.6 * chroma - 0.003
        })
    }

    fn derive_within(&self, color: Color, within: f32, suits: impl Fn(Color) -> bool) -> Pick {
        match self.survey.swatch_like(color, within, suits) {
            Some((token, color)) => {
                Pick { color, path: Some(token.path.to_string()), basis: Basis::Derived }
            }
            None => Pick::derived(color),
        }
    }

    /// The page with a share of another colour in it.
    fn tinted(&self, with: Color, share: f32) -> Color {
        with.with_alpha((share * 255.0) as u8).over(self.page())
    }

    fn is_legible(&self, token: Token<Color>, color: Color) -> bool {
        let mut pairs = contrast_pairs().filter(|pair| pair.foreground == token);
        pairs.all(|pair| {
            color.contrast_on(self.get(pair.background).over(self.page())) >= pair.minimum
        })
    }

    /// Takes a colour, or its nearest shade that passes.
    fn put_legible(&mut self, token: Token<Color>, pick: Pick) {
        let to = self.theme.nearest_legible(pick.color, token, self.mode).unwrap_or(pick.color);
        if to == pick.color {
            return self.put(token, pick);
        }
        // One of the team's own shades is better than a new one.
        let is_kin = |color: Color| {
            let [own, wanted] = [color, to].map(Shades::of);
            let has_hue = wanted.chroma < 0.03 && own.chroma < 0.04
                || (own.hue - wanted.hue).to_radians().cos() > 0.96;
            has_hue && self.is_legible(token, color)
        };
        let basis = match (pick.basis, pick.path) {
            (Basis::Derived, _) => Basis::Derived,
            (moved @ Basis::Moved { .. }, _) => moved,
            (_, path) => Basis::Moved {
                from: path.map_or(pick.color.to_string(), |path| format!("{{{path}}}")),
            },
        };
        self.put(token, Pick { basis, ..self.derive_within(to, A_STEP, is_kin) });
    }

    /// The best name that passes, unless a much better one needs only to move.
    fn best_legible(
        &self,
        token: Token<Color>,
        patterns: &str,
        suits: impl Fn(Color) -> bool,
    ) -> Option<Pick> {
        let all = self.named(patterns, suits);
        let best = all.first()?;
        let mut close = all.iter().take_while(|found| found.fit > best.fit - 15);
        Some(close.find(|found| self.is_legible(token, found.color)).unwrap_or(best).into())
    }

    fn neutrals(&mut self) {
        let is_dark = self.mode.is_dark();
        // A scale that turns over with the mode starts at the page.
        let ends = self.survey.grays().filter(|gray| {
            is_page(gray.color, is_dark)
                && (!gray.token.is_constant || gray.token.name.has_word("base"))
        });
        let end = || ends.min_by_key(|gray| gray.token.name.step).as_ref().map(Pick::from);
        if let Some(page) = self.best(roles::PAGE, |color| is_page(color, is_dark)).or_else(end) {
            self.put(COLOR_BACKGROUND_PAGE, page);
        }
        let page = self.page();
        let seen = |color: Color| color.contrast_on(page);
        let is_plain = |color: Color| Shades::of(color).chroma < 0.09;
        // With no name to go by, a swatch is no choice of the team's.
        let texts = self.named(roles::TEXT, |color| is_plain(color) && seen(color) >= 7.0);
        if let Some(text) = texts.iter().find(|found| {
            found.token.name.means("fg on") || found.is_sure() && found.token.name.step.is_none()
        }) {
            self.put(COLOR_TEXT_DEFAULT, text.into());
        } else if let Some(gray) = self
            .survey
            .grays()
            .filter(|gray| seen(gray.color) >= 10.0)
            .min_by_key(|gray| (seen(gray.color) - 17.0).abs() as u32)
        {
            self.put(COLOR_TEXT_DEFAULT, (&gray).into());
        }
        let is_known = !self.picks.is_empty();
        let text = self.get(COLOR_TEXT_DEFAULT);

        for &(token, patterns, shares) in roles::BACKGROUNDS {
            let share = shares[usize::from(is_dark)];
            // What floats is opaque, and what answers the pointer must show.
            let suits = |color: Color| {
                let (least, most) = match token {
                    _ if token == COLOR_BACKGROUND_OVERLAY && !is_dark => (1.0, 1.06),
                    _ if token == COLOR_BACKGROUND_OVERLAY => (1.0, 1.4),
                    _ if token == COLOR_BACKGROUND_SURFACE => {
                        (1.01, if is_dark { 1.4 } else { 1.16 })
                    }
                    _ if token == COLOR_BACKGROUND_PRESSED => (1.08, 1.9),
                    _ => (1.04, if is_dark { 1.7 } else { 1.35 }),
                };
                (least..=most).contains(&seen(color))
                    && Shades::of(color.over(page)).chroma < Shades::of(page).chroma + 0.03
                    && text.contrast_on(color.over(page)) >= 4.5
                    && (is_opaque(color) || token != COLOR_BACKGROUND_OVERLAY)
            };
            let derived = || match self
                .picks
                .get(COLOR_BACKGROUND_PAGE.variable())
                .filter(|_| share == 0.0)
            {
                Some(page) => Pick { basis: Basis::Derived, ..page.clone() },
                None => self.derive(self.tinted(text, share), suits),
            };
            if let Some(pick) = self.best(patterns, suits).or_else(|| is_known.then(derived)) {
                self.put(token, pick);
            }
        }
        for &(token, patterns, share) in roles::FAINT {
            let range = if token == COLOR_TEXT_DISABLED {
                1.6..7.0
            } else if token == COLOR_BORDER_SUBTLE {
                1.1..2.2
            } else {
                1.2..5.0
            };
            let card = self.get(COLOR_BACKGROUND_OVERLAY);
            let suits = |color: Color| {
                is_plain(color) && range.contains(&seen(color)) && color.contrast_on(card) >= 1.1
            };
            let derived = || self.derive(self.tinted(text, share), suits);
            if let Some(pick) = self.best(patterns, suits).or_else(|| is_known.then(derived)) {
                self.put(token, pick);
            }
        }
        for (token, patterns, least, share) in [
            (COLOR_TEXT_MUTED, roles::MUTED, 3.0, 0.7),
            (COLOR_BORDER_STRONG, roles::STRONG_LINE, 2.4, 0.5),
        ] {
            let named =
                self.best_legible(token, patterns, |color| is_plain(color) && seen(color) >= least);
            if let Some(pick) =
                named.or_else(|| is_known.then(|| self.derive(self.tinted(text, share), is_plain)))
            {
                self.put_legible(token, pick);
            }
        }
        if let Some(pick) = self
            .best("fg placeholder, placeholder, input fg placeholder", |color| seen(color) >= 4.5)
        {
            self.put(COLOR_TEXT_PLACEHOLDER, pick);
        }
    }

    /// A faint background in a colour's hue.
    fn tint(&self, patterns: &str, of: Color, share: f32) -> Pick {
        let (page, text) = (self.page(), self.get(COLOR_TEXT_DEFAULT));
        let suits = |color: Color| {
            let seen = color.over(page);
            (1.02..1.7).contains(&seen.contrast_on(page))
                && text.contrast_on(seen) >= 4.5
                && (of.contrast_on(seen) >= 4.0 || of.contrast_on(page) < 4.5)
        };
        let share = if self.mode.is_dark() { share * 1.6 } else { share };
        // A fainter tint is better than having to move the team's colour.
        let fainter = [1.0, 0.7, 0.5].map(|part| self.tinted(of, share * part));
        let derived =
            fainter.into_iter().find(|&tint| of.contrast_on(tint) >= 4.5).unwrap_or(fainter[0]);
        self.best(patterns, suits).unwrap_or_else(|| self.derive(derived, suits))
    }

    fn statuses(&mut self) {
        let page = self.page();
        for each in roles::STATUSES {
            let Some(found) = status(self.survey, each, page) else { continue };
            let tint = self.tint(&roles::STATUS_TINT.replace('%', each.meaning), found.color, 0.08);
            self.put(each.tint, tint);
            self.put_legible(each.text, (&found).into());
            if each.text == COLOR_TEXT_DANGER {
                let suits = |color: Color| {
                    is_opaque(color)
                        && is_colorful(color)
                        && self.is_legible(COLOR_ACTION_DANGER_BACKGROUND, color)
                };
                let fills = self.named(roles::DANGER_FILL, suits);
                let fill =
                    fills.iter().find(|fill| fill.token.name.step.is_none()).unwrap_or(&found);
                self.put_legible(COLOR_ACTION_DANGER_BACKGROUND, fill.into());
                let tokens = [
                    COLOR_ACTION_DANGER_BACKGROUND,
                    COLOR_ACTION_DANGER_HOVER,
                    COLOR_ACTION_DANGER_PRESSED,
                    COLOR_ACTION_DANGER_TEXT,
                ];
                self.button(tokens, Some(fill), "on danger, fg on danger, danger inverse, action danger fg, fg on strong, fg on, fg inverse");
            }
        }
    }

    /// The text and the states that go with a fill, which has been put.
    fn button(
        &mut self,
        [fill, hover, pressed, text]: [Token<Color>; 4],
        found: Option<&Found<'_>>,
        on: &str,
    ) {
        let fill = self.get(fill);
        let ink = self.ink_on(fill, on);
        let suits =
            |color: Color| is_opaque(color) && color != fill && ink.color.contrast_on(color) >= 4.5;
        for ((token, state), derived) in [(hover, "hover"), (pressed, "pressed")]
            .into_iter()
            .zip(shades::states(fill, ink.color))
        {
            let own = found.and_then(|found| {
                let mut colors = self.survey.colors();
                let (token, color) = colors.find(|(token, color)| {
                    token.name.is_state_of(&found.token.name, state) && suits(*color)
                })?;
                Some(Pick::from(&Found { token, color, ..*found }))
            });
            self.put(token, own.unwrap_or_else(|| self.derive(derived, suits)));
        }
        self.put(text, ink);
    }

    fn ink_on(&self, fill: Color, patterns: &str) -> Pick {
        let suits = |color: Color| is_opaque(color) && color.contrast_on(fill) >= 4.5;
        let dark =
            self.get(if self.mode.is_dark() { COLOR_BACKGROUND_PAGE } else { COLOR_TEXT_DEFAULT });
        self.best(patterns, suits)
            .unwrap_or_else(|| self.derive(shades::text_on(fill, dark.over(self.page())), suits))
    }

    fn actions(&mut self, brand: &Pick) {
        let page = self.page();
        let named = primary(self.survey, page).filter(|found| found.fit > 0);
        let same = self.survey.colors().find(|(token, color)| {
            Some(&**token.path) == brand.path.as_deref() && is_opaque(*color)
        });
        let found = named
            .or(same.map(|(token, color)| Found { token, color, fit: 0 }))
            .filter(|_| self.is_theirs);
        let fill = found.as_ref().map(Pick::from).unwrap_or_else(|| {
            // The token may have another value here, or none.
            let has_it = same.is_some_and(|(_, color)| color == brand.color);
            Pick { path: brand.path.clone().filter(|_| has_it), ..brand.clone() }
        });
        self.put(COLOR_ACTION_PRIMARY_BACKGROUND, fill.clone());
        let tokens = [
            COLOR_ACTION_PRIMARY_BACKGROUND,
            COLOR_ACTION_PRIMARY_HOVER,
            COLOR_ACTION_PRIMARY_PRESSED,
            COLOR_ACTION_PRIMARY_TEXT,
        ];
        self.button(tokens, found.as_ref(), roles::ON_PRIMARY);

        // High contrast that is not the team's keeps the ramp's strong steps.
        let keeps_ours = self.mode.is_high_contrast() && !self.is_theirs;
        let shows = |color: Color| color.contrast_on(page) >= 2.5;
        if self.picks.contains_key(COLOR_BACKGROUND_PAGE.variable()) {
            self.secondary(fill.color);
        }
        for (token, patterns) in [
            (COLOR_TEXT_ACCENT, roles::LINK),
            (COLOR_BORDER_ACCENT, roles::SELECTED),
            (COLOR_BORDER_FOCUS, roles::FOCUS),
        ] {
            // A selection's mark goes with the buttons, unless it is named beyond doubt.
            let named = self
                .best_legible(token, patterns, shows)
                .filter(|pick| pick.basis == Basis::Named || token != COLOR_BORDER_ACCENT);
            if !keeps_ours {
                self.put_legible(token, named.unwrap_or(fill.clone()));
            }
        }
        if !self.is_legible(CHOICE_FILL, fill.color) {
            self.put_legible(CHOICE_FILL, fill);
            let shade = self.get(CHOICE_FILL);
            self.put(CHOICE_MARK, self.ink_on(shade, "none"));
            self.put(BUTTON_PRIMARY_BORDER, Pick::derived(shade));
        }
    }

    /// The accent's tint and the supporting button, on a page that Bowyer's own were not made for.
    fn secondary(&mut self, fill: Color) {
        let page = self.page();
        let link = self.best(roles::LINK, |color| color.contrast_on(page) >= 2.5);
        self.put(
            COLOR_BACKGROUND_ACCENT,
            self.tint(roles::BRAND_TINT, link.map_or(fill, |link| link.color), 0.1),
        );
        let strength = if self.mode.is_dark() { 1.4 } else { 1.0 }
            * if fill.contrast_on(page) > 9.0 { 0.7 } else { 1.0 };
        let tokens = [
            COLOR_ACTION_SECONDARY_BACKGROUND,
            COLOR_ACTION_SECONDARY_HOVER,
            COLOR_ACTION_SECONDARY_PRESSED,
        ];
        for (token, share) in tokens.into_iter().zip([0.12, 0.2, 0.28]) {
            self.put(token, Pick::derived(self.tinted(fill, share * strength)));
        }
        self.put_legible(COLOR_ACTION_SECONDARY_TEXT, Pick::derived(fill));
    }

    /// Moves whatever still fails, which is mostly Bowyer's own colours on the team's backgrounds.
    fn repair(&mut self) {
        for pair in contrast_pairs().chain(contrast_pairs()) {
            let token = pair.foreground;
            if !self.is_legible(token, self.get(token)) {
                let pick = self.picks.get(token.variable()).cloned();
                self.put_legible(token, pick.unwrap_or(Pick::derived(self.get(token))));
            }
        }
    }
}
