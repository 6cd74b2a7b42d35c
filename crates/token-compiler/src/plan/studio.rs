//! Tokens Studio keeps sets, either as the top-level keys of one file or as a file each.

use std::collections::HashSet;
use std::rc::Rc;

use indexmap::IndexMap;

use super::{Documents, Plan, mode_named};
use crate::diagnostic::{Problem, Report, suggest};
use crate::read::{Document, Node, Sources};
use crate::reference::{self, Piece};

type Sets = IndexMap<String, Rc<Document>>;

/// Reads a file of sets, or else a plain file of tokens.
pub(super) fn read_file(plan: &mut Plan, root: &Node, report: &mut Report) {
    let (themes, metadata) = (
        root.get("$themes"),
        root.get("$metadata").filter(|metadata| metadata.get("tokenSetOrder").is_some()),
    );
    if themes.is_none() && metadata.is_none() {
        let mut findings = Report::default();
        findings.strict = report.strict;
        let document = Document::read(root, &mut findings);
        if !aliases_leave_out_the_top(&document) {
            report.absorb(findings);
            return plan.add_set(vec![document]);
        }
    }
    report.nonstandard(root.at, "a file of Tokens Studio sets");
    let sets =
        root.members().iter().filter(|set| !set.key.starts_with('$') && set.value.is_object());
    arrange(
        plan,
        sets.map(|set| (set.key.to_string(), Document::read(&set.value, report))).collect(),
        themes,
        metadata,
        report,
    );
}

/// Reads the sets that a `$themes.json` or `$metadata.json` among the files names, and returns the other files.
pub(super) fn read_folder<'a>(
    plan: &mut Plan,
    roots: &'a [Node],
    sources: &Sources,
    report: &mut Report,
) -> Vec<&'a Node> {
    let stem = |root: &Node| {
        format!("/{}", sources.name(root.at).replace('\\', "/").trim_end_matches(".json"))
    };
    let [themes, metadata] =
        ["/$themes", "/$metadata"].map(|name| roots.iter().find(|root| stem(root).ends_with(name)));
    let selected =
        themes.into_iter().flat_map(Node::items).filter_map(|theme| theme.get("selectedTokenSets"));
    let named: Vec<&str> =
        set_order(metadata).chain(selected.flat_map(Node::members).map(|set| &*set.key)).collect();

    let (mut sets, mut others) = (Sets::new(), Vec::new());
    for root in roots.iter().filter(|root| {
        ![themes, metadata].into_iter().flatten().any(|special| special.at == root.at)
    }) {
        match named
            .iter()
            .filter(|name| stem(root).ends_with(&format!("/{name}")))
            .max_by_key(|name| name.len())
        {
            Some(name) => drop(sets.insert((*name).into(), Document::read(root, report))),
            None => others.push(root),
        }
    }
    arrange(plan, sets, themes, metadata, report);
    others
}

fn set_order(metadata: Option<&Node>) -> impl Iterator<Item = &str> {
    metadata
        .and_then(|metadata| metadata.get("tokenSetOrder"))
        .into_iter()
        .flat_map(Node::items)
        .filter_map(Node::text)
}

/// Without `$themes` or `$metadata`, only the aliases tell that top-level keys are sets.
fn aliases_leave_out_the_top(document: &Document) -> bool {
    let whole: HashSet<&str> = document.tokens.iter().map(|token| &*token.path).collect();
    let inner: HashSet<&str> = document
        .tokens
        .iter()
        .filter_map(|token| token.path.get(token.names[0].len() + 1..))
        .collect();
    let mut lead = 0;
    for token in &document.tokens {
        token.value.walk(&mut |node| {
            for piece in reference::pieces(node.text().unwrap_or_default()) {
                if let Piece::Alias(path) = piece {
                    lead += if whole.contains(path) { -1 } else { i64::from(inner.contains(path)) };
                }
            }
            true
        });
    }
    lead > 0 && document.tokens.iter().all(|token| token.names.len() > 1)
}

