//! Which documents merge in which order, and which are alternatives to each other.

mod figma;
mod resolver;
mod studio;

use std::rc::Rc;

use bowyer_tokens::Mode;

use crate::diagnostic::{Problem, Report, suggest};
use crate::limits;
use crate::read::{Document, Node, Sources};
use crate::value::kebab;

pub(crate) type Documents = Vec<Rc<Document>>;

/// Gives the bytes of a file that a resolver refers to.
pub(crate) type Load<'a> = &'a dyn Fn(&str) -> std::io::Result<Vec<u8>>;

#[derive(Clone)]
pub(crate) enum Step {
    Set(Documents),
    /// A context of the modifier with this index brings these documents.
    Context(usize, usize, Documents),
}

#[derive(Clone, Debug)]
pub(crate) struct Modifier {
    pub(crate) name: String,
    pub(crate) contexts: Vec<String>,
    pub(crate) default: usize,
    pinned: bool,
}

impl Modifier {
    /// The mode of each context, if the contexts are Bowyer's modes by other names.
    fn modes(&self) -> Option<Vec<Mode>> {
        let modes: Vec<Mode> = self
            .contexts
            .iter()
            .map(|context| mode_named(context).unwrap_or(Mode::Light))
            .collect();
        let distinct = modes.iter().enumerate().all(|(index, mode)| !modes[..index].contains(mode));
        (distinct && modes.iter().any(|&mode| mode != Mode::Light)).then_some(modes)
    }
}

/// The mode that a name such as `themes/Dark` speaks of.
fn mode_named(name: &str) -> Option<Mode> {
    let name = kebab(name);
    let has = |word: &str| name.split(['-', '_']).any(|own| own == word);
    let more_contrast = has("contrast") || has("hc") || has("highcontrast");
    [
        (has("dark") && more_contrast, Mode::DarkHighContrast),
        (has("dark") || has("night"), Mode::Dark),
        (more_contrast, Mode::HighContrast),
        (has("light") || has("day"), Mode::Light),
    ]
    .into_iter()
    .find_map(|(fits, mode)| fits.then_some(mode))
}

/// A context of each modifier, and the mode that Bowyer's own tokens are in beneath them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    pub(crate) contexts: Vec<usize>,
    pub(crate) mode: Mode,
}

#[derive(Default)]
pub(crate) struct Plan {
    steps: Vec<Step>,
    pub(crate) modifiers: Vec<Modifier>,
    /// The modifiers of the resolver that is being read, which are independent of each other.
    siblings: Vec<usize>,
}

impl Plan {
    pub(crate) fn read(
        roots: &[Node],
        sources: &mut Sources,
        load: Load<'_>,
        report: &mut Report,
    ) -> Self {
        let mut plan = Self::default();
        let mut rest =
            studio::read_folder(&mut plan, roots, sources, report).into_iter().peekable();
        while let Some(root) = rest.next() {
            if resolver::is_resolver(root) {
                resolver::read(&mut plan, root, sources, load, report);
                plan.siblings.clear();
            } else if figma::mode_name(root).is_some() {
                let more =
                    std::iter::from_fn(|| rest.next_if(|next| figma::mode_name(next).is_some()));
                figma::read(&mut plan, &Vec::from_iter(std::iter::once(root).chain(more)), report);
            } else {
                studio::read_file(&mut plan, root, report);
            }
        }
        plan
    }

    fn add_set(&mut self, documents: Documents) {
        self.steps.push(Step::Set(documents));
    }

