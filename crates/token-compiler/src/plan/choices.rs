//! The combinations of contexts that a plan allows.
//!
//! Modifiers whose contexts are modes move together: in dark, each is at its dark context.

use bowyer_tokens::Mode;

use super::{Modifier, Plan, modes};
use crate::limits;
use crate::read::Origin;
use crate::report::{Problem, Report, listed, suggest};

/// A context of each modifier, and the mode that Bowyer's own tokens are in beneath them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    pub(crate) contexts: Vec<usize>,
    pub(crate) mode: Mode,
    /// A modifier and its context that replaces the mode's own, such as `dark-dimmed`.
    pub(crate) alternative: Option<(usize, usize)>,
}

impl Modifier {
    /// The context that is a mode, or that stands in for it.
    fn context_in(&self, mode: Mode) -> usize {
        let found = modes::stand_ins(mode).iter().find_map(|&mode| self.context_of(mode));
        found.unwrap_or(self.default)
    }

    fn mode_of(&self, context: usize) -> Option<Mode> {
        Mode::ALL.iter().copied().find(|&mode| self.context_of(mode) == Some(context))
    }
}

impl Plan {
    /// Decides which modifiers follow the mode, once all files are read.
    pub(crate) fn find_modes(&mut self) {
        let assigned = Vec::from_iter(
            self.modifiers.iter().map(|each| self.said.assign(&each.contexts, each.default)),
        );
        let rank = |&index: &usize| {
            let is_said = |context: &String| self.said.of(context).next().is_some();
            let has_dark = assigned[index][Mode::Dark as usize].is_some();
            (!self.modifiers[index].contexts.iter().any(is_said), !has_dark)
        };
        let modal = Vec::from_iter(
            (0..assigned.len()).filter(|&index| assigned[index].iter().any(Option::is_some)),
        );
        // A theme's author keeps modifiers apart on purpose. A team's sources have only the mode to go by.
        let follows = |index: &usize| {
            let own = &self.modifiers[*index];
            let family = modal.iter().filter(|&&other| self.modifiers[other].family == own.family);
            own.origin == Origin::Team
                || !rank(index).0
                || family.min_by_key(|other| rank(other)) == Some(index)
        };
        for index in Vec::from_iter(modal.iter().copied().filter(follows)) {
            self.modifiers[index].modes.clone_from(&assigned[index]);
        }
    }

    pub(crate) fn mode_modifiers(&self) -> impl Iterator<Item = (usize, &Modifier)> {
        self.modifiers.iter().enumerate().filter(|(_, modifier)| modifier.follows_mode())
    }

    /// Whether any context is this very mode.
    pub(crate) fn has_mode(&self, mode: Mode) -> bool {
        self.mode_modifiers().any(|(_, modifier)| modifier.context_of(mode).is_some())
    }

    /// Whether a context, a file or a set has this name.
    pub(crate) fn knows(&self, name: &str) -> bool {
        let contexts = self.modifiers.iter().flat_map(|modifier| &modifier.contexts);
        let mut all = contexts
            .chain(self.modifiers.iter().flat_map(|each| &each.files).map(|(_, file)| file));
        all.any(|known| modes::is_called(known, name))
    }

    /// Says which context became which mode.
    pub(crate) fn tell_modes(&self, report: &mut Report) {
        for (_, modifier) in self.mode_modifiers() {
            let pair = |&mode: &Mode| {
                let context = &modifier.contexts[modifier.context_of(mode)?];
                let files = modifier.files.iter().filter(|(own, _)| *own == mode);
                let files = listed(files.map(|(_, file)| file));
                let files = if files.is_empty() { "what the others change".into() } else { files };
                let is_of_files = !modifier.files.is_empty();
                Some(match is_of_files && context == mode.name() {
                    true => format!("{mode} is {files}"),
                    false => format!("{mode} is `{context}`"),
                })
            };
            // A mapping's own contexts are the modes by their very names, which says nothing new.
            let is_ours = modifier.contexts.iter().eq(Mode::ALL.iter().map(|mode| mode.name()));
            if modifier.name == "bw-mode"
                || is_ours && modifier.name == "mode" && modifier.origin == Origin::Given
            {
                continue;
            }
            let pairs = Vec::from_iter(Mode::ALL.iter().filter_map(pair)).join("; ");
            let mut message = format!("the modes of `{}`: {pairs}", modifier.name);
            let others = (0..modifier.contexts.len()).filter(|&at| modifier.mode_of(at).is_none());
            let others = listed(others.map(|at| &modifier.contexts[at]));
            if !others.is_empty() {
                message += &format!("; only an attribute chooses {others}");
            }
            let help = "`--mode dark=NAME` chooses another".to_owned();
            report.add(Problem::notice(None, message).help(help));
        }
        let is_free = |each: &&Modifier| !each.follows_mode() && !each.is_pinned;
        for modifier in self.modifiers.iter().filter(is_free).filter(|each| each.contexts.len() > 1)
        {
            let message = format!(
                "`{}` is no mode: an attribute chooses among {}, and the default is `{}`",
                modifier.name,
                listed(&modifier.contexts),
                modifier.contexts[modifier.default],
            );
            report.add(Problem::notice(None, message));
        }
    }

