//! Finds the team's radii, fonts and shadows.

use bowyer_tokens::{TokenInfo, token};

use super::survey::{Candidate, Survey};
use super::{Basis, MappedToken};
use crate::types::Type;
use crate::value::{Data, Value};

const SMALL: &str = "sm small s";
const MEDIUM: &str = "md medium m default base regular";
const LARGE: &str = "lg large l";

pub(super) fn shapes(survey: &Survey<'_>) -> Vec<MappedToken> {
    let tokens = Vec::from_iter(survey.tokens.iter().filter(|token| token.is_everywhere));
    let all = [radii(&tokens), fonts(&tokens), shadows(&tokens)].into_iter().flatten();
    let entry = |(variable, value, is_sure)| {
        let basis = if is_sure { Basis::Named } else { Basis::Guessed };
        Some(MappedToken { token: TokenInfo::find(variable)?, mode: None, value, basis })
    };
    all.filter_map(entry).collect()
}

/// One of Bowyer's variables, its new value, and whether that is sure.
type Entry = (&'static str, String, bool);

fn alias(token: &Candidate<'_>) -> String {
    format!("{{{}}}", token.path)
}

fn px(value: &Value) -> Option<f64> {
    match value.number()? {
        (number, "px" | "") if number == 0.0 || number >= 1.0 => Some(number),
        (number, "rem" | "em") => Some(number * 16.0),
        _ => None,
    }
}

/// A component's own tokens have longer names than the scale that they come from.
fn plainest<'a>(mut tokens: Vec<(&'a Candidate<'a>, f64)>) -> Vec<(&'a Candidate<'a>, f64)> {
    let fewest = tokens.iter().map(|(token, _)| token.name.words.len()).min().unwrap_or(0);
    tokens.retain(|(token, _)| token.name.words.len() <= fewest + 1);
    tokens.sort_by_key(|(token, _)| token.name.words.len());
    tokens
}

fn nearest<'a>(
    among: impl Iterator<Item = &'a (&'a Candidate<'a>, f64)>,
    to: f64,
) -> Option<(&'a Candidate<'a>, f64)> {
    among.copied().min_by(|one, other| (one.1 - to).abs().total_cmp(&(other.1 - to).abs()))
}

fn radii(tokens: &[&Candidate<'_>]) -> Vec<Entry> {
    let is_radius = |token: &&&Candidate<'_>| {
        token.name.has_word("radius radii corner corners rounded rounding shape")
            && !token.name.has_word("blur shadow focus")
            && matches!(token.value.kind, Type::Dimension | Type::Number)
    };
    let all = Vec::from_iter(
        tokens.iter().filter(is_radius).filter_map(|&token| Some((token, px(token.value)?))),
    );
    let of_buttons = all.iter().filter(|(token, _)| {
        token.name.has_word("button btn control")
            && !token.name.has_word("sm lg small large icon group inner")
    });
    let of_buttons = of_buttons
        .min_by_key(|(token, _)| (!token.name.has_word("button btn"), token.name.words.len()));
    // A pill suits a button, and no text area.
    let control = of_buttons.map(|&(token, px)| {
        (
            if px > 16.0 { token::BUTTON_RADIUS } else { token::CONTROL_RADIUS }.variable(),
            alias(token),
            true,
        )
    });

    let scale = plainest(all.into_iter().filter(|&(_, px)| px <= 32.0).collect());
    let is_medium = |(token, px): &&(&Candidate<'_>, f64)| {
        *px <= 12.0
            && !token.name.has_word(SMALL)
            && !token.name.has_word(LARGE)
            && (token.name.has_word(MEDIUM)
                || token.name.words.last().is_some_and(|last| last == "radius"))
    };
    let named = scale
        .iter()
        .filter(is_medium)
        .min_by_key(|(token, _)| !token.name.has_word("default base"))
        .copied();
    let Some(medium) = named.or_else(|| nearest(scale.iter().filter(|(_, px)| *px <= 16.0), 5.9))
    else {
        return Vec::from_iter(control);
    };
    let step = |keeps: &dyn Fn(f64) -> bool, to: f64| {
        nearest(scale.iter().filter(|(_, px)| keeps(*px)), to).unwrap_or(medium)
    };
    let small = step(&|px| px <= medium.1 && px > 0.0, (medium.1 * 0.67).min(4.0));
    let large = step(&|px| px >= medium.1 && px <= 16.0, medium.1 * 1.4);
    let largest = step(&|px| px >= large.1, medium.1 * 2.0);
    let steps = [
        (token::RADIUS_SM, small),
        (token::RADIUS_MD, medium),
        (token::RADIUS_LG, large),
        (token::RADIUS_XL, largest),
    ];
    let entry = |(ours, (token, _)): (bowyer_tokens::Token<_>, _)| {
        (ours.variable(), alias(token), named.is_some())
    };
    // A checkbox with large corners would pass for a radio.
    let steps = steps.into_iter().skip(usize::from(small.1 > 5.0));
    steps.map(entry).chain(control).collect()
}

