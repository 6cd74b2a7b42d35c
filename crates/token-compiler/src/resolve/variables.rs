//! The CSS variable of each token, and what is done when two would have the same.

use super::{Key, Resolution, Token};
use crate::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::read::Definition;
use crate::report::{Problem, Report};
use crate::value::push_kebab;

pub(super) fn name(prefix: &str, definition: &Definition) -> String {
    let names = definition.names.iter().map(|name| &**name).filter(|&name| name != "$root");
    let mut variable = String::with_capacity(prefix.len() + definition.path.len() + 4);
    variable.push('-');
    for word in std::iter::once(prefix).chain(names) {
        let before = variable.len();
        variable.push('-');
        push_kebab(&mut variable, word);
        if variable.len() == before + 1 {
            variable.pop();
        }
    }
    if variable.len() == 1 { "--_".into() } else { variable }
}

#[derive(Default)]
pub(crate) struct Renaming {
    pub(crate) variables: HashMap<Key, String>,
    /// Those that lost to a twin, and are declared only if something uses them.
    pub(crate) twins: HashSet<Key>,
}

impl Renaming {
    /// Finds other variables for tokens whose own collide, and says whether any did. With
    /// `must_fail`, a collision is an error and nothing is renamed.
    pub(crate) fn settle(
        &mut self,
        resolutions: &[&Resolution],
        written: &IndexSet<Key>,
        must_fail: bool,
        report: &mut Report,
    ) -> bool {
        let mut owners: HashMap<String, &Token> =
            HashMap::with_capacity_and_hasher(written.len(), Default::default());
        let mut losers: IndexMap<Key, (&Token, &Token, String)> = IndexMap::default();
        let ours = resolutions.iter().take(1).flat_map(|each| &each.tokens);
        let theirs =
            resolutions.iter().flat_map(|each| written.iter().filter_map(|key| each.by_key(key)));
        for token in ours.filter(|token| token.ours.is_some()).chain(theirs) {
            let Some(value) = &token.value else { continue };
            value.declare(&token.variable, &mut |variable, _| {
                let Some(owner) = owners.get_mut(variable) else {
                    owners.insert(variable.into(), token);
                    return;
                };
                if owner.definition.path != token.definition.path
                    || owner.is_team() != token.is_team()
                {
                    let loser = match claim(token) > claim(owner) {
                        true => std::mem::replace(owner, token),
                        false => token,
                    };
                    losers.entry(loser.key()).or_insert((loser, owner, variable.into()));
                }
            });
        }

        let mut last_suffix: HashMap<&str, usize> = HashMap::default();
        for (key, &(loser, winner, ref variable)) in &losers {
            let (at, path, other) = (loser.definition.at, &key.path, &winner.definition.path);
            let collision =
                format!("`{other}` and `{path}` collide: both become `{variable}` in CSS");
            let help = "rename one of them".to_owned();
            if must_fail {
                report.add(Problem::error(at, collision).help(help));
                continue;
            }
            let suffix = last_suffix.entry(&loser.variable).or_insert(1);
            let mut candidates = std::iter::repeat_with(|| {
                *suffix += 1;
                format!("{}-{suffix}", loser.variable)
            });
            let fresh = candidates.find(|name| !owners.contains_key(name)).unwrap_or_default();
            let is_equal = resolutions.iter().all(|each| {
                let flat = |key: &Key| Some(&each.by_key(key)?.value.as_ref()?.flat);
                flat(key).is_none_or(|own| !own.is_empty() && Some(own) == flat(&winner.key()))
            });
            let is_outdated =
                loser.definition.deprecated.is_some() && winner.definition.deprecated.is_none();
            report.add(if winner.ours.is_none() && (is_equal || is_outdated) {
                self.twins.insert(key.clone());
                let why = if is_equal { "has the same value" } else { "is not deprecated" };
                Problem::notice(
                    at,
                    format!("`{path}` leaves `{variable}` to `{other}`, which {why}"),
                )
            } else {
                Problem::warning(at, format!("{collision}, so `{path}` is `{fresh}`")).help(help)
            });
            owners.insert(fresh.clone(), loser);
            self.variables.insert(key.clone(), fresh);
        }
        !must_fail && !losers.is_empty()
    }
}

/// How strong a token's claim to its variable is. Of equals, the first has it.
fn claim(token: &Token) -> impl Ord {
    (token.ours.is_some(), token.definition.deprecated.is_none(), !token.is_team())
}
