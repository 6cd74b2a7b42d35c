//! Makes modifiers of the contexts that tokens name themselves.

use std::rc::Rc;

use bowyer_tokens::Mode;

use super::{Plan, connected, modes};
use crate::limits;
use crate::maps::IndexSet;
use crate::report::{Problem, Report};

/// Contexts that one token names are alternatives to each other, and so are all modes.
pub(super) fn add_modifiers(plan: &mut Plan, report: &mut Report) {
    let steps = plan.steps.iter().filter(|step| step.origin == plan.origin);
    let variants = steps.flat_map(|step| &step.documents).flat_map(|each| &each.variants);
    let names: IndexSet<Rc<str>> = variants.clone().map(|(name, _)| name.clone()).collect();
    if names.len() > limits::COMBINATIONS {
        let limit = limits::COMBINATIONS;
        let message = format!("the tokens name too many modes: the limit is {limit}");
        return report.add(Problem::error(None, message));
    }
    let holders = variants.flat_map(|(name, variant)| {
        let index = names.get_index_of(name).unwrap_or_default();
        variant.tokens.iter().map(move |token| (index, Some(token.at)))
    });
    let modal = (0..names.len()).filter(|&index| plan.said.or_named(&names[index]).is_some());
    for group in connected(names.len(), holders.chain(modal.map(|index| (index, None)))) {
        let mut contexts = Vec::from_iter(group.iter().map(|&index| names[index].clone()));
        let mode_of = |name: &str| plan.said.or_named(name);
        let has_modes = contexts.iter().any(|name| mode_of(name).is_some());
        let is_usual = |name: &Rc<str>| {
            &**name == "default"
                || mode_of(name) == Some(Mode::Light) && modes::other_words(name).is_empty()
        };
        if !contexts.iter().any(is_usual) {
            contexts.insert(0, if has_modes { "light" } else { "default" }.into());
        }
        // `dark-dimmed` lists only what it changes of `dark`.
        let layers = |name: &Rc<str>| {
            let is_beneath = |other: &&Rc<str>| {
                *other != name
                    && modes::is_only_a_mode(other)
                    && mode_of(other) == Some(Mode::Dark)
                    && mode_of(name).is_some_and(Mode::is_dark)
            };
            contexts.iter().filter(is_beneath).chain([name]).cloned().collect()
        };
        let layers = contexts.iter().map(layers).collect();
        let contexts = contexts.iter().map(|name| (name.to_string(), Vec::new())).collect();
        plan.family += 1;
        let index = plan.add_modifier(&plan.fresh_name("mode"), contexts, None);
        plan.modifiers[index].variants = layers;
    }
}
