use std::sync::Arc;

use crate::{CATALOGUE, Css, InvalidCss, Mode, Token, TokenInfo, TokenValue, css, sheet};

/// Overrides of tokens, for all modes or for one. Cheap to clone.
///
/// ```
/// use bowyer_tokens::{Color, Dimension, Mode, Theme, token};
///
/// let theme = Theme::new()
///     .set(token::CONTROL_RADIUS, Dimension::Px(2.0))
///     .set_in(Mode::Dark, token::COLOR_BACKGROUND_PAGE, Color::hex(0x000000));
///
/// assert_eq!(theme.resolve(token::BUTTON_RADIUS, Mode::Light), "2px");
/// ```
#[derive(Clone, Default)]
pub struct Theme {
    /// Sorted by variable.
    overrides: Arc<Vec<Override>>,
    /// The first override brings these, so that an app which sets none does not link them.
    methods: Option<&'static Methods>,
}

struct Methods {
    merge: fn(Theme, &Theme) -> Theme,
    to_css: fn(&Theme, &str) -> String,
    eq: fn(&Theme, &Theme) -> bool,
}

static METHODS: Methods = Methods {
    merge: Theme::merge_overrides,
    to_css: Theme::write_overrides,
    eq: |one, other| one.overrides == other.overrides,
};

impl PartialEq for Theme {
    fn eq(&self, other: &Self) -> bool {
        self.methods.map_or(other.is_empty(), |methods| (methods.eq)(self, other))
    }
}

impl Eq for Theme {}

impl std::fmt::Debug for Theme {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Theme").field("overrides", &self.overrides).finish()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Override {
    variable: String,
    /// Dark high contrast has one only if it was given its own.
    values: [Option<String>; Mode::COUNT],
}

const DARK: usize = Mode::Dark as usize;
const DARK_HIGH_CONTRAST: usize = Mode::DarkHighContrast as usize;

impl Override {
    fn get(&self, mode: Mode) -> Option<&str> {
        let dark = self.values[DARK].as_deref().filter(|_| mode.is_dark());
        self.values[mode as usize].as_deref().or(dark)
    }

    fn in_every_mode(&self) -> Option<&str> {
        let first = self.get(Mode::Light);
        first.filter(|_| Mode::ALL.iter().all(|&mode| self.get(mode) == first))
    }
}

impl Theme {
    /// The built-in theme: nothing overridden.
    pub fn new() -> Self {
        Self::default()
    }

    /// Overrides a token in every mode, with a value or another token.
    #[must_use]
    pub fn set<T>(mut self, token: Token<T>, value: impl TokenValue<T>) -> Self {
        self.put(None, token.variable(), value.to_string());
        self
    }

    /// Overrides a token in one mode. Dark high contrast takes the dark value unless it has its own.
    #[must_use]
    pub fn set_in<T>(mut self, mode: Mode, token: Token<T>, value: impl TokenValue<T>) -> Self {
        self.put(Some(mode), token.variable(), value.to_string());
        self
    }

    /// Declares any variable from text, in one mode or with `None` in all. It is for themes that
    /// are made at run time, and for variables of your own.
    ///
    /// # Errors
    ///
    /// If the name or the value could break out of its declaration.
    pub fn define(
        mut self,
        mode: Option<Mode>,
        variable: &str,
        value: &str,
    ) -> Result<Self, InvalidCss> {
        css::check_variable(variable)?;
        self.put(mode, variable, Css::new(value)?.to_string());
        Ok(self)
    }

    /// This theme with another's overrides on top.
    #[must_use]
    pub fn merge(self, other: &Self) -> Self {
        match other.methods {
            Some(methods) => (methods.merge)(self, other),
            None => self,
        }
    }

    fn merge_overrides(mut self, other: &Self) -> Self {
        for Override { variable, values } in other.overrides.iter() {
            let own = self.values_mut(variable);
            if values[DARK].is_some() {
                own[DARK_HIGH_CONTRAST] = None;
            }
            for (ours, theirs) in own.iter_mut().zip(values) {
                if theirs.is_some() {
                    ours.clone_from(theirs);
                }
            }
        }
        self
    }

    /// Whether it overrides nothing.
    pub fn is_empty(&self) -> bool {
        self.overrides.is_empty()
    }

    /// A token's final value as CSS, with aliases followed. Empty if they run in a circle,
    /// as it is in a browser.
    pub fn resolve<T>(&self, token: Token<T>, mode: Mode) -> &str {
        self.resolve_variable(token.variable(), mode)
    }

    /// As [`resolve`](Self::resolve), for a variable by its name. Empty if there is none of that name.
    pub fn resolve_variable<'a>(&'a self, mut variable: &'a str, mode: Mode) -> &'a str {
        for _ in 0..CATALOGUE.len() + self.overrides.len() {
            let overridden = self.position(variable).ok().map(|index| &self.overrides[index]);
            let value = overridden
                .and_then(|entry| entry.get(mode))
                .or_else(|| Some(TokenInfo::find(variable)?.value(mode)))
                .unwrap_or_default();
            let alias =
                value.strip_prefix("var(").filter(|rest| !rest.trim_end_matches(')').contains(')'));
            match alias.and_then(|rest| rest.split([',', ')']).next()) {
                Some(target) => variable = target,
                None => return value,
            }
        }
        ""
    }

