//! Values for other modes that are kept inside a token, such as `darkValue`.

use std::rc::Rc;

use super::{Definition, Member, Node, Origin};
use crate::plan::modes;

/// The fields that hold variants, beside those in `$extensions`.
pub(super) const FIELDS: &[&str] = &["darkValue", "$darkValue", "$modes", "modes", "sets"];

/// Whether a node is nothing but variants, as Spectrum writes a token.
pub(super) fn only_variants(node: &Node) -> Option<&[Member]> {
    let sets = node.get("sets")?.members();
    let is_known = |set: &Member| modes::named(&set.key).is_some() || &*set.key == "desktop";
    let has_value = |set: &Member| set.value.get("value").or(set.value.get("sets")).is_some();
    (sets.iter().any(is_known) && sets.iter().all(has_value)).then_some(sets)
}

/// A value written as `{ "default": …, "dark": … }`.
fn by_mode(value: &Node) -> Option<&[Member]> {
    let has_default = value.get("default").or(value.get("light")).is_some();
    (has_default && value.get("dark").is_some()).then(|| value.members())
}

/// The one among variants that stands for the token where no mode is chosen.
pub(super) fn usual(variants: &[Member]) -> Option<&Node> {
    let named = |name: &&str| variants.iter().find(|variant| &*variant.key == *name);
    Some(&["default", "light", "desktop"].iter().find_map(named).or(variants.first())?.value)
}

/// A vendor's own extension that seems to hold values for modes.
pub(super) fn of_vendor(token: &Node) -> Option<&Member> {
    token.get("$extensions")?.members().iter().find(|extension| {
        let last_word = extension.key.rsplit_once('.').map_or("", |(_, word)| word);
        (extension.key.ends_with("overrides") || ["modes", "mode", "themes"].contains(&last_word))
            && extension.value.members().iter().any(|each| modes::named(&each.key).is_some())
    })
}

/// Takes the variants out of a token, each with its context's name.
pub(super) fn split(token: &mut Definition) -> Vec<(Rc<str>, Definition)> {
    let node = token.node.clone();
    let in_value = by_mode(&token.value).map(<[Member]>::to_vec).unwrap_or_default();
    if let Some(value) = usual(&in_value) {
        token.value = value.clone();
    }
    let maps = [node.extension("mode"), node.extension("modes")]
        .into_iter()
        .chain(["$modes", "modes", "sets"].map(|field| node.get(field)));
    // What a vendor means is a guess, and is worth one only where a whole system is read.
    let guessed = of_vendor(&node).filter(|_| token.at.origin == Origin::Team);
    let guessed = guessed.iter().flat_map(|extension| extension.value.members());
    let members = maps
        .flatten()
        .flat_map(Node::members)
        .chain(in_value.iter().filter(|member| &*member.key != "default"))
        .chain(guessed.filter(|member| modes::is_only_a_mode(&member.key)));
    let dark = node.get("darkValue").or(node.get("$darkValue")).map(|value| ("dark".into(), value));
    let all = members.map(|member| (member.key.clone(), &member.value)).chain(dark);
    all.map(|(name, written)| (name, variant(token, written))).collect()
}

fn variant(token: &Definition, written: &Node) -> Definition {
    let legacy = written.get("value").filter(|_| written.get("unit").is_none());
    let is_only_alpha = written.members().len() == 1 && written.get("alpha").is_some();
    match written.get("$value").or(legacy).or(is_only_alpha.then_some(&token.value)) {
        Some(value) => {
            let alpha = written.members().iter().filter(|member| &*member.key == "alpha");
            Definition { value: value.clone(), node: token.node.overlaid(alpha), ..token.clone() }
        }
        None => Definition { value: written.clone(), ..token.clone() },
    }
}
