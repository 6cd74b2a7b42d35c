//! Tokens Studio keeps sets, either as the top-level keys of one file or as a file each.

use std::rc::Rc;

use super::files::{self, Part};
use super::{Documents, Plan, Root, connected};
use crate::limits;
use crate::maps::{HashSet, IndexMap};
use crate::read::{Document, Json, Member, Node, Sources};
use crate::reference::{self, Piece};
use crate::report::{Problem, Report, suggest};

type Sets = IndexMap<String, Rc<Document>>;

fn themes_and_metadata(root: &Node) -> (Option<&Node>, Option<&Node>) {
    let metadata = root.get("$metadata").filter(|metadata| metadata.get("tokenSetOrder").is_some());
    (root.get("$themes"), metadata)
}

/// Reads a plain file of tokens. `None` if it is a file of sets.
pub(super) fn read_unless_sets(root: &Node, report: &mut Report) -> Option<Rc<Document>> {
    let (None, None) = themes_and_metadata(root) else { return None };
    let mut findings = report.fork();
    let document = Document::read(root, &mut findings);
    (!leaves_out_top_key(&document)).then(|| {
        report.absorb(findings);
        document
    })
}

pub(super) fn read_sets(plan: &mut Plan, root: &Node, report: &mut Report) {
    let (themes, metadata) = themes_and_metadata(root);
    report.nonstandard(root.at, "a file of Tokens Studio sets");
    let sets =
        root.members().iter().filter(|set| !set.key.starts_with('$') && set.value.is_object());
    // Some teams treat the sets as groups, and write their names in aliases.
    let whole = root.with(Json::Object(sets.clone().cloned().collect()));
    let are_groups = needs_top_key(&Document::read(&whole, &mut report.fork()));
    let content = |set: &Member| match are_groups {
        true => set.value.with(Json::Object([set.clone()].into())),
        false => set.value.clone(),
    };
    arrange(
        plan,
        sets.map(|set| (set.key.to_string(), Document::read(&content(set), report))).collect(),
        themes,
        metadata,
        report,
    );
}

/// Reads the sets that a `$themes.json` or `$metadata.json` among the files names, and returns the other files.
pub(super) fn read_folder<'a>(
    plan: &mut Plan,
    roots: &'a [Root],
    sources: &Sources,
    report: &mut Report,
) -> Vec<&'a Root> {
    let stem = |root: &Node| {
        format!("/{}", sources.name(root.at).replace('\\', "/").trim_end_matches(".json"))
    };
    let is_special = |root: &Node, name: &str| stem(root).ends_with(name);
    let [themes, metadata] = ["/$themes", "/$metadata"]
        .map(|name| roots.iter().map(|root| &root.node).find(|root| is_special(root, name)));
    let selected =
        themes.into_iter().flat_map(Node::items).filter_map(|theme| theme.get("selectedTokenSets"));
    let named: HashSet<&str> =
        set_order(metadata).chain(selected.flat_map(Node::members).map(|set| &*set.key)).collect();

    let (mut sets, mut others) = (Sets::default(), Vec::new());
    for root in roots {
        if [themes, metadata].into_iter().flatten().any(|special| special.at == root.node.at) {
            continue;
        }
        let stem = stem(&root.node);
        let name = stem.match_indices('/').find_map(|(at, _)| named.get(&stem[at + 1..]));
        match name.filter(|&&name| !sets.contains_key(name)) {
            Some(&name) => drop(sets.insert(name.into(), Document::read(&root.node, report))),
            None => others.push(root),
        }
    }
    plan.family += 1;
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

/// Whether most aliases leave out the top-level key, as they do that of a set.
fn leaves_out_top_key(document: &Document) -> bool {
    let (whole, others) = aliases(document);
    if others.len() <= whole.len() || document.tokens.iter().any(|token| token.names.len() < 2) {
        return false;
    }
    count_inner(document, &others) > whole.len()
}

/// Whether most aliases need the top-level key.
fn needs_top_key(document: &Document) -> bool {
    let (whole, others) = aliases(document);
    whole.len() > count_inner(document, &[&whole[..], &others].concat())
}

