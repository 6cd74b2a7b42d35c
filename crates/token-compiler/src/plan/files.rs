//! Plain files or sets, of which only the names tell whether they are modes.

use std::cmp::Reverse;
use std::rc::Rc;

use bowyer_tokens::Mode;

use super::{Plan, modes};
use crate::maps::{HashMap, IndexMap};
use crate::read::{Definition, Document, Origin};
use crate::report::{Problem, Report, listed};

/// Words in a path that tell no variant from the usual tokens.
const COMMON: &str = "json json5 jsonc tokens token src base core global globals semantic semantics \
    primitive primitives palette colors functional dimension web";

pub(super) struct Part {
    pub(super) name: String,
    pub(super) document: Rc<Document>,
    /// The folder that it was found in.
    pub(super) folder: Option<usize>,
}

/// `are_sets` if they are Tokens Studio's, and not files.
pub(super) fn arrange(plan: &mut Plan, parts: Vec<Part>, are_sets: bool, report: &mut Report) {
    if parts.len() < 2 {
        return plan.add_set(parts.into_iter().map(|part| part.document).collect());
    }
    let named = Vec::from_iter(parts.iter().map(|part| plan.said.or_named(last_steps(&part.name))));
    let (mut has_rival, mut has_rival_mode) = (vec![false; parts.len()], vec![false; parts.len()]);
    let mut holders: HashMap<&str, Vec<usize>> = HashMap::default();
    // Without a folder or a mode, there is nothing to decide.
    if parts.iter().any(|part| part.folder.is_some()) || named.iter().any(Option::is_some) {
        for (index, part) in parts.iter().enumerate() {
            for token in &part.document.tokens {
                holders.entry(&token.path).or_default().push(index);
            }
        }
    }
    for rivals in holders.values().filter(|rivals| rivals.len() > 1) {
        let differ = rivals.iter().any(|&index| named[index] != named[rivals[0]]);
        for &index in rivals {
            has_rival[index] = true;
            has_rival_mode[index] |= differ;
        }
    }
    // `dark-blue.json` shares no token with a file of another mode.
    let found =
        Vec::from_iter(named.iter().zip(has_rival_mode).map(|(mode, is)| mode.filter(|_| is)));
    let present = Mode::ALL.iter().filter(|&&mode| found.contains(&Some(mode))).count();
    // Files that are given in order may be meant to override each other, unless two are modes.
    let is_sure = present > 1
        || parts
            .iter()
            .any(|part| part.folder.is_some() || plan.said.of(&part.name).next().is_some())
        || plan.origin == Origin::Team;
    let has_modes = is_sure && found.iter().flatten().any(|&mode| mode != Mode::Light);

    let mut all = Vec::from_iter(
        parts
            .into_iter()
            .enumerate()
            .map(|(at, part)| (part, found[at].filter(|_| has_modes), has_rival[at])),
    );
    for folder in
        all.chunk_by_mut(|one, other| one.0.folder.is_some() && one.0.folder == other.0.folder)
    {
        folder.sort_by_cached_key(|(part, mode, has_rival)| {
            (
                mode.is_some(),
                plan.said.of(&part.name).next().is_some(),
                has_rival.then(|| precedence(part)),
            )
        });
    }
    // The modes go together, where the last of them stood.
    let end = all.iter().rposition(|(_, mode, _)| mode.is_some()).map_or(0, |last| last + 1);
    all[..end].sort_by_key(|(_, mode, _)| mode.map(|mode| mode as usize));
    for layer in all.chunk_by(|one, other| one.1 == other.1) {
        tell_replacements(&Vec::from_iter(layer.iter().map(|(part, ..)| part)), are_sets, report);
    }

    let contexts =
        Mode::ALL.iter().filter(|&&mode| mode == Mode::Light || found.contains(&Some(mode)));
    plan.family += 1;
    for (Part { name, document, .. }, mode, _) in all {
        let Some(mode) = mode else {
            plan.add_set(vec![document]);
            continue;
        };
        let context = |&context: &Mode| {
            let applies = modes::lies_beneath(mode, context);
            (context.name().into(), Vec::from_iter(applies.then(|| document.clone())))
        };
        let index = plan.add_modifier("theme", contexts.clone().map(context).collect(), None);
        plan.modifiers[index].files.push((mode, name));
    }
}

/// The end of a path, since where a project lies says nothing of its files.
fn last_steps(path: &str) -> &str {
    path.rmatch_indices(['/', '\\']).nth(2).map_or(path, |(at, _)| &path[at + 1..])
}

/// Of a folder's files that define the same tokens, the greatest wins: the one that looks the
/// least like a variant.
fn precedence(part: &Part) -> impl Ord + use<> {
    let mut words = modes::other_words(&part.name);
    let has = |any: &[&str]| words.iter().any(|word| any.contains(&&**word));
    let is_current = !has(&["deprecated", "removed", "legacy", "fallback", "old"]);
    let is_override = has(&["override", "overrides", "custom"]);
    words.retain(|word| !COMMON.split_ascii_whitespace().any(|common| common == word));
    let depth = part.name.matches('/').count();
    (is_current, is_override, Reverse(words.len()), Reverse(depth), part.document.tokens.len())
}

/// Where the order was not the user's, any replaced value is told. Otherwise only a file that is lost whole.
pub(super) fn tell_replacements(parts: &[&Part], are_sets: bool, report: &mut Report) {
    let mut owners: HashMap<&str, (usize, &Definition)> = HashMap::default();
    for (index, part) in parts.iter().enumerate() {
        let mut replaced: IndexMap<usize, (usize, Vec<&Definition>)> = IndexMap::default();
        for token in &part.document.tokens {
            let earlier = match index + 1 < parts.len() {
                true => owners.insert(&token.path, (index, token)),
                false => owners.get(&*token.path).copied(),
            };
            if let Some((owner, old)) = earlier {
                let (count, changed) = replaced.entry(owner).or_default();
                *count += 1;
                changed
                    .extend((old.value.to_serde() != token.value.to_serde()).then_some(&**token));
            }
        }
        for (owner, (count, changed)) in replaced {
            let (name, earlier) = (&part.name, parts[owner]);
            let is_whole = count == earlier.document.tokens.len();
            let is_unordered = are_sets || part.folder.is_some() && part.folder == earlier.folder;
            let Some(first) = changed.first().filter(|_| is_whole || is_unordered) else {
                continue;
            };
            let what = match is_whole {
                true => "every token".into(),
                false => listed(changed.iter().map(|token| &token.path)),
            };
            let (kind, help) = match are_sets {
                true => ("the set ", "if the sets are alternatives, list them in `$themes`"),
                false => (
                    "",
                    "if they are modes, say so with `--mode dark=FILE`; `--exclude` leaves a file out",
                ),
            };
            let message = format!("{kind}`{name}` replaces {what} of `{}`", earlier.name);
            report.add(Problem::warning(first.at, message).help(help.to_owned()));
        }
    }
}
