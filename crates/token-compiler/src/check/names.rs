//! Names that nearly match one of Bowyer's, or are deprecated.

use std::sync::LazyLock;

use bowyer_tokens::CATALOGUE;

use crate::maps::HashMap;
use crate::report::{Problem, Report};
use crate::resolve::{Resolution, Token};

pub(crate) fn names(resolution: &Resolution, report: &mut Report) {
    let tokens = &resolution.tokens;
    let mut used = vec![false; tokens.len()];
    tokens.iter().flat_map(|token| &token.uses).for_each(|&index| used[index] = true);

    static NEAR_MISSES: LazyLock<NearMisses> = LazyLock::new(NearMisses::new);
    let mut slips: HashMap<&str, (&Token, &str, usize)> = HashMap::default();
    for (token, used) in tokens.iter().zip(used) {
        let definition = &token.definition;
        if !token.is_given || token.is_team() {
            continue;
        }

        let reason = |token: &Token| {
            token
                .definition
                .deprecated
                .as_deref()
                .filter(|reason| !reason.is_empty())
                .map(String::from)
        };
        if definition.deprecated.is_none() {
            for old in token
                .uses
                .iter()
                .map(|&index| &tokens[index])
                .filter(|old| old.definition.deprecated.is_some())
            {
                let message = format!(
                    "`{}` uses `{}`, which is deprecated",
                    definition.path, old.definition.path
                );
                report.add(Problem::warning(definition.value.at, message).help(reason(old)));
            }
        } else if !used {
            report.add(
                Problem::warning(definition.at, format!("`{}` is deprecated", definition.path))
                    .help(reason(token)),
            );
        }

        // A token that others use is the team's own, whatever it is called.
        if resolution.names.has_bowyer
            && token.ours.is_none()
            && !used
            && let Some((meant, group)) = NEAR_MISSES.of(&definition.path)
        {
            slips.entry(group).or_insert((token, meant, 0)).2 += 1;
        }
    }

    for (group, (token, meant, count)) in slips {
        // So is a group such as `colors`, where most names are unlike ours.
        let is_inside = |other: &&Token| {
            other.ours.is_none()
                && !other.is_team()
                && other
                    .definition
                    .path
                    .strip_prefix(group)
                    .is_some_and(|rest| rest.starts_with('.'))
        };
        if tokens.iter().filter(is_inside).count() <= 2 * count {
            let message = format!(
                "`{}` is not one of Bowyer's tokens, so it changes no component",
                token.definition.path
            );
            report.add(
                Problem::warning(token.definition.at, message)
                    .help(format!("did you mean `{meant}`?")),
            );
        }
    }
}

/// Bowyer's names by their letters alone, and by each way of leaving out one of their words.
struct NearMisses {
    by_letters: HashMap<String, &'static str>,
    by_other_words: HashMap<(&'static str, &'static str), Vec<(&'static str, &'static str)>>,
}

/// Each word of a path, with the text before and after it.
fn words(path: &str) -> impl Iterator<Item = (&str, &str, &str)> {
    path.split('.').scan(0, move |start, word| {
        let around = (&path[..*start], word, &path[*start + word.len()..]);
        *start += word.len() + 1;
        Some(around)
    })
}

fn letters(path: &str) -> String {
    let path = path.strip_prefix("bw.").unwrap_or(path);
    path.chars()
        .filter(char::is_ascii_alphanumeric)
        .map(|letter| letter.to_ascii_lowercase())
        .collect()
}

impl NearMisses {
    fn new() -> Self {
        let mut by_other_words: HashMap<_, Vec<_>> = HashMap::default();
        for token in CATALOGUE {
            words(token.path).for_each(|(before, word, after)| {
                by_other_words.entry((before, after)).or_default().push((word, token.path));
            });
        }
        Self {
            by_letters: CATALOGUE.iter().map(|token| (letters(token.path), token.path)).collect(),
            by_other_words,
        }
    }

    /// The name that was likely meant, and the path up to the slip, so that a group is reported once.
    fn of<'a>(&self, path: &'a str) -> Option<(&'static str, &'a str)> {
        let in_one_word = words(path).find_map(|(before, word, after)| {
            // Short words are steps of a scale, and `xs` is no slip for `xl`.
            let is_slip = |known: &str| {
                word.len() > 2
                    && known.len() > 3
                    && strsim::osa_distance(word, known) <= 1 + usize::from(known.len() > 6)
            };
            let by_other_words: &HashMap<(&str, &str), _> = &self.by_other_words;
            let &(_, meant) =
                by_other_words.get(&(before, after))?.iter().find(|(known, _)| is_slip(known))?;
            Some((meant, &path[..before.len() + word.len()]))
        });
        in_one_word.or_else(|| {
            Some((
                *self.by_letters.get(&letters(path))?,
                path.rsplit_once('.').map_or(path, |(group, _)| group),
            ))
        })
    }
}
