//! Which documents merge in which order, and which are alternatives to each other.

mod choices;
mod figma;
mod files;
mod in_token;
pub(crate) mod modes;
mod resolver;
mod studio;

use std::rc::Rc;

use bowyer_tokens::Mode;
pub(crate) use choices::Choice;
use files::Part;
use modes::SaidModes;

use crate::read::{Document, Node, Origin, Sources};
use crate::report::Report;

pub(crate) type Documents = Vec<Rc<Document>>;

/// Gives the bytes of a file that a resolver refers to.
pub(crate) type Load<'a> = &'a dyn Fn(&str) -> std::io::Result<Vec<u8>>;

/// A file that has been parsed.
pub(crate) struct Root {
    pub(crate) node: Node,
    /// If it was found in a folder: which one, and its path from there.
    pub(crate) found: Option<(usize, String)>,
}

struct Step {
    origin: Origin,
    /// The modifier and the context that bring the documents, unless they always apply.
    context: Option<(usize, usize)>,
    documents: Documents,
}

#[derive(Clone, Debug)]
pub(crate) struct Modifier {
    pub(crate) name: String,
    pub(crate) contexts: Vec<String>,
    pub(crate) default: usize,
    /// The context for each of [`Mode::ALL`]. Empty unless it follows the mode.
    modes: Vec<Option<usize>>,
    is_pinned: bool,
    pub(crate) origin: Origin,
    /// The modifiers of one resolver or one list of themes are a family, and independent of each other.
    family: usize,
    /// If its contexts are values inside tokens: for each, the names of those that apply, in order.
    variants: Vec<Vec<Rc<str>>>,
    /// If its contexts are files or sets: their names.
    files: Vec<(Mode, String)>,
}

impl Modifier {
    pub(crate) fn follows_mode(&self) -> bool {
        !self.modes.is_empty()
    }

    /// The context that is this very mode.
    pub(crate) fn context_of(&self, mode: Mode) -> Option<usize> {
        *self.modes.get(mode as usize)?
    }
}

pub(crate) struct Plan {
    steps: Vec<Step>,
    pub(crate) modifiers: Vec<Modifier>,
    said: SaidModes,
    /// Of what is being read.
    origin: Origin,
    family: usize,
}

impl Plan {
    pub(crate) fn new(said: SaidModes) -> Self {
        let (steps, modifiers) = Default::default();
        Self { steps, modifiers, said, origin: Origin::BuiltIn, family: 0 }
    }

    /// Adds files, which all have one origin.
    pub(crate) fn read(
        &mut self,
        roots: &[Root],
        sources: &mut Sources,
        load: Load<'_>,
        report: &mut Report,
    ) {
        let Some(first) = roots.first() else { return };
        self.origin = first.node.at.origin;
        let rest = studio::read_folder(self, roots, sources, report);
        let is_figma = |root: &&Root| figma::mode_name(&root.node).is_some();
        let mut from_figma = Vec::from_iter(rest.iter().copied().filter(is_figma));
        let mut plain = Vec::new();
        for root in rest {
            let is_special = is_figma(&root) || resolver::is_resolver(&root.node);
            if !is_special && let Some(document) = studio::read_unless_sets(&root.node, report) {
                let (folder, name) = root.found.clone().unzip();
                let name = name.unwrap_or_else(|| sources.name(root.node.at).into());
                plain.push(Part { name, document, folder });
                continue;
            }
            // A folder's files have no order to keep.
            if root.found.is_none() {
                files::arrange(self, std::mem::take(&mut plain), false, report);
            }
            self.family += 1;
            match (is_special, is_figma(&root)) {
                (true, true) => figma::read(self, &std::mem::take(&mut from_figma), report),
                (true, false) => resolver::read(self, &root.node, sources, load, report),
                (false, _) => studio::read_sets(self, &root.node, report),
            }
        }
        files::arrange(self, plain, false, report);
        in_token::add_modifiers(self, report);
    }

    fn add_set(&mut self, documents: Documents) {
        self.steps.push(Step { origin: self.origin, context: None, documents });
    }

