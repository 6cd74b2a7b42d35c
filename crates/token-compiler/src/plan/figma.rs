//! Figma exports a file for each mode of each collection of variables.

use std::collections::HashSet;

use super::{Documents, Plan};
use crate::diagnostic::Report;
use crate::read::{Document, Node};

pub(super) fn mode_name(root: &Node) -> Option<&str> {
    root.extension("com.figma.modeName")?.text()
}

/// The files do not name their collection, but its modes define the same tokens.
pub(super) fn read(plan: &mut Plan, roots: &[&Node], report: &mut Report) {
    let mut collections: Vec<Vec<(String, Documents)>> = Vec::new();
    for root in roots {
        let (name, document) = (mode_name(root).unwrap_or_default(), Document::read(root, report));
        let paths: HashSet<&str> = document.tokens.iter().map(|token| &*token.path).collect();
        let shares = |modes: &&mut Vec<(String, Documents)>| {
            modes[0].1[0].tokens.iter().any(|token| paths.contains(&*token.path))
        };
        match collections.iter_mut().find(shares) {
            Some(modes) => match modes.iter_mut().find(|(known, _)| known == name) {
                Some((_, documents)) => documents.push(document),
                None => modes.push((name.into(), vec![document])),
            },
            None => collections.push(vec![(name.into(), vec![document])]),
        }
    }
    for mut modes in collections {
        if modes.len() == 1 {
            plan.add_set(modes.remove(0).1);
            continue;
        }
        let same_modes = plan
            .modifiers
            .iter()
            .find(|known| modes.iter().all(|(name, _)| known.contexts.contains(name)));
        let fresh = if plan.modifiers.is_empty() {
            "mode".into()
        } else {
            format!("mode-{}", plan.modifiers.len() + 1)
        };
        plan.add_modifier(&same_modes.map_or(fresh, |known| known.name.clone()), modes, None);
    }
}
