//! DTCG resolver files: sets and modifiers, inline or in other files.

use std::path::Path;
use std::rc::Rc;

use super::{Documents, Load, Plan};
use crate::maps::{HashMap, HashSet};
use crate::read::{Document, Node, Sources, Span};
use crate::report::{Problem, Report, suggest};
use crate::{limits, reference};

pub(super) fn is_resolver(root: &Node) -> bool {
    root.get("resolutionOrder").is_some_and(|order| !order.is_object())
        || root.get("version").and_then(Node::text).is_some()
            && root.get("modifiers").or(root.get("sets")).is_some()
}

pub(super) fn read(
    plan: &mut Plan,
    root: &Node,
    sources: &mut Sources,
    load: Load<'_>,
    report: &mut Report,
) {
    let files = HashMap::from_iter([(sources.name(root.at).to_owned(), Some(root.clone()))]);
    let mut resolver =
        Resolver { sources, load, report, files, documents: HashMap::default(), visits: 0 };
    if root.get("version").and_then(Node::text) != Some("2025.10") {
        resolver.report.nonstandard(
            root.get("version").unwrap_or(root).at,
            "a resolver whose `version` is not \"2025.10\"",
        );
    }
    let order = root.get("resolutionOrder").map_or(&[][..], Node::items);
    if order.is_empty() {
        resolver.report.add(Problem::error(
            root.at,
            "a resolver needs a `resolutionOrder` that lists its sets and modifiers",
        ));
    }
    let mut inline_names = HashSet::default();
    for entry in order {
        let own_name = entry.get("name").and_then(Node::text);
        if entry.get("$ref").is_none()
            && (entry.get("type").and_then(Node::text)
                != Some(if entry.get("contexts").is_some() { "modifier" } else { "set" })
                || own_name.is_none_or(|name| !inline_names.insert(name)))
        {
            resolver.report.nonstandard(
                entry.at,
                "an inline set or modifier without its `type` and a `name` of its own",
            );
        }
        let pointed_name = entry
            .get("$ref")
            .and_then(Node::text)
            .and_then(|target| reference::pointer_steps(target.split_once('#')?.1).pop());
        let name = own_name.map(String::from).or(pointed_name).unwrap_or("theme".into());
        match resolver.follow(entry, 0) {
            Some(modifier) if modifier.get("contexts").is_some() => {
                resolver.modifier(plan, &name, &modifier);
            }
            Some(set) => plan.add_set(resolver.documents(&set, 0)),
            None => {}
        }
    }
}

struct Resolver<'a> {
    sources: &'a mut Sources,
    load: Load<'a>,
    report: &'a mut Report,
    files: HashMap<String, Option<Node>>,
    documents: HashMap<(Span, Option<Span>), Rc<Document>>,
    visits: usize,
}

impl Resolver<'_> {
    fn modifier(&mut self, plan: &mut Plan, name: &str, modifier: &Node) {
        let listed = modifier.get("contexts").map_or(&[][..], Node::members);
        match listed.len() {
            0 => {
                return self.report.add(Problem::error(
                    modifier.at,
                    format!("the modifier `{name}` has no contexts"),
                ));
            }
            count if count > 16 * limits::COMBINATIONS => {
                return self.report.add(Problem::error(
                    modifier.at,
                    format!("the modifier `{name}` has too many contexts"),
                ));
            }
            _ => {}
        }
        let default = modifier.get("default").and_then(|default| {
            let found = listed.iter().position(|context| Some(&*context.key) == default.text());
            if found.is_none() {
                let help = suggest(
                    default.text().unwrap_or_default(),
                    listed.iter().map(|context| &*context.key),
                );
                self.report.add(
                    Problem::error(
                        default.at,
                        format!("the default of `{name}` is not one of its contexts"),
                    )
                    .help(help),
                );
            }
            found
        });
        for context in listed.iter().filter(|context| !context.value.is_array()) {
            self.report.nonstandard(context.at, "a context that is not a list of sources");
        }
        if listed.len() == 1 {
            self.report.nonstandard(modifier.at, "a modifier with only one context");
        }
        plan.add_modifier(
            name,
            listed
                .iter()
                .map(|context| (context.key.to_string(), self.documents(&context.value, 0)))
                .collect(),
            default,
        );
    }

    /// The documents of a set, a list of sources, or one source.
    fn documents(&mut self, node: &Node, depth: usize) -> Documents {
        let Some(target) = self.follow(node, depth) else { return Vec::new() };
        if target.get("contexts").is_some_and(|contexts| {
            contexts.members().iter().any(|context| context.value.is_array())
        }) {
            self.report
                .add(Problem::error(node.at, "only `resolutionOrder` may refer to a modifier"));
            return Vec::new();
        }
        match Some(&target)
            .filter(|list| list.is_array())
            .or(target.get("sources").filter(|list| list.is_array()))
        {
            Some(list) => {
                list.items().iter().flat_map(|source| self.documents(source, depth + 1)).collect()
            }
            None => {
                let key = (target.at, (node.members().len() > 1).then_some(node.at));
                vec![
                    self.documents
                        .entry(key)
                        .or_insert_with(|| Document::read(&target, self.report))
                        .clone(),
                ]
            }
        }
    }

    /// What a `$ref` stands for, with the keys beside it laid on top.
    fn follow(&mut self, node: &Node, depth: usize) -> Option<Node> {
        let Some(pointer) = node.get("$ref") else { return Some(node.clone()) };
        self.visits += 1;
        let found = if depth > limits::NESTING || self.visits > 100 * limits::FILES {
            self.visits = usize::MAX / 2;
            Err("these references run in a circle, or multiply without end".into())
        } else {
            self.look_up(pointer)
        };
        let target = found
            .map_err(|message| self.report.add(Problem::error(pointer.at, message)))
            .ok()??;
        let target = self.follow(&target, depth + 1)?;
        let beside = node.members().iter().filter(|member| &*member.key != "$ref");
        Some(if target.is_object() { target.overlaid(beside) } else { target })
    }

    /// `None` if the file's own problem has been reported.
    fn look_up(&mut self, pointer: &Node) -> Result<Option<Node>, String> {
        let target = pointer.text().ok_or("a `$ref` must be text")?;
        let (file, fragment) = target.split_once('#').unwrap_or((target, ""));
        let file = reference::percent_decoded(file);
        if reference::is_remote(&file) {
            return Err(format!(
                "`{target}` is not a local file, and `$ref` never uses the network"
            ));
        }
        let here = self.sources.name(pointer.at);
        let name = match file.is_empty() {
            true => here.to_owned(),
            false => Path::new(here)
                .with_file_name(file.trim_start_matches("./"))
                .to_string_lossy()
                .into_owned(),
        };
        if !self.files.contains_key(&name) {
            let bytes =
                (self.load)(&name).map_err(|error| format!("cannot read {name}: {error}"))?;
            let root = self.sources.parse(&name, &bytes, pointer.at.origin, self.report);
            self.files.insert(name.clone(), root);
        }
        let Some(root) = &self.files[&name] else { return Ok(None) };
        let steps = reference::pointer_steps(fragment);
        if steps.first().is_some_and(|first| first == "resolutionOrder") {
            return Err("nothing may refer into `resolutionOrder`".into());
        }
        let found = steps.iter().try_fold(root, |node, step| node.child(step));
        found.cloned().map(Some).ok_or_else(|| format!("`{target}` points at nothing"))
    }
}
