//! Lays documents over each other, and applies `$extends`.

use std::rc::Rc;

use crate::maps::{HashMap, HashSet, IndexMap};
use crate::read::{Definition, Document, Group, Node, deprecation};
use crate::report::{Problem, Report, suggest};
use crate::types::Type;
use crate::{limits, reference};

#[derive(Default)]
pub(crate) struct Merged {
    pub(crate) tokens: IndexMap<Rc<str>, Rc<Definition>>,
    pub(crate) groups: IndexMap<String, Group>,
    shared_names: HashSet<String>,
}

/// Where a name that is written in a value leads.
pub(crate) struct Target<'a> {
    pub(crate) token: usize,
    /// The rest of the name, which is a part of that token's value.
    pub(crate) part: Option<&'a str>,
}

impl Merged {
    pub(crate) fn new<'a>(
        documents: impl Iterator<Item = &'a Document>,
        budget: &mut usize,
        report: &mut Report,
    ) -> Self {
        let mut merged = Self::default();
        for document in documents {
            merged
                .tokens
                .extend(document.tokens.iter().map(|token| (token.path.clone(), token.clone())));
            merged.shared_names.extend(document.shared_names.iter().cloned());
            for group in &document.groups {
                let path = group.names.join(".");
                *budget = budget.saturating_sub(
                    path.len() + size_of_val(&group.names[..]) + size_of::<Group>(),
                );
                let known = merged.groups.entry(path).or_insert_with(|| group.clone());
                *known = Group {
                    kind: group.kind.or(known.kind),
                    extends: group.extends.clone().or(known.extends.take()),
                    node: if says_something(&group.node) { &group.node } else { &known.node }
                        .clone(),
                    names: group.names.clone(),
                };
            }
        }
        for _ in 0..limits::NESTING {
            if !merged.take_pointers_to_groups_as_extends() {
                break;
            }
        }
        let mut finished = HashMap::default();
        let extending: Vec<String> = merged
            .groups
            .iter()
            .filter(|(_, group)| group.extends.is_some())
            .map(|(path, _)| path.clone())
            .collect();
        // Each extension reads every token and every other extension.
        let work = extending.len() * (merged.tokens.len() + extending.len());
        *budget = budget.saturating_sub(work);
        for path in extending.iter().take_while(|_| *budget > 0) {
            merged.extend(path, &extending, &mut Vec::new(), &mut finished, report);
        }
        merged
    }

    pub(crate) fn find<'a>(&self, name: &'a str) -> Option<Target<'a>> {
        let exact = |path: &str| self.tokens.get_index_of(path);
        let whole = exact(name)
            .or_else(|| exact(name.strip_suffix(".value").or(name.strip_suffix(".$value"))?))
            .or_else(|| exact(&format!("{name}.$root")));
        whole.map(|token| Target { token, part: None }).or_else(|| {
            let (owner, part) = name.rsplit_once('.')?;
            let token = exact(owner).or_else(|| exact(owner.strip_suffix(".value")?))?;
            Some(Target { token, part: Some(part) })
        })
    }

    pub(crate) fn is_also_a_group(&self, path: &str) -> bool {
        self.groups.contains_key(path) || self.shared_names.contains(path)
    }

    /// The type of the nearest group around a token, in its own file or else in any.
    pub(crate) fn group_type(&self, token: &Definition) -> Option<Type> {
        token.group_type.or_else(|| nearest_type(&self.groups, &token.path))
    }

    /// `{ "$ref": … }` looks like a token until its target is known. Says whether it found any.
    fn take_pointers_to_groups_as_extends(&mut self) -> bool {
        let is_extension = |token: &&Rc<Definition>| {
            let target = token.node.get("$ref").and_then(group_path);
            target.is_some_and(|target| {
                self.groups.contains_key(&target) && !self.tokens.contains_key(&*target)
            })
        };
        let extensions: Vec<Rc<Definition>> =
            self.tokens.values().filter(is_extension).cloned().collect();
        for token in &extensions {
            let group = Group {
                names: token.names.clone(),
                kind: token.own_type,
                extends: token.node.get("$ref").cloned(),
                node: token.node.clone(),
            };
            self.groups.insert(token.path.to_string(), group);
        }
        if !extensions.is_empty() {
            self.tokens.retain(|path, token| {
                self.groups.get(&**path).is_none_or(|group| group.node.at != token.node.at)
            });
        }
        !extensions.is_empty()
    }

    fn extend(
        &mut self,
        path: &str,
        extending: &[String],
        trail: &mut Vec<String>,
        finished: &mut HashMap<String, bool>,
        report: &mut Report,
    ) {
        let Group { names, extends: Some(extends), .. } = self.groups[path].clone() else { return };
        let mut fail = |message: String, help: Option<String>| {
            report.structural(Problem::error(extends.at, message).help(help));
        };
        let source = group_path(&extends).unwrap_or_default();
        match finished.insert(path.into(), false) {
            Some(true) => {}
            Some(false) => {
                return fail(
                    format!(
                        "these groups extend each other in a cycle: {} → {path}",
                        trail.join(" → ")
                    ),
                    None,
                );
            }
            None if trail.len() > limits::NESTING => fail(
                format!("`$extends` goes too deep: the limit is {} levels", limits::NESTING),
                None,
            ),
            None if is_within(&source, path) || is_within(path, &source) => {
                fail(format!("`{path}` cannot extend `{source}`: that is a cycle"), None);
            }
            None => {
                trail.push(path.into());
                for other in extending.iter().filter(|other| {
                    is_within(other, &source)
                        || is_within(&source, other)
                        || *other != path && is_within(other, path)
                }) {
                    self.extend(other, extending, trail, finished, report);
                }
                trail.pop();
                if let Err(problem) = self.copy(&source, &names, &extends, report) {
                    report.structural(problem);
                }
            }
        }
        finished.insert(path.into(), true);
    }

    fn copy(
        &mut self,
        source: &str,
        into: &[Rc<str>],
        extends: &Node,
        report: &mut Report,
    ) -> Result<(), Problem> {
        let inside = self
            .tokens
            .values()
            .filter(|token| token.path.len() > source.len() && is_within(&token.path, source));
        let inherited: Vec<Rc<Definition>> = inside.cloned().collect();
        if inherited.is_empty() && !self.groups.contains_key(source) {
            let help = suggest(source, self.groups.keys().map(String::as_str));
            return Err(Problem::error(
                extends.at,
                format!("there is no group `{source}` to extend"),
            )
            .help(help));
        }
        if self.tokens.len() + inherited.len() > limits::TOKENS
            || self.groups.len() > limits::TOKENS
        {
            return Err(Problem::error(
                None,
                format!("`$extends` makes too many tokens: the limit is {}", limits::TOKENS),
            ));
        }
        let depth =
            self.groups.get(source).map_or(source.split('.').count(), |group| group.names.len());
        let moved = |names: &[Rc<str>]| {
            Vec::from_iter(into.iter().chain(names.iter().skip(depth)).cloned())
        };
        let groups = self.groups.iter().filter(|(path, _)| is_within(path, source));
        for group in Vec::from_iter(groups.map(|(_, group)| Group {
            names: moved(&group.names),
            extends: None,
            ..group.clone()
        })) {
            let kind = group.kind;
            let own = self.groups.entry(group.names.join(".")).or_insert(group);
            own.kind = own.kind.or(kind);
        }
        // An inherited type is nearer than one further out in the token's own file.
        let target = into.join(".");
        for token in self.tokens.values_mut().filter(|token| is_within(&token.path, &target)) {
            let kind = nearest_type(&self.groups, &token.path).or(token.group_type);
            Rc::make_mut(token).group_type = kind;
        }
        // What the group says of its deprecation outweighs what the extended group says.
        let deprecated = self.groups.get(&target).and_then(|group| deprecation(&group.node));
        for token in inherited {
            let names = moved(&token.names);
            let path: Rc<str> = names.join(".").into();
            if !report.has_room_for_name(path.len() + size_of_val(&names[..])) {
                break;
            }
            let deprecated = deprecation(&token.node).or(deprecated.clone());
            let copy = Definition {
                path: path.clone(),
                names,
                group_type: self.group_type(&token),
                deprecated: deprecated.unwrap_or(token.deprecated.clone()),
                ..Definition::clone(&token)
            };
            self.tokens.entry(path).or_insert(copy.into());
        }
        Ok(())
    }
}

fn nearest_type(groups: &IndexMap<String, Group>, path: &str) -> Option<Type> {
    path.rmatch_indices('.').find_map(|(end, _)| groups.get(&path[..end])?.kind)
}

fn says_something(group: &Node) -> bool {
    ["$description", "$extensions", "$deprecated"].iter().any(|field| group.get(field).is_some())
}

pub(crate) fn is_within(path: &str, group: &str) -> bool {
    path.strip_prefix(group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

fn group_path(extends: &Node) -> Option<String> {
    let text = extends.get("$ref").unwrap_or(extends).text()?;
    Some(match text.strip_prefix('#') {
        Some(pointer) => reference::pointer_steps(pointer).join("."),
        None => reference::whole_alias(text).unwrap_or(text).into(),
    })
}
