//! Proposes which of a team's tokens each of Bowyer's should be.

mod colors;
mod file;
mod roles;
mod shapes;
mod summary;
mod survey;
mod words;

use std::rc::Rc;

use bowyer_tokens::{CATALOGUE, Color, Kind, Mode, Theme, TokenInfo, shades};
use colors::{Painter, Pick};
pub(crate) use file::{MARK, recorded_modes};
use survey::Survey;

use crate::Compiler;
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::token_set::TokenSet;
use crate::types::Type;

/// A swatch this near in OKLab takes a ramp's step.
const NEAR_STEP: f32 = 0.03;

/// Why a mapping has a value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// The team's token is named for this purpose, and its value suits.
    Named,
    /// Its name says little, so a person should look.
    Guessed,
    /// The team has nothing for it, so it is made from what they have.
    Derived,
    /// The team's colour has too little contrast here, so this is its nearest shade that passes.
    Moved {
        /// The team's alias or colour.
        from: String,
    },
    /// A person chose it, with [`Mapping::set`].
    Chosen,
}

/// One line of a [`Mapping`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MappedToken {
    /// Bowyer's token.
    pub token: &'static TokenInfo,
    /// The mode that it is for, unless it is for all.
    pub mode: Option<Mode>,
    /// An alias such as `{brand.main}`, or a colour such as `#0f766e`.
    pub value: String,
    /// Why.
    pub basis: Basis,
}

/// A proposal for how a team's tokens theme Bowyer, which meets WCAG AA. It prints as a summary.
///
/// ```
/// use bowyer_token_compiler::{Compiler, Mapping};
/// use bowyer_tokens::{Mode, token};
///
/// let sources = Compiler::new().team_source("acme.json", r##"{ "brand": { "$value": "#ff6600" } }"##);
/// let mapping = Mapping::propose(&sources, None)?;
/// let theme = sources.source("mapping.json", mapping.to_json()).compile()?.to_theme();
///
/// assert_eq!(theme.resolve(token::COLOR_ACTION_PRIMARY_BACKGROUND, Mode::Light), "#ff6600");
/// # Ok::<(), bowyer_token_compiler::Diagnostics>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Mapping {
    entries: Vec<MappedToken>,
    /// The modes that the team has colours for.
    own_modes: Vec<Mode>,
    /// The contexts that are modes, where their names do not tell.
    said_modes: Vec<(Mode, String)>,
    choices: Vec<(Type, String)>,
    diagnostics: Diagnostics,
}

impl Mapping {
    /// Looks through the [team's sources](Compiler::team_file) of a compiler. A `brand` is the
    /// primary button's colour, whatever they have.
    ///
    /// # Errors
    ///
    /// If the sources cannot be read, or hold nothing that Bowyer has a use for.
    pub fn propose(sources: &Compiler, brand: Option<Color>) -> Result<Self, Diagnostics> {
        let (mut set, mut said_modes) = (sources.compile()?, sources.settings.modes.clone());
        if let Some(context) = unnamed_dark(&set) {
            said_modes.push((Mode::Dark, context.clone()));
            set = sources.clone().mode(Mode::Dark, context).compile()?;
        }
        let surveys = Vec::from_iter(
            Mode::ALL.iter().map(|&mode| Survey::new(&set, set.in_mode(mode), mode)),
        );
        let own_modes = own_modes(&set, &surveys);
        let (home, survey) = (own_modes[0], &surveys[own_modes[0] as usize]);
        let page = if home.is_dark() { shades::BLACK } else { shades::WHITE };
        let given = brand.map(|color| Pick {
            color: color.with_alpha(u8::MAX),
            path: None,
            basis: Basis::Named,
        });
        let primary = given.or_else(|| colors::primary(survey, page).as_ref().map(Pick::from));

        let (mut entries, mut theme) = (shapes::shapes(survey), Theme::new());
        for (token, pick) in ramps(survey, primary.as_ref(), page, own_modes.len() == 1) {
            theme = theme
                .clone()
                .define(None, token.variable, &pick.color.to_string())
                .unwrap_or(theme);
            entries.push(pick.entry(token, None));
        }
        for (&mode, survey) in Mode::ALL.iter().zip(&surveys) {
            let is_theirs = has_own_colors(&own_modes, mode);
            entries.extend(Painter::paint(
                survey,
                mode,
                &theme,
                is_theirs,
                primary.as_ref().map(|pick| (pick, brand.is_some())),
            ));
        }
        entries.sort_by_key(|entry| CATALOGUE.iter().position(|token| token == entry.token));

        let mut diagnostics = Diagnostics([&**set.notices(), set.warnings()].concat());
        let path = primary.as_ref().and_then(|pick| pick.path.as_deref());
        if let Some(varying) =
            survey.tokens.iter().find(|token| token.varies && Some(&**token.path) == path)
        {
            let message = format!(
                "`{}` changes with a context, but the shades that are derived from it fit only the default: for another brand, make a mapping with `--context`",
                varying.path
            );
            diagnostics.0.push(Diagnostic::new(Severity::Warning, &message));
        }
        if entries.is_empty() {
            let message =
                "the sources have no colour, radius, font or shadow that Bowyer has a use for";
            diagnostics.0.push(Diagnostic::new(Severity::Error, message));
            return Err(diagnostics);
        }
        let all = surveys.iter().flat_map(|survey| &survey.tokens);
        let choices: indexmap::IndexMap<&Rc<str>, Type> =
            all.map(|token| (token.path, token.value.kind)).collect();
        let choices =
            choices.into_iter().map(|(path, kind)| (kind, format!("{{{path}}}"))).collect();
        Ok(Self { entries, own_modes, said_modes, choices, diagnostics })
    }