    /// The overrides as a style sheet, for elements that have a `data-bw-mode` and match `scope`.
    ///
    /// `scope` is a compound selector such as `.brand`, and is written as given.
    pub fn to_css(&self, scope: &str) -> String {
        self.methods.map(|methods| (methods.to_css)(self, scope)).unwrap_or_default()
    }

    fn write_overrides(&self, scope: &str) -> String {
        let shared = self
            .overrides
            .iter()
            .filter_map(|entry| Some((entry.variable.as_str(), entry.in_every_mode()?)));
        let mut css = sheet::rule(scope, shared);
        for &mode in Mode::ALL {
            let own =
                self.overrides.iter().filter(|entry| entry.in_every_mode().is_none()).filter_map(
                    |entry| {
                        Some((entry.variable.as_str(), entry.values[mode as usize].as_deref()?))
                    },
                );
            css += &sheet::mode_rules(scope, mode, own);
        }
        css
    }

    /// Each value that it sets, after its mode and its variable. [`Theme::define`] takes them back.
    pub fn overrides(&self) -> impl Iterator<Item = (Mode, &str, &str)> {
        self.overrides.iter().flat_map(|Override { variable, values }| {
            Mode::ALL.iter().filter_map(|&mode| {
                Some((mode, variable.as_str(), values[mode as usize].as_deref()?))
            })
        })
    }

    pub(crate) fn put(&mut self, mode: Option<Mode>, variable: &str, value: String) {
        let values = self.values_mut(variable);
        match mode {
            Some(mode) => values[mode as usize] = Some(value),
            None => {
                values.fill(Some(value));
                values[DARK_HIGH_CONTRAST] = None;
            }
        }
    }

    fn position(&self, variable: &str) -> Result<usize, usize> {
        self.overrides.binary_search_by(|entry| entry.variable.as_str().cmp(variable))
    }

    fn values_mut(&mut self, variable: &str) -> &mut [Option<String>; Mode::COUNT] {
        self.methods = Some(&METHODS);
        let position = self.position(variable);
        let overrides = Arc::make_mut(&mut self.overrides);
        let index = position.unwrap_or_else(|index| {
            overrides
                .insert(index, Override { variable: variable.into(), values: Default::default() });
            index
        });
        &mut overrides[index].values
    }
}

#[cfg(test)]
mod tests {
    use crate::token::*;
    use crate::{Color, Mode, Theme};

    const RED: Color = Color::hex(0xff0000);
    const BLUE: Color = Color::hex(0x0000ff);

    #[test]
    fn a_primitive_reaches_the_component_tokens_derived_from_it() {
        let theme = Theme::new().set(COLOR_BRAND_600, RED);
        assert_eq!(theme.resolve(TABS_INDICATOR_COLOR, Mode::Light), "#ff0000");
    }

    #[test]
    fn an_override_for_one_mode_leaves_the_others() {
        let theme = Theme::new().set_in(Mode::Dark, COLOR_TEXT_DEFAULT, RED);
        assert_eq!(theme.resolve(COLOR_TEXT_DEFAULT, Mode::Dark), "#ff0000");
        assert_eq!(theme.resolve(COLOR_TEXT_DEFAULT, Mode::HighContrast), "#000000");
        assert!(!theme.to_css(".a").contains("light"));
    }

    #[test]
    fn the_later_theme_wins_a_merge_mode_by_mode() {
        let outer = Theme::new().set(COLOR_WHITE, RED).set_in(Mode::Dark, COLOR_BLACK, RED);
        let inner = Theme::new().set_in(Mode::Dark, COLOR_WHITE, BLUE).set(COLOR_BLACK, BLUE);
        let merged = outer.merge(&inner);
        assert_eq!(merged.resolve(COLOR_WHITE, Mode::Light), "#ff0000");
        assert_eq!(merged.resolve(COLOR_WHITE, Mode::Dark), "#0000ff");
        assert_eq!(merged.resolve(COLOR_BLACK, Mode::Dark), "#0000ff");
    }

    #[test]
    fn dark_high_contrast_takes_a_themes_dark_unless_it_has_its_own() {
        let seen =
            |theme: &Theme| theme.resolve(COLOR_TEXT_MUTED, Mode::DarkHighContrast).to_owned();
        let dark =
            Theme::new().set(COLOR_TEXT_MUTED, BLUE).set_in(Mode::Dark, COLOR_TEXT_MUTED, RED);
        let own = dark.clone().set_in(Mode::DarkHighContrast, COLOR_TEXT_MUTED, COLOR_WHITE);
        let covered = own.clone().merge(&dark);
        assert_eq!([&dark, &own, &covered].map(seen), ["#ff0000", "#ffffff", "#ff0000"]);
    }

    #[test]
    fn a_circle_of_aliases_has_no_value() {
        let theme = Theme::new().set(RADIUS_MD, BUTTON_RADIUS);
        assert_eq!(theme.resolve(BUTTON_RADIUS, Mode::Light), "");
    }

    #[test]
    fn the_sheet_holds_only_what_changed() {
        let css = Theme::new().set(CONTROL_RADIUS, RADIUS_FULL).to_css(".a");
        assert_eq!(css, ":where(.a) {\n  --bw-control-radius: var(--bw-radius-full);\n}\n");
    }
}
