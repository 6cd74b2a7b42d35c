//! The team's tokens that a mapping may point at, in one mode.

use std::rc::Rc;

use bowyer_tokens::shades::Shades;
use bowyer_tokens::{Color, Mode};

use super::words::{self, Name};
use crate::eval::color::to_srgb;
use crate::maps::{HashMap, HashSet};
use crate::plan::modes;
use crate::reference;
use crate::resolve::{Resolution, Token};
use crate::token_set::TokenSet;
use crate::value::Value;

/// A name must fit at least this well to be taken at all, and this well to be sure.
const PLAUSIBLE: i32 = 56;
const SURE: i32 = 72;

pub(super) struct Candidate<'a> {
    pub(super) path: &'a Rc<str>,
    pub(super) name: Name,
    pub(super) value: &'a Value,
    pub(super) color: Option<Color>,
    /// How many of the team's tokens alias it.
    pub(super) users: usize,
    /// Whether every combination of contexts has it, and whether with one value.
    pub(super) is_everywhere: bool,
    pub(super) is_constant: bool,
    /// Whether something other than the mode changes it.
    pub(super) varies: bool,
}

impl Candidate<'_> {
    /// Whether it is a step of a palette, which says nothing of a purpose.
    fn is_swatch(&self) -> bool {
        !self.name.means("bg fg line other hover")
            && (self.name.step.is_some()
                || self.name.words.last().is_some_and(|last| last == "white" || last == "black"))
    }
}

pub(super) struct Found<'a> {
    pub(super) token: &'a Candidate<'a>,
    pub(super) color: Color,
    pub(super) fit: i32,
}

impl Found<'_> {
    pub(super) fn is_sure(&self) -> bool {
        self.fit >= SURE
    }
}

pub(super) struct Survey<'a> {
    pub(super) tokens: Vec<Candidate<'a>>,
    /// Whether tokens carry this mode in their names, as `color.dark.page` does.
    pub(super) is_in_names: bool,
}

impl<'a> Survey<'a> {
    pub(super) fn new(set: &'a TokenSet, resolution: &'a Resolution, mode: Mode) -> Self {
        let usable = usable(resolution);
        let mut users = vec![0; usable.len()];
        resolution.tokens.iter().flat_map(|token| &token.uses).for_each(|&used| users[used] += 1);
        let tokens = || resolution.tokens.iter().enumerate().filter(|(index, _)| usable[*index]);
        let everywhere = common_words(tokens().map(|(_, token)| token));
        let twins = twins(tokens().map(|(_, token)| token));
        let named_mode = modes::stand_ins(mode).iter().find(|mode| twins.contains(mode)).copied();

        // The mapping for a mode must hold in every context that goes with that mode.
        let own = modes::stand_ins(mode)
            .iter()
            .find(|&&mode| set.plan.has_mode(mode))
            .unwrap_or(&Mode::Light);
        let candidate = |(index, token): (usize, &'a Token)| {
            let (path, value) = (&token.definition.path, token.value.as_ref()?);
            let others = set.combinations.iter().map(|each| {
                let other =
                    each.resolution.by_key(&token.key()).and_then(|other| other.value.as_ref());
                (each.choice.mode, other.filter(|other| other.kind == value.kind))
            });
            let (said, rest) = mode_in(path).filter(|_| !twins.is_empty()).unzip();
            let is_available = others
                .clone()
                .all(|(theirs, other)| theirs != *own && theirs != mode || other.is_some());
            (is_available && (said.is_none() || said == named_mode)).then(|| Candidate {
                path,
                name: Name::new(
                    &text_on(resolution, path).or(rest).unwrap_or(path.to_string()),
                    &everywhere,
                ),
                value,
                color: value.color().map(|color| to_srgb(color).0),
                users: users[index],
                is_everywhere: others.clone().all(|(_, other)| other.is_some()),
                varies: others.clone().any(|(theirs, other)| {
                    theirs == *own && other.is_some_and(|other| other.flat != value.flat)
                }),
                is_constant: others
                    .clone()
                    .all(|(_, other)| other.is_some_and(|other| other.flat == value.flat)),
            })
        };
        Self {
            tokens: tokens().filter_map(candidate).collect(),
            is_in_names: named_mode == Some(mode),
        }
    }

    pub(super) fn colors(&'a self) -> impl Iterator<Item = (&'a Candidate<'a>, Color)> {
        self.tokens.iter().filter_map(|token| Some((token, token.color?)))
    }