    /// Modifiers of one name are one modifier, unless each has its own names for the modes.
    /// Returns its index.
    fn add_modifier(
        &mut self,
        name: &str,
        contexts: Vec<(String, Documents)>,
        default: Option<usize>,
    ) -> usize {
        let names: Vec<String> = contexts.iter().map(|(name, _)| name.clone()).collect();
        let are_modes =
            |names: &[String]| self.said.assign(names, 0)[1..].iter().any(Option::is_some);
        let same = self.modifiers.iter().position(|known| {
            known.name == name
                && (known.contexts == names || !are_modes(&known.contexts) || !are_modes(&names))
        });
        let index = same.unwrap_or_else(|| {
            self.modifiers.push(Modifier {
                name: name.into(),
                default: default.unwrap_or_else(|| self.usual(&names)),
                contexts: names,
                modes: Vec::new(),
                is_pinned: false,
                origin: self.origin,
                family: self.family,
                variants: Vec::new(),
                files: Vec::new(),
            });
            self.modifiers.len() - 1
        });
        for (name, documents) in contexts {
            let known = &mut self.modifiers[index].contexts;
            let context = known.iter().position(|known| *known == name).unwrap_or_else(|| {
                known.push(name);
                known.len() - 1
            });
            self.steps.push(Step {
                origin: self.origin,
                context: Some((index, context)),
                documents,
            });
        }
        index
    }

    /// The default among contexts that have none: the plainest light one, else one with no mode.
    fn usual(&self, contexts: &[String]) -> usize {
        let rank = |&index: &usize| {
            let name = &contexts[index];
            match self.said.or_named(name) {
                Some(Mode::Light) if self.said.of(name).next().is_some() => (0, 0),
                Some(Mode::Light) => (1, modes::other_words(name).len()),
                None => (2, usize::from(!["default", "web"].contains(&&*name.to_lowercase()))),
                Some(_) => (3, 0),
            }
        };
        (0..contexts.len()).min_by_key(rank).unwrap_or(0)
    }

    /// A modifier's name that none has yet: `stem`, `stem-2` and so on.
    fn fresh_name(&self, stem: &str) -> String {
        let mut names =
            std::iter::once(stem.to_owned()).chain((2..).map(|count| format!("{stem}-{count}")));
        let is_free = |name: &String| self.modifiers.iter().all(|known| known.name != *name);
        names.find(is_free).unwrap_or_default()
    }

    /// The documents of one origin in a combination of contexts, in the order of merging.
    pub(crate) fn documents(
        &self,
        choice: &Choice,
        origin: Origin,
    ) -> impl Iterator<Item = &Document> + Clone {
        let applies = move |step: &&Step| {
            step.origin == origin
                && step.context.is_none_or(|(modifier, own)| choice.contexts[modifier] == own)
        };
        let chosen = self.modifiers.iter().zip(&choice.contexts);
        let variants =
            chosen.filter_map(|(modifier, &context)| modifier.variants.get(context)).flatten();
        self.steps.iter().filter(applies).flat_map(|step| &step.documents).flat_map(
            move |document| {
                let own = variants.clone().filter_map(|name| document.variants.get(name));
                std::iter::once(&**document).chain(own)
            },
        )
    }
}

/// Sorts the numbers below `count` into groups, so that any two that share a key are in one.
fn connected<K: Eq + std::hash::Hash>(
    count: usize,
    keys: impl Iterator<Item = (usize, K)>,
) -> Vec<Vec<usize>> {
    let (mut group_of, mut holders) = (Vec::from_iter(0..count), std::collections::HashMap::new());
    for (index, key) in keys {
        let (own, other) = (group_of[index], group_of[*holders.entry(key).or_insert(index)]);
        if own != other {
            let joining = group_of.iter_mut().filter(|group| **group == own.max(other));
            joining.for_each(|group| *group = own.min(other));
        }
    }
    let mut groups = vec![Vec::new(); count];
    group_of.iter().enumerate().for_each(|(index, &group)| groups[group].push(index));
    groups.retain(|group| !group.is_empty());
    groups
}