    /// Keeps one context of a modifier and leaves out the others.
    pub(crate) fn pin(&mut self, modifier: &str, context: &str, report: &mut Report) {
        let there_are = |names: Vec<&str>| match names.is_empty() {
            true => "there are none".into(),
            false => format!("there are: {}", names.join(", ")),
        };
        let named = || {
            let all = self.modifiers.iter().enumerate();
            all.filter(|(_, known)| known.name.eq_ignore_ascii_case(modifier))
        };
        let found = named().find_map(|(index, known)| {
            Some((index, known.contexts.iter().position(|own| own.eq_ignore_ascii_case(context))?))
        });
        let Some((index, chosen)) = found else {
            let contexts =
                Vec::from_iter(named().flat_map(|(_, known)| &known.contexts).map(|name| &**name));
            return report.add(match contexts.is_empty() {
                true => Problem::error(None, format!("there is no modifier `{modifier}`"))
                    .help(there_are(self.modifiers.iter().map(|known| &*known.name).collect())),
                false => Problem::error(
                    None,
                    format!("the modifier `{modifier}` has no context `{context}`"),
                )
                .help(suggest(context, contexts.clone()).unwrap_or_else(|| there_are(contexts))),
            });
        };
        (self.modifiers[index].default, self.modifiers[index].is_pinned) = (chosen, true);
    }

    /// The modes that the files have, and their alternatives. The default is first.
    fn looks(&self) -> Vec<(Mode, Option<(usize, usize)>)> {
        let look = |index: usize, context: usize| {
            let modifier = &self.modifiers[index];
            let guessed = modes::named(&modifier.contexts[context]).unwrap_or(Mode::Light);
            modifier.mode_of(context).map_or((guessed, Some((index, context))), |mode| (mode, None))
        };
        let leader = self.mode_modifiers().min_by_key(|(_, modifier)| {
            (!modifier.is_pinned, modifier.origin, modifier.context_of(Mode::Dark).is_none())
        });
        let Some((index, leader)) = leader else { return vec![(Mode::Light, None)] };
        let first = match look(index, leader.default) {
            // What the user has said of its mode outweighs a file's default.
            (mode, Some(_)) if !leader.is_pinned => (mode, None),
            first => first,
        };
        let mut all = indexmap::IndexSet::from([first]);
        if !leader.is_pinned {
            all.extend(
                Mode::ALL.iter().filter(|&&mode| self.has_mode(mode)).map(|&mode| (mode, None)),
            );
            for (index, modifier) in self.mode_modifiers() {
                all.extend((0..modifier.contexts.len()).map(|context| look(index, context)));
            }
        }
        all.into_iter().collect()
    }

    /// Every combination of contexts, the default first.
    pub(crate) fn choices(&mut self, report: &mut Report) -> Vec<Choice> {
        let looks = self.looks();
        let is_free = |modifier: &Modifier| !modifier.follows_mode() && !modifier.is_pinned;
        let count = |plan: &Self| {
            let sizes = plan.modifiers.iter().filter(|each| is_free(each));
            sizes.map(|each| each.contexts.len()).fold(looks.len(), usize::saturating_mul)
        };
        let look = |plan: &Self, &(mode, alternative): &(Mode, Option<(usize, usize)>)| {
            let context = |(index, modifier): (usize, &Modifier)| match alternative {
                Some((owner, context)) if owner == index => context,
                _ if modifier.follows_mode() && !modifier.is_pinned => modifier.context_in(mode),
                _ => modifier.default,
            };
            let contexts = plan.modifiers.iter().enumerate().map(context).collect();
            Choice { contexts, mode, alternative }
        };
        let first = look(self, &looks[0]);
        let size: usize = self.documents(&first, Origin::Team).map(|each| each.tokens.len()).sum();
        // Half the limit, since modes that the files lack are yet to be added.
        let most = limits::COMBINATIONS.min(limits::TOKENS_IN_COMBINATIONS / 2 / size.max(1));
        while count(self) > most {
            let free = self.modifiers.iter_mut().filter(|each| is_free(each));
            let team = free.filter(|each| each.origin == Origin::Team && each.contexts.len() > 1);
            let Some(largest) = team.max_by_key(|each| each.contexts.len()) else { break };
            largest.is_pinned = true;
            let (name, context) = (&largest.name, &largest.contexts[largest.default]);
            let message =
                format!("of `{name}` only `{context}` is kept, as there are too many contexts");
            let help = format!("`--context {name}=NAME` keeps another");
            report.add(Problem::warning(None, message).help(help));
        }
        if count(self) > limits::COMBINATIONS {
            let limit = limits::COMBINATIONS;
            let largest = self.modifiers.iter().filter(|each| !each.is_pinned);
            let largest = largest.max_by_key(|each| each.contexts.len());
            report.add(
                Problem::error(
                    None,
                    format!("there are too many combinations of contexts: the limit is {limit}"),
                )
                .help(largest.map(|each| format!("choose one context of `{}`", each.name))),
            );
            return Vec::new();
        }
        let mut all = vec![first];
        let mut is_mode_done = false;
        for (index, modifier) in self.modifiers.iter().enumerate() {
            let so_far = all.clone();
            if is_free(modifier) {
                for context in (0..modifier.contexts.len()).filter(|&at| at != modifier.default) {
                    all.extend(so_far.iter().cloned().map(|mut choice| {
                        choice.contexts[index] = context;
                        choice
                    }));
                }
            } else if modifier.follows_mode() && !std::mem::replace(&mut is_mode_done, true) {
                for other in looks[1..].iter().map(|other| look(self, other)) {
                    all.extend(so_far.iter().map(|choice| {
                        let mut contexts = choice.contexts.clone();
                        self.mode_modifiers().for_each(|(at, _)| contexts[at] = other.contexts[at]);
                        Choice { contexts, ..other }
                    }));
                }
            }
        }
        all
    }

    /// Where a choice leaves the default: each such modifier with its context. The mode is not among them.
    pub(crate) fn departures(&self, choice: &Choice) -> Vec<(usize, usize)> {
        let departs = |&(index, context): &(usize, usize)| {
            !self.modifiers[index].follows_mode() && context != self.modifiers[index].default
        };
        choice.contexts.iter().copied().enumerate().filter(departs).collect()
    }
}