fn arrange(
    plan: &mut Plan,
    mut sets: Sets,
    themes: Option<&Node>,
    metadata: Option<&Node>,
    report: &mut Report,
) {
    let order: Vec<&str> = set_order(metadata).collect();
    sets.sort_by_cached_key(|name, _| {
        order.iter().position(|listed| listed == name).unwrap_or(usize::MAX)
    });
    match themes.map(Node::items).filter(|themes| !themes.is_empty()) {
        Some(themes) => arrange_by_themes(plan, &sets, themes, report),
        None => arrange_by_names(plan, sets, report),
    }
}

fn arrange_by_themes(plan: &mut Plan, sets: &Sets, themes: &[Node], report: &mut Report) {
    let status = |theme: &Node, set: &str| {
        theme
            .get("selectedTokenSets")?
            .get(set)?
            .text()
            .map(String::from)
            .filter(|status| status != "disabled")
    };
    let with_status = |theme: &Node, wanted: &str| -> Documents {
        sets.iter()
            .filter(|(name, _)| status(theme, name).as_deref() == Some(wanted))
            .map(|(_, set)| set.clone())
            .collect()
    };
    let mut groups: IndexMap<&str, Vec<&Node>> = IndexMap::new();
    for theme in themes {
        groups
            .entry(theme.get("group").and_then(Node::text).unwrap_or("theme"))
            .or_default()
            .push(theme);
        for set in theme.get("selectedTokenSets").map_or(&[][..], Node::members) {
            if !sets.contains_key(&*set.key) && status(theme, &set.key).is_some() {
                let help = suggest(&set.key, sets.keys().map(String::as_str));
                report.add(
                    Problem::warning(
                        set.at,
                        format!("the set `{}` is not among the input", set.key),
                    )
                    .help(help),
                );
            }
        }
    }
    // A set that no theme names is kept, beneath the others, so that no token is lost.
    let unnamed =
        sets.iter().filter(|(name, _)| themes.iter().all(|theme| status(theme, name).is_none()));
    plan.add_set(unnamed.map(|(_, set)| set.clone()).collect());
    // Every group's sources go beneath every group's enabled sets.
    for wanted in ["source", "enabled"] {
        for (group, themes) in &groups {
            let name = |index: usize, theme: &Node| {
                theme.get("name").and_then(Node::text).map_or(index.to_string(), String::from)
            };
            plan.add_modifier(
                group,
                themes
                    .iter()
                    .enumerate()
                    .map(|(index, theme)| (name(index, theme), with_status(theme, wanted)))
                    .collect(),
                None,
            );
        }
    }
}

/// Sets that are named after modes are alternatives. The rest merge in order.
fn arrange_by_names(plan: &mut Plan, sets: Sets, report: &mut Report) {
    let modes: HashSet<_> = sets.keys().filter_map(|name| mode_named(name)).collect();
    let mut defined = HashSet::new();
    for (name, set) in sets {
        let Some(mode) = mode_named(&name).filter(|_| modes.len() > 1) else {
            if let Some(again) = set.tokens.iter().find(|token| defined.contains(&token.path)) {
                let message =
                    format!("the set `{name}` replaces `{}` of an earlier set", again.path);
                report.add(
                    Problem::warning(again.at, message)
                        .help("if the sets are alternatives, list them in `$themes`".to_owned()),
                );
            }
            defined.extend(set.tokens.iter().map(|token| token.path.clone()));
            plan.add_set(vec![set]);
            continue;
        };
        let present = bowyer_tokens::Mode::ALL.iter().filter(|known| modes.contains(known));
        let context = |&known: &bowyer_tokens::Mode| {
            (known.name().into(), Vec::from_iter((known == mode).then(|| set.clone())))
        };
        plan.add_modifier("theme", present.map(context).collect(), None);
    }
}
