//! Names that are Bowyer's and the team's at once.

use bowyer_tokens::{Kind, Tier};

use crate::maps::{HashSet, IndexMap, IndexSet};
use crate::read::{Origin, Sources, Span};
use crate::report::{Problem, Report, listed};
use crate::resolve::{OURS, Token};
use crate::token_set::TokenSet;

pub(super) fn overlap(set: &TokenSet, sources: &Sources, report: &mut Report) {
    if set.themes_bowyer {
        by_chance(set, sources, report);
        ambiguous_aliases(set, report);
    }
}

#[derive(Default)]
struct File<'a> {
    overrides: IndexMap<&'a str, &'a Token>,
    /// Its other tokens, of which no override makes any use.
    strangers: HashSet<&'a str>,
}

/// A theme's tokens are overrides, or what those are made from. A file with many others is a
/// design system, which did not have Bowyer in mind.
fn by_chance(set: &TokenSet, sources: &Sources, report: &mut Report) {
    let (mut files, mut used) = (IndexMap::<u32, File<'_>>::default(), HashSet::default());
    for each in &set.combinations {
        for (token, is_used) in each.resolution.tokens.iter().zip(each.resolution.in_theme()) {
            let (at, path) = (token.definition.at, &*token.definition.path);
            if at.origin != Origin::Given {
                continue;
            }
            let file = files.entry(at.file).or_default();
            match is_used {
                true if token.ours.is_some() => drop(file.overrides.entry(path).or_insert(token)),
                true => drop(used.insert(path)),
                false => drop(file.strangers.insert(path)),
            }
        }
    }
    for File { overrides, mut strangers } in files.into_values() {
        strangers.retain(|path| !used.contains(path));
        let Some(first) = overrides.values().next() else { continue };
        // `space.24` beside `space.4`: a scale of their own, whose steps mean other sizes.
        let has_own_scale = overrides.iter().any(|(path, token)| {
            let is_size = token
                .ours
                .is_some_and(|ours| (ours.tier, ours.kind) == (Tier::Primitive, Kind::Dimension));
            is_size
                && scale(path).is_some()
                && strangers.iter().any(|other| scale(other) == scale(path))
        });
        if has_own_scale || strangers.len() > overrides.len() {
            let at: Span = first.definition.at;
            let message = format!(
                "{} seems to be a set of its own, but it overrides Bowyer's {}",
                sources.name(at),
                listed(overrides.keys()),
            );
            let help = "if the names match by chance, give the file with `--source`".to_owned();
            report.add(Problem::warning(at, message).help(help));
        }
    }
}

/// The group of a token whose own name is a number.
fn scale(path: &str) -> Option<&str> {
    let (group, step) = path.rsplit_once('.')?;
    step.parse::<f64>().is_ok().then_some(group)
}

fn ambiguous_aliases(set: &TokenSet, report: &mut Report) {
    let mut both = IndexSet::default();
    for resolution in set.combinations.iter().map(|each| &each.resolution) {
        let in_theme = resolution.tokens.iter().filter(|token| !token.is_team());
        let used = in_theme.flat_map(|token| &token.uses).map(|&used| &resolution.tokens[used]);
        let paths = used.filter(|used| used.is_team()).map(|used| &*used.definition.path);
        both.extend(paths.filter(|path| resolution.get(path).is_some()));
    }
    if let Some(first) = both.first() {
        let message =
            format!("aliases of {} lead to your sources, not to Bowyer's tokens", listed(&both));
        report.add(Problem::notice(None, message).help(format!("`{{{OURS}{first}}}` is Bowyer's")));
    }
}