    /// What is proposed, in the order of Bowyer's tokens.
    pub fn entries(&self) -> &[MappedToken] {
        &self.entries
    }

    /// Corrects the entry for a token and a mode, if there is one. Dark high contrast follows dark,
    /// unless the team has its own.
    pub fn set(&mut self, token: &TokenInfo, mode: Option<Mode>, value: &str) {
        let follows = mode == Some(Mode::Dark)
            && self.has_own_colors(Mode::Dark)
            && !self.own_modes.contains(&Mode::DarkHighContrast);
        let is_meant =
            |own: Option<Mode>| own == mode || follows && own == Some(Mode::DarkHighContrast);
        for entry in
            self.entries.iter_mut().filter(|entry| entry.token == token && is_meant(entry.mode))
        {
            (entry.value, entry.basis) = (value.into(), Basis::Chosen);
        }
    }

    /// Whether a mode has the team's colours, and not Bowyer's in their hues.
    fn has_own_colors(&self, mode: Mode) -> bool {
        has_own_colors(&self.own_modes, mode)
    }

    /// An alias of each of the team's tokens of a kind, for a person to choose from.
    pub fn choices(&self, kind: Kind) -> impl Iterator<Item = &str> {
        let kind = Type::from(kind);
        self.choices.iter().filter(move |(own, _)| *own == kind).map(|(_, alias)| &**alias)
    }

    /// The notices and warnings from reading the sources.
    pub fn diagnostics(&self) -> &Diagnostics {
        &self.diagnostics
    }
}

/// A context such as `inverted`, whose page is dark though its name does not say so.
fn unnamed_dark(set: &TokenSet) -> Option<String> {
    let is_dark = |resolution| colors::has_dark_page(&Survey::new(set, resolution, Mode::Light));
    if set.plan.has_mode(Mode::Dark) || is_dark(set.in_mode(Mode::Light)) != Some(false) {
        return None;
    }
    set.combinations.iter().find_map(|each| match set.plan.departures(&each.choice)[..] {
        [(modifier, context)] if is_dark(&each.resolution) == Some(true) => {
            Some(set.plan.modifiers[modifier].contexts[context].clone())
        }
        _ => None,
    })
}

fn has_own_colors(own_modes: &[Mode], mode: Mode) -> bool {
    own_modes.contains(&mode) || mode.is_dark() && own_modes.contains(&Mode::Dark)
}

/// Never empty. The first is the mode that the team's tokens are at home in.
fn own_modes(set: &TokenSet, surveys: &[Survey<'_>]) -> Vec<Mode> {
    let is_own = |&mode: &Mode| match (mode, colors::has_dark_page(&surveys[mode as usize])) {
        (Mode::Light, is_dark) => is_dark != Some(true) || set.plan.has_mode(Mode::Light),
        (Mode::Dark, Some(true)) => true,
        (_, is_dark) => {
            (set.plan.has_mode(mode) || surveys[mode as usize].is_in_names)
                && is_dark != Some(!mode.is_dark())
        }
    };
    let own = Vec::from_iter(Mode::ALL.iter().copied().filter(is_own));
    if own.is_empty() { vec![Mode::Light] } else { own }
}

/// Bowyer's ramps in the team's hues. The modes that the team lacks are made from these.
fn ramps<'a>(
    survey: &'a Survey<'a>,
    primary: Option<&Pick>,
    page: Color,
    with_statuses: bool,
) -> Vec<(&'static TokenInfo, Pick)> {
    let first = |patterns: &str, suits: fn(Color) -> bool| {
        survey.named(patterns, suits).first().map(|found| found.color)
    };
    let fill = primary.map(|pick| pick.color);
    let brand = fill
        .filter(|&fill| colors::is_colorful(fill))
        .or(first(roles::LINK, colors::is_colorful))
        .or(fill);
    let gray = first(roles::MUTED, |color| !colors::is_colorful(color)).or(brand);
    let statuses = roles::STATUSES.iter().filter(|_| with_statuses);
    let statuses = statuses
        .map(|status| (status.ramp, colors::status(survey, status, page).map(|found| found.color)));
    let hues = [("color.gray.", gray), ("color.brand.", brand)].into_iter().chain(statuses);
    let step = |(token, color): (&'static TokenInfo, Color)| {
        // Contrast rests on a step's brightness, so a swatch must have nearly the same.
        let is_as_bright =
            |own: Color| (shades::brightness(own) - shades::brightness(color)).abs() < 0.04;
        let swatch = survey
            .swatch_like(color, NEAR_STEP, is_as_bright)
            .filter(|(swatch, _)| swatch.is_constant);
        let aliased = swatch.map(|(swatch, color)| Pick {
            color,
            path: Some(swatch.path.to_string()),
            basis: Basis::Derived,
        });
        (token, aliased.unwrap_or(Pick::derived(color)))
    };
    hues.filter_map(|(ramp, hue)| Some(shades::ramp(ramp, hue?))).flatten().map(step).collect()
}