    /// Modifiers of one name are one modifier, and so are those of different files that stand for modes. Returns its index.
    fn add_modifier(
        &mut self,
        name: &str,
        contexts: Vec<(String, Documents)>,
        default: Option<usize>,
    ) -> usize {
        let names: Vec<String> = contexts.iter().map(|(name, _)| name.clone()).collect();
        let light = names.iter().position(|name| mode_named(name) == Some(Mode::Light));
        let plain = || names.iter().position(|name| mode_named(name).is_none());
        let new = Modifier {
            name: name.into(),
            default: default.or(light).or_else(plain).unwrap_or(0),
            contexts: names,
            pinned: false,
        };
        let same = self.modifiers.iter().enumerate().position(|(index, known)| {
            known.name == name
                || known.modes().is_some()
                    && new.modes().is_some()
                    && !self.siblings.contains(&index)
        });
        let index = same.unwrap_or_else(|| {
            self.modifiers.push(new.clone());
            self.modifiers.len() - 1
        });
        let known = &mut self.modifiers[index];
        for (position, (name, documents)) in contexts.into_iter().enumerate() {
            let by_mode = known
                .modes()
                .zip(new.modes())
                .and_then(|(known, new)| known.iter().position(|&mode| mode == new[position]));
            let context = by_mode
                .or_else(|| known.contexts.iter().position(|known| *known == name))
                .unwrap_or_else(|| {
                    known.contexts.push(name);
                    known.contexts.len() - 1
                });
            self.steps.push(Step::Context(index, context, documents));
        }
        index
    }

    /// Keeps one context of a modifier and leaves out the others.
    pub(crate) fn pin(&mut self, modifier: &str, context: &str, report: &mut Report) {
        let listed = |names: Vec<&str>| {
            if names.is_empty() {
                "there are none".into()
            } else {
                format!("there are: {}", names.join(", "))
            }
        };
        let names: Vec<&str> = self.modifiers.iter().map(|known| &*known.name).collect();
        let Some(index) = names.iter().position(|name| name.eq_ignore_ascii_case(modifier)) else {
            return report.add(
                Problem::error(None, format!("there is no modifier `{modifier}`"))
                    .help(listed(names)),
            );
        };
        let known = &mut self.modifiers[index];
        match known.contexts.iter().position(|name| name.eq_ignore_ascii_case(context)) {
            Some(chosen) => (known.default, known.pinned) = (chosen, true),
            None => {
                let names: Vec<&str> = known.contexts.iter().map(String::as_str).collect();
                let help = suggest(context, names.clone()).unwrap_or_else(|| listed(names));
                report.add(
                    Problem::error(
                        None,
                        format!("the modifier `{modifier}` has no context `{context}`"),
                    )
                    .help(help),
                );
            }
        }
    }

    /// The modifier that stands for Bowyer's modes, with the mode of each context.
    pub(crate) fn mode_modifier(&self) -> Option<(usize, Vec<Mode>)> {
        let candidates = self
            .modifiers
            .iter()
            .enumerate()
            .filter_map(|(index, modifier)| Some((index, modifier.modes()?)));
        candidates.min_by_key(|(_, modes)| !modes.contains(&Mode::Dark))
    }

    /// Every combination of contexts, the default first.
    pub(crate) fn choices(&self, report: &mut Report) -> Vec<Choice> {
        let mut all = vec![Vec::from_iter(self.modifiers.iter().map(|modifier| modifier.default))];
        for (index, modifier) in
            self.modifiers.iter().enumerate().filter(|(_, modifier)| !modifier.pinned)
        {
            if all.len() * modifier.contexts.len() > limits::COMBINATIONS {
                let message = format!(
                    "there are too many combinations of contexts: the limit is {}",
                    limits::COMBINATIONS
                );
                report.add(
                    Problem::error(None, message)
                        .help(format!("choose one context of `{}`", modifier.name)),
                );
                return Vec::new();
            }
            let so_far = all.clone();
            for context in
                (0..modifier.contexts.len()).filter(|&context| context != modifier.default)
            {
                all.extend(so_far.iter().cloned().map(|mut contexts| {
                    contexts[index] = context;
                    contexts
                }));
            }
        }
        let modes = self.mode_modifier();
        let mode = |contexts: &[usize]| {
            modes.as_ref().map_or(Mode::Light, |(index, modes)| modes[contexts[*index]])
        };
        all.into_iter().map(|contexts| Choice { mode: mode(&contexts), contexts }).collect()
    }

    pub(crate) fn documents(&self, choice: &Choice) -> impl Iterator<Item = &Rc<Document>> {
        self.steps.iter().flat_map(|step| match step {
            Step::Context(modifier, context, _) if choice.contexts[*modifier] != *context => {
                &[][..]
            }
            Step::Set(documents) | Step::Context(_, _, documents) => documents,
        })
    }
}
