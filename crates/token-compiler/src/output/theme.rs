//! A `Theme`, as a value and as the Rust that makes the same value.

use std::fmt::Write;

use bowyer_tokens::{
    CubicBezier, Dimension, Duration, FontFamily, FontWeight, Mode, Theme, TokenInfo,
};

use crate::eval::color::to_srgb;
use crate::maps::{HashMap, HashSet, IndexMap};
use crate::resolve::{Resolution, Token};
use crate::token_set::TokenSet;
use crate::types::Type;
use crate::value::{Data, Value, round};

/// A variable's value, with the typed call that sets it if there is one.
#[derive(Clone, PartialEq)]
struct Setting {
    css: String,
    typed: Option<String>,
}

pub(crate) fn constant(path: &str) -> String {
    path.replace(['.', '-'], "_").to_uppercase()
}

/// Each variable with its setting, for one mode or for all.
fn settings(set: &TokenSet) -> Vec<(String, Option<Mode>, Setting)> {
    let mut by_variable: IndexMap<String, Vec<(Mode, Setting)>> = IndexMap::default();
    for &mode in Mode::ALL {
        let resolution = set.in_mode(mode);
        let mut follows_bowyer = HashMap::default();
        for token in set.declared_in(resolution) {
            let Some(value) = &token.value else { continue };
            let typed = token
                .ours
                .and_then(|ours| typed(ours, token, value, resolution, &mut follows_bowyer));
            value.declare(&token.variable, &mut |name, css| {
                let setting =
                    typed.clone().unwrap_or(Setting { css: css.to_string(), typed: None });
                by_variable.entry(name.into()).or_default().push((mode, setting));
            });
        }
    }
    let each = by_variable.into_iter().flat_map(|(name, mut modes)| {
        let is_shared = modes.len() == Mode::ALL.len()
            && modes.iter().all(|(_, setting)| *setting == modes[0].1);
        // A theme's dark holds in dark high contrast too.
        if let [.., (Mode::DarkHighContrast, last)] = &modes[..]
            && modes.contains(&(Mode::Dark, last.clone()))
        {
            modes.pop();
        }
        modes.truncate(if is_shared { 1 } else { modes.len() });
        modes
            .into_iter()
            .map(move |(mode, setting)| (name.clone(), (!is_shared).then_some(mode), setting))
    });
    each.collect()
}

/// One of Bowyer's tokens as a typed value, unless that would cut it off from another of them.
fn typed(
    ours: &TokenInfo,
    token: &Token,
    value: &Value,
    resolution: &Resolution,
    known: &mut HashMap<usize, bool>,
) -> Option<Setting> {
    let (css, rust) = match value
        .alias
        .map(|index| &resolution.tokens[index])
        .filter(|target| target.ours.is_some_and(|other| other.kind == ours.kind))
    {
        Some(target) => {
            (target.reference(), format!("token::{}", constant(&target.definition.path)))
        }
        None if token.uses.iter().any(|&used| {
            *known.entry(used).or_insert_with(|| leads_to_bowyer(used, resolution))
        }) =>
        {
            return None;
        }
        None => literal(value)?,
    };
    Some(Setting { css, typed: Some(format!("token::{}, {rust}", constant(ours.path))) })
}

fn leads_to_bowyer(start: usize, resolution: &Resolution) -> bool {
    let (mut seen, mut queue) = (HashSet::from_iter([start]), vec![start]);
    while let Some(token) = queue.pop().map(|index| &resolution.tokens[index]) {
        if token.ours.is_some() {
            return true;
        }
        queue.extend(token.uses.iter().filter(|&&used| seen.insert(used)));
    }
    false
}

/// A value's CSS as its typed form prints it, and that form in Rust.
fn literal(value: &Value) -> Option<(String, String)> {
    fn both(
        typed: impl std::fmt::Display + std::fmt::Debug,
        path: &str,
    ) -> Option<(String, String)> {
        Some((typed.to_string(), format!("{path}{typed:?}")))
    }
    let single = |number: f64| Some(round(number) as f32).filter(|number| number.is_finite());
    match (&value.data, value.kind, value.number()) {
        (Data::Color(color), ..) => {
            let css = Some(to_srgb(*color)).filter(|(_, in_gamut)| *in_gamut)?.0.to_string();
            let alpha =
                css.get(7..9).map(|alpha| format!(".with_alpha(0x{alpha})")).unwrap_or_default();
            Some((css.clone(), format!("Color::hex(0x{}){alpha}", &css[1..7])))
        }
        (Data::Fonts(names), ..) if !names.is_empty() => {
            Some((FontFamily::new(names.iter()).to_string(), format!("FontFamily::new({names:?})")))
        }
        (Data::Curve([x1, y1, x2, y2]), ..) => {
            both(CubicBezier(single(*x1)?, single(*y1)?, single(*x2)?, single(*y2)?), "")
        }
        (_, Type::Dimension, Some((number, "px"))) => {
            both(Dimension::Px(single(number)?), "Dimension::")
        }
        (_, Type::Dimension, Some((number, "rem"))) => {
            both(Dimension::Rem(single(number)?), "Dimension::")
        }
        (_, Type::Duration, Some((number, unit))) => both(
            Duration::Ms((number * if unit == "s" { 1000.0 } else { 1.0 }).round() as u32),
            "Duration::",
        ),
        (_, Type::FontWeight, Some((number, _))) => both(FontWeight(number.round() as u16), ""),
        _ => None,
    }
}

pub(crate) fn theme(set: &TokenSet) -> Theme {
    let mut all = settings(set);
    // A theme keeps its variables sorted, and is quickest filled in that order.
    all.sort_by(|one, other| one.0.cmp(&other.0));
    let filled = all.iter().try_fold(Theme::new(), |theme, (name, mode, setting)| {
        theme.define(*mode, name, &setting.css)
    });
    filled.expect("every value was checked as it was read")
}

pub(crate) fn rust(set: &TokenSet) -> String {
    let (mut calls, mut table) = (String::new(), String::new());
    for (name, mode, Setting { css, typed }) in settings(set) {
        let _ = match (typed, mode) {
            (Some(typed), None) => write!(calls, "\n        .set({typed})"),
            (Some(typed), Some(mode)) => {
                write!(calls, "\n        .set_in(Mode::{mode:?}, {typed})")
            }
            (None, None) => writeln!(table, "        (None, {name:?}, {css:?}),"),
            (None, Some(mode)) => {
                writeln!(table, "        (Some(Mode::{mode:?}), {name:?}, {css:?}),")
            }
        };
    }
    let body = match table.is_empty() {
        true => format!("    Theme::new(){calls}"),
        false => format!(
            "    const VARIABLES: &[(Option<Mode>, &str, &str)] = &[\n{table}    ];\n    let typed = Theme::new(){calls};\n    \
             VARIABLES\n        .iter()\n        .try_fold(typed, |theme, &(mode, name, css)| theme.define(mode, name, css))\n        \
             .expect(\"the token compiler checked these\")"
        ),
    };
    format!(
        "/// The theme that the token files describe. Generated: change those, not this.\npub fn theme() -> bowyer::tokens::Theme {{\n    use bowyer::tokens::*;\n\n{body}\n}}\n"
    )
}