fn fonts(tokens: &[&Candidate<'_>]) -> Vec<Entry> {
    let family = |token: &Candidate<'_>| match token.value.kind {
        Type::FontFamily if matches!(token.value.data, Data::Fonts(_)) => {
            Some((alias(token), token.value.flat.to_lowercase()))
        }
        Type::Text | Type::Other
            if (token.name.has_word("family families typeface stack")
                || token.name.has_word("font")
                    && token.name.words.len() <= 3
                    && !token.name.has_word("weight style size"))
                && token
                    .value
                    .flat
                    .starts_with(|first: char| first.is_alphabetic() || "\"'-".contains(first))
                && !token.value.flat.contains('(') =>
        {
            Some((alias(token), token.value.flat.to_lowercase()))
        }
        Type::Typography => {
            let part = token
                .value
                .part("fontFamily")
                .filter(|part| matches!(part.data, Data::Fonts(_)))?;
            Some((format!("{{{}.fontFamily}}", token.path), part.flat.to_lowercase()))
        }
        _ => None,
    };
    let all = tokens.iter().filter_map(|&token| Some((token, family(token)?)));
    let (mono, text): (Vec<_>, Vec<_>) = all
        .filter(|(token, (_, css))| {
            !token.name.has_word("icon icons emoji")
                && !["inherit", "normal", "none"].contains(&&**css)
        })
        .partition(|(token, (_, css))| {
            token.name.has_word("mono monospace code") || css.contains("mono")
        });
    let pick =
        |among: &[(&Candidate<'_>, (String, String))], variable: &'static str, fallback: &str| {
            let is_body = |token: &Candidate<'_>| {
                token
                    .name
                    .has_word("body base default sans text primary plain main mono monospace code")
            };
            let (token, (alias, css)) = among.iter().min_by_key(|(token, _)| {
                let is_special =
                    token.name.has_word("heading headline display title fallback brand cjk ar he")
                        || token.name.has_word("serif") && !token.name.has_word("sans");
                (
                    token.value.kind == Type::Typography,
                    is_special,
                    !token.name.has_word("body"),
                    !is_body(token),
                    usize::MAX - token.users,
                    token.name.words.len(),
                )
            })?;
            // Where the font is not loaded, the browser's own serif would show.
            let has_fallback = ["serif", "monospace", "system-ui"]
                .iter()
                .any(|generic| css.ends_with(generic) || css.contains(&format!("{generic},")));
            let is_sure = is_body(token) || among.iter().all(|(_, (_, other))| other == css);
            Some((
                variable,
                if has_fallback { alias.clone() } else { format!("{alias}, {fallback}") },
                is_sure,
            ))
        };
    let sans = pick(&text, token::FONT_FAMILY_SANS.variable(), "system-ui, sans-serif");
    sans.into_iter().chain(pick(&mono, token::FONT_FAMILY_MONO.variable(), "monospace")).collect()
}

/// How far a shadow reaches, in px, if it is one that lifts.
fn reach(value: &Value) -> Option<f64> {
    let lengths = value.flat.split([' ', ',']).filter_map(|word| {
        let in_rem = || Some(word.strip_suffix("rem")?.parse::<f64>().ok()? * 16.0);
        word.strip_suffix("px").and_then(|px| px.parse().ok()).or_else(in_rem)
    });
    let points_down = value.part("offsetY").and_then(Value::number).is_none_or(|(y, _)| y > 0.0);
    lengths.reduce(f64::max).filter(|&reach| {
        reach > 1.0 && points_down && !value.flat.contains("inset") && !is_harsh(value)
    })
}

/// An opaque dark shadow has most likely lost its alpha in an export.
fn is_harsh(shadow: &Value) -> bool {
    let color = shadow
        .part("color")
        .and_then(Value::color)
        .map(|color| crate::eval::color::to_srgb(color).0);
    let is_solid = color.is_some_and(|color| {
        super::survey::is_opaque(color) && bowyer_tokens::shades::brightness(color) < 1.5
    });
    is_solid || matches!(&shadow.data, Data::List(layers) if layers.iter().any(is_harsh))
}

fn shadows(tokens: &[&Candidate<'_>]) -> Vec<Entry> {
    let is_shadow = |token: &&&Candidate<'_>| {
        let is_css = token.value.kind == Type::Other
            && token.name.has_word("shadow shadows elevation")
            && token.value.flat.contains(['#', '(']);
        (token.value.kind == Type::Shadow || is_css)
            && !token.name.has_word(
                "none focus ring outline border text error danger primary up top left right",
            )
    };
    let scale = plainest(
        tokens
            .iter()
            .filter(is_shadow)
            .filter_map(|&token| Some((token, reach(token.value)?)))
            .collect(),
    );
    // Every button has the smallest, so it had better be slight.
    let steps = [
        (token::SHADOW_SM, SMALL, 2.0_f64, 0.0..=5.0),
        (token::SHADOW_MD, MEDIUM, 14.0, 4.0..=32.0),
        (token::SHADOW_LG, LARGE, 32.0, 10.0..=200.0),
    ];
    let entry = |(ours, words, usual, range): (
        bowyer_tokens::Token<_>,
        &str,
        f64,
        std::ops::RangeInclusive<f64>,
    )| {
        let suits = scale.iter().filter(|(_, reach)| range.contains(reach));
        let named = nearest(suits.clone().filter(|(token, _)| token.name.has_word(words)), usual);
        Some((ours.variable(), alias(named.or_else(|| nearest(suits, usual))?.0), named.is_some()))
    };
    steps.into_iter().filter_map(entry).collect()
}