    /// The colours whose names fit some patterns and that `suits` accepts, the best first.
    pub(super) fn named(&'a self, patterns: &str, suits: impl Fn(Color) -> bool) -> Vec<Found<'a>> {
        let found = |(token, color): (&'a Candidate<'a>, Color)| {
            let fit = token.name.fit(patterns).filter(|&fit| fit >= PLAUSIBLE)?
                - 2 * i32::from(token.varies);
            suits(color).then_some(Found { token, color, fit })
        };
        let mut all = Vec::from_iter(self.colors().filter_map(found));
        // Of equals, an alias is the team's own choice among swatches.
        all.sort_by_key(|found| {
            (-found.fit, found.token.value.alias.is_none(), found.token.path.len())
        });
        all
    }

    /// The steps of the team's grey scales.
    pub(super) fn grays(&'a self) -> impl Iterator<Item = Found<'a>> {
        let grays = self.colors().filter(|(token, color)| {
            token.is_swatch()
                && is_opaque(*color)
                && Shades::of(*color).chroma < 0.05
                && token.name.has_word("gray grey slate zinc stone neutral base")
        });
        grays.map(|(token, color)| Found { token, color, fit: 0 })
    }

    /// The nearest swatch that suits, if it is near enough to a colour.
    pub(super) fn swatch_like(
        &'a self,
        color: Color,
        within: f32,
        suits: impl Fn(Color) -> bool,
    ) -> Option<(&'a Candidate<'a>, Color)> {
        let swatches = self.colors().filter(|(token, own)| {
            is_opaque(*own) && token.is_swatch() && distance(*own, color) <= within && suits(*own)
        });
        let nearest = swatches
            .min_by(|one, other| distance(one.1, color).total_cmp(&distance(other.1, color)));
        nearest.filter(|_| is_opaque(color))
    }
}

pub(super) fn is_opaque(color: Color) -> bool {
    color == color.with_alpha(u8::MAX)
}

/// In OKLab, where 0.02 is just noticeable.
fn distance(one: Color, other: Color) -> f32 {
    let [one, other] = [one, other].map(Shades::of);
    let turn = (one.hue - other.hue).to_radians().cos();
    let across = one.chroma.powi(2) + other.chroma.powi(2) - 2.0 * one.chroma * other.chroma * turn;
    ((one.lightness - other.lightness).powi(2) + across.max(0.0)).sqrt()
}

/// For each token, whether it is the team's, current, nameable, and has the value that they meant.
fn usable(resolution: &Resolution) -> Vec<bool> {
    let tokens = &resolution.tokens;
    let has_unapplied_field = |start: &Token| {
        let chain = std::iter::successors(Some(start), |token| tokens.get(*token.uses.first()?));
        chain
            .take(crate::limits::NESTING)
            .any(|token| token.definition.node.get("modify").is_some())
    };
    let is_usable = |token: &Token| {
        let path = &*token.definition.path;
        token.is_team()
            && token.value.is_some()
            && token.definition.deprecated.is_none()
            && reference::whole_alias(&format!("{{{path}}}")) == Some(path)
            && !has_unapplied_field(token)
    };
    tokens.iter().map(is_usable).collect()
}

/// `primary-foreground` beside `primary` is the text on that, and is renamed to say so.
fn text_on(resolution: &Resolution, path: &str) -> Option<String> {
    let ends = ["foreground", "Foreground", "content"];
    let fill =
        ends.iter().find_map(|end| path.strip_suffix(end))?.trim_end_matches(['-', '_', '.']);
    let has_fill = [fill.to_owned(), format!("{fill}.DEFAULT"), format!("{fill}.default")]
        .iter()
        .any(|fill| resolution.names.team.tokens.contains_key(&**fill));
    (has_fill && !fill.ends_with("muted")).then(|| format!("on {fill}"))
}

/// Words such as a system's prefix: in most names, or first in a good share of them.
fn common_words<'a>(tokens: impl Iterator<Item = &'a Token>) -> Vec<String> {
    let (mut weights, mut total) = (HashMap::<String, usize>::default(), 0);
    for token in
        tokens.filter(|token| token.value.as_ref().is_some_and(|value| value.color().is_some()))
    {
        total += 1;
        for (position, word) in words::split(&token.definition.path).into_iter().enumerate() {
            *weights.entry(word).or_default() += if position == 0 { 3 } else { 1 };
        }
    }
    weights
        .into_iter()
        .filter(|&(_, weight)| 4 * weight > 3 * total)
        .map(|(word, _)| word)
        .collect()
}

/// The mode that a group in a path is named after, and the path without that group.
fn mode_in(path: &str) -> Option<(Mode, String)> {
    let mut steps = Vec::from_iter(path.split('.'));
    let at = steps
        .iter()
        .position(|step| modes::is_only_a_mode(step) && modes::words(step) != ["contrast"])?;
    let mode = modes::named(steps.remove(at))?;
    Some((mode, steps.join(".")))
}

/// The modes that names carry. `primary.dark` is a shade, but a dark twin of a page is a mode.
fn twins<'a>(tokens: impl Iterator<Item = &'a Token> + Clone) -> Vec<Mode> {
    let paths = tokens.map(|token| &*token.definition.path);
    let light: HashSet<String> = (paths.clone())
        .filter_map(|path| {
            mode_in(path)
                .map_or(Some(path.into()), |(mode, rest)| (mode == Mode::Light).then_some(rest))
        })
        .collect();
    let is_page = |rest: &String| {
        light.contains(rest) && Name::new(rest, &[]).fit(super::roles::PAGE) >= Some(PLAUSIBLE)
    };
    let found: HashSet<Mode> =
        paths.filter_map(mode_in).filter(|(_, rest)| is_page(rest)).map(|(mode, _)| mode).collect();
    let is_present = |mode: &Mode| found.contains(mode) || *mode == Mode::Light;
    Mode::ALL
        .iter()
        .copied()
        .filter(|mode| found.contains(&Mode::Dark) && is_present(mode))
        .collect()
}