/// The aliases that are a token's whole path, and the others.
fn aliases(document: &Document) -> (Vec<&str>, Vec<&str>) {
    let paths: HashSet<&str> = document.tokens.iter().map(|token| &*token.path).collect();
    let (mut whole, mut others) = (Vec::new(), Vec::new());
    for token in &document.tokens {
        token.value.walk(&mut |node| {
            for piece in reference::pieces(node.text().unwrap_or_default()) {
                if let Piece::Alias(path) = piece {
                    if paths.contains(path) { &mut whole } else { &mut others }.push(path);
                }
            }
            true
        });
    }
    (whole, others)
}

/// How many of the aliases are a token's path without its top-level key.
fn count_inner(document: &Document, aliases: &[&str]) -> usize {
    let inner: HashSet<&str> = document
        .tokens
        .iter()
        .filter_map(|token| token.path.get(token.names[0].len() + 1..))
        .collect();
    aliases.iter().filter(|alias| inner.contains(*alias)).count()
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
        Some(themes) if themes.len() > limits::FILES => {
            let message = format!("there are too many themes: the limit is {}", limits::FILES);
            report.add(Problem::error(None, message));
        }
        Some(themes) => arrange_by_themes(plan, &sets, themes, report),
        None => {
            let part = |(name, document)| Part { name, document, folder: None };
            files::arrange(plan, sets.into_iter().map(part).collect(), true, report);
        }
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
    let (mut groups, mut ungrouped) = (IndexMap::<String, Vec<&Node>>::default(), Vec::new());
    for theme in themes {
        match theme.get("group").and_then(Node::text).filter(|group| !group.is_empty()) {
            Some(group) => groups.entry(group.into()).or_default().push(theme),
            None => ungrouped.push(theme),
        }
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
    let enabled = Vec::from_iter(ungrouped.iter().map(|theme| with_status(theme, "enabled")));
    let (bases, mut rivals): (Vec<_>, Vec<_>) = (rivals(plan, &ungrouped, &enabled).into_iter())
        .partition(|themes| themes.len() == 1 && ungrouped.len() > 1);
    let is_mode = |theme: &&Node| plan.said.or_named(name_of(theme)).is_some();
    rivals.sort_by_key(|themes| !themes.iter().any(is_mode));
    for (position, themes) in rivals.into_iter().enumerate() {
        let name = if position == 0 { "theme".into() } else { format!("theme-{}", position + 1) };
        groups.entry(name).or_default().extend(themes);
    }
    // Every group's sources go beneath every group's enabled sets.
    for wanted in ["source", "enabled"] {
        plan.add_set(bases.iter().flat_map(|base| with_status(base[0], wanted)).collect());
        for (group, themes) in &groups {
            let mut contexts: IndexMap<String, Documents> = IndexMap::default();
            for (index, theme) in themes.iter().enumerate() {
                let name = match name_of(theme) {
                    "" => index.to_string(),
                    name if contexts.contains_key(name) => format!("{name} {}", index + 1),
                    name => name.into(),
                };
                contexts.insert(name, with_status(theme, wanted));
            }
            plan.add_modifier(group, contexts.into_iter().collect(), None);
        }
    }
}

fn name_of(theme: &Node) -> &str {
    theme.get("name").and_then(Node::text).unwrap_or_default()
}

/// Themes with no group are alternatives if they define the same tokens, or are both modes.
fn rivals<'a>(plan: &Plan, themes: &[&'a Node], enabled: &[Documents]) -> Vec<Vec<&'a Node>> {
    let keys = enabled.iter().enumerate().flat_map(|(index, sets)| {
        let paths = sets.iter().flat_map(|set| &set.tokens).map(|token| Some(&*token.path));
        // One that enables nothing is a choice among its sources.
        let is_choice = sets.is_empty() || plan.said.or_named(name_of(themes[index])).is_some();
        paths.chain(is_choice.then_some(None)).map(move |key| (index, key))
    });
    let groups = connected(themes.len(), keys).into_iter();
    groups.map(|group| group.into_iter().map(|index| themes[index]).collect()).collect()
}
