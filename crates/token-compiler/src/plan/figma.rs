//! Figma exports a file for each mode of each collection of variables.

use std::rc::Rc;

use super::files::{Part, tell_replacements};
use super::{Plan, Root};
use crate::maps::{HashMap, HashSet};
use crate::read::{Definition, Document, Json, Node};
use crate::reference;
use crate::report::Report;
use crate::types::Type;

pub(super) fn mode_name(root: &Node) -> Option<&str> {
    root.extension("com.figma.modeName")?.text()
}

pub(super) fn read(plan: &mut Plan, roots: &[&Root], report: &mut Report) {
    let documents = Vec::from_iter(roots.iter().map(|root| Document::read(&root.node, report)));
    let tokens = documents.iter().flat_map(|document| &document.tokens);
    let variables: Variables<'_> = tokens.map(|token| (&*token.path, &**token)).collect();

    let mut collections: Vec<Vec<Part>> = Vec::new();
    for (root, document) in roots.iter().zip(&documents) {
        let tokens = document.tokens.iter().map(|token| linked(token, &variables)).collect();
        let document = Rc::new(Document { tokens, ..Document::clone(document) });
        let name = mode_name(&root.node).unwrap_or_default();
        let own = identities(&document);
        let belongs = |modes: &&mut Vec<Part>| {
            let theirs = identities(&modes[0].document);
            modes.iter().all(|mode| mode.name != name)
                && 2 * own.intersection(&theirs).count() > own.len().max(theirs.len())
        };
        let collection = collections.iter_mut().find(belongs);
        let mode = Part { name: name.into(), document, folder: Some(0) };
        match collection {
            Some(modes) => modes.push(mode),
            None => collections.push(vec![mode]),
        }
    }
    tell_replacements(&Vec::from_iter(collections.iter().map(|modes| &modes[0])), false, report);
    for modes in collections {
        let mut modes =
            Vec::from_iter(modes.into_iter().map(|mode| (mode.name, vec![mode.document])));
        if modes.len() == 1 {
            plan.add_set(modes.remove(0).1);
            continue;
        }
        // Two collections of light and dark switch together, but two of `Mode 1` and `Mode 2` do not.
        let is_numbered = modes.iter().all(|(name, _)| name.starts_with("Mode "));
        let same_modes = plan.modifiers.iter().find(|known| {
            !is_numbered && modes.iter().all(|(name, _)| known.contexts.contains(name))
        });
        let name = same_modes.map_or_else(|| plan.fresh_name("mode"), |known| known.name.clone());
        plan.family += 1;
        plan.add_modifier(&name, modes, None);
    }
}

type Variables<'a> = HashMap<&'a str, &'a Definition>;

/// The files do not name their collection, but its modes define the same variables.
fn identities(document: &Document) -> HashSet<Rc<str>> {
    let identity = |token: &Rc<Definition>| match token.node.extension("com.figma.variableId") {
        Some(Node { json: Json::Text(id), .. }) => id.clone(),
        _ => token.path.clone(),
    };
    document.tokens.iter().map(identity).collect()
}

/// A variable with its alias into another collection restored, which Figma writes out as a value.
fn linked(token: &Rc<Definition>, variables: &Variables<'_>) -> Rc<Definition> {
    let data = token.node.extension("com.figma.aliasData");
    let name = data.and_then(|data| data.get("targetVariableName")?.text()).unwrap_or_default();
    let paths = [name.replace('/', "."), name.replace('.', "-").replace('/', ".")];
    let target = paths.iter().find_map(|path| variables.get(&**path));
    if let Some(target) = target.filter(|target| target.path != token.path) {
        let alias = format!("{{{}}}", target.path);
        if reference::whole_alias(&alias) == Some(&target.path) {
            // A percentage must be divided only once.
            let own_type = token.own_type.filter(|_| token.own_type != target.own_type);
            let value = token.value.with(Json::Text(alias.into()));
            return Definition { value, own_type, ..Definition::clone(token) }.into();
        }
    }
    let alias = token.value.text().and_then(reference::whole_alias);
    if token.own_type == Some(Type::Text) && alias.is_none_or(|path| !variables.contains_key(path))
    {
        return Definition { is_verbatim: true, ..Definition::clone(token) }.into();
    }
    token.clone()
}
