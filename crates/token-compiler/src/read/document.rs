//! Finds the tokens and groups in a tree of JSON, in any dialect.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{Json, Member, Node, Origin, Span, variants};
use crate::limits;
use crate::maps::{HashSet, IndexMap};
use crate::report::{Problem, Report, suggest};
use crate::types::Type;

/// A token as it was written.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) path: Rc<str>,
    pub(crate) names: Vec<Rc<str>>,
    /// Where its name is.
    pub(crate) at: Span,
    pub(crate) node: Node,
    pub(crate) value: Node,
    pub(crate) own_type: Option<Type>,
    pub(crate) group_type: Option<Type>,
    /// With the reason, which may be empty.
    pub(crate) deprecated: Option<Rc<str>>,
    /// Whether it is held to the standard.
    pub(crate) is_standard: bool,
    /// Whether its value is plain text, in which braces are no alias.
    pub(crate) is_verbatim: bool,
}

impl Definition {
    pub(crate) fn description(&self) -> Option<&str> {
        ["$description", "description", "comment"].iter().find_map(|key| self.node.get(key)?.text())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub(crate) names: Vec<Rc<str>>,
    pub(crate) kind: Option<Type>,
    pub(crate) extends: Option<Node>,
    pub(crate) node: Node,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Document {
    pub(crate) tokens: Vec<Rc<Definition>>,
    pub(crate) groups: Vec<Group>,
    /// The tokens that have tokens inside them.
    pub(crate) shared_names: Vec<String>,
    /// For each context that the tokens themselves name, their values there.
    pub(crate) variants: IndexMap<Rc<str>, Self>,
}

/// The memory that a token or a group takes beside its name.
const ENTRY_BYTES: usize = size_of::<Definition>();

/// A file with more unknown fields than this is likely no file of tokens, and one more warning will do.
const MOST_UNKNOWN: usize = 8;

const STANDARD_FIELDS: &[&str] = &[
    "$value",
    "$type",
    "$description",
    "$deprecated",
    "$extensions",
    "$extends",
    "$ref",
    "$schema",
];
/// Fields of other dialects that are applied, or that have no bearing on the value.
const DIALECT_FIELDS: &str = "value type description comment deprecated deprecated_comment extensions alpha attributes \
    name id source category group themeable private filePath isSource original path key title meta uuid parent deprecatedComment _comment _description $id $name $version \
    $metadata $themes";

/// Fields of a token that can look like tokens themselves.
const FIELDS_WITH_VALUES: &[&str] = &["value", "original", "attributes", "extensions", "modify"];

impl Document {
    pub(crate) fn read(root: &Node, report: &mut Report) -> Rc<Self> {
        let mut reader = Reader {
            document: Self::default(),
            report,
            paths: HashSet::default(),
            unknown_fields: HashSet::default(),
            unknown_count: 0,
        };
        if !root.is_object() {
            let message = "expected an object of tokens and groups";
            reader.report.structural(Problem::error(root.at, message));
        }
        let is_plain =
            root.at.origin == Origin::Team && !reader.report.strict && !holds_tokens(root);
        let wrapped = is_plain.then(|| leaves_as_tokens(root));
        reader.group(wrapped.as_ref().unwrap_or(root), &mut Vec::new(), None, None);
        // Where `--format json` keeps the tokens that the standard has no type for.
        if let Some(kept) =
            root.extension(crate::output::EXTENSION).and_then(|ours| ours.get("tokens"))
        {
            let strict = std::mem::replace(&mut reader.report.strict, false);
            reader.group(kept, &mut Vec::new(), None, None);
            reader.report.strict = strict;
        }
        Rc::new(reader.document)
    }
}

/// A token's value. A `value` that is itself a token or holds tokens is a child of that name.
fn value_of(node: &Node) -> Option<Node> {
    let is_token = |node: &Node| {
        node.get("$value").is_some() || node.get("value").is_some() && node.get("unit").is_none()
    };
    let is_child = |value: &Node| {
        is_token(value)
            || value.members().iter().any(|member| is_token(&member.value))
            || value.is_object() && has_standard_children(node)
    };
    let has_type = node.get("type").is_some_and(|kind| kind.text().is_some());
    let legacy = || node.get("value").filter(|value| has_type || !is_child(value));
    let pointer = || {
        node.members()
            .iter()
            // With tokens beside it, it extends a group.
            .find(|member| &*member.key == "$ref" && !has_standard_children(node))
            .map(|member| member.value.with(Json::Object([member.clone()].into())))
    };
    let usual = || variants::usual(variants::only_variants(node)?).and_then(value_of);
    node.get("$value").or_else(legacy).cloned().or_else(pointer).or_else(usual)
}

fn has_standard_children(node: &Node) -> bool {
    let mut children = node
        .members()
        .iter()
        .filter(|member| !member.key.starts_with('$') && &*member.key != "extensions");
    children.any(|child| child.value.get("$value").is_some() || has_standard_children(&child.value))
}

struct Reader<'a> {
    document: Document,
    report: &'a mut Report,
    paths: HashSet<Rc<str>>,
    unknown_fields: HashSet<Rc<str>>,
    unknown_count: usize,
}

impl Reader<'_> {
    fn group(
        &mut self,
        node: &Node,
        names: &mut Vec<Rc<str>>,
        kind: Option<Type>,
        deprecated: Option<Rc<str>>,
    ) {
        let is_token = !names.is_empty() && value_of(node).is_some();
        let own_type = self.declared_type(node);
        let deprecated = deprecation(node).unwrap_or(deprecated);
        if is_token && node.members().iter().any(|member| !is_field(member, true)) {
            self.document.shared_names.push(names.join("."));
        }
        if !is_token {
            let extends =
                node.get("$extends").or(node.get("$ref").filter(|_| !names.is_empty())).cloned();
            self.document.groups.push(Group {
                names: names.clone(),
                kind: own_type,
                extends,
                node: node.clone(),
            });
        }
        for member in node.members() {
            let key = &*member.key;
            if is_field(member, is_token) {
                self.field(member, node, is_token);
                continue;
            }
            if is_token {
                self.report.nonstandard(member.at, "a token inside a token");
            }
            if key.contains(['.', '{', '}']) || key.starts_with('$') && key != "$root" {
                self.report.nonstandard(member.at, format_args!("the name `{key}`"));
            }
            names.push(member.key.clone());
            let length = names.iter().map(|name| name.len() + 1).sum::<usize>();
            if length > limits::NAME_BYTES {
                self.report.structural(Problem::error(
                    member.at,
                    format!("this name is too long: the limit is {} bytes", limits::NAME_BYTES),
                ));
            } else if self.report.has_room_for_name(length + size_of_val(&names[..]) + ENTRY_BYTES)
            {
                self.token(member, names, own_type.or(kind), &deprecated);
                self.group(&member.value, names, own_type.or(kind), deprecated.clone());
            }
            names.pop();
        }
    }

    fn token(
        &mut self,
        member: &Member,
        names: &[Rc<str>],
        group_type: Option<Type>,
        deprecated: &Option<Rc<str>>,
    ) {
        let node = &member.value;
        let Some(value) = value_of(node) else { return };
        let path: Rc<str> = names.join(".").into();
        if !self.paths.insert(path.clone()) {
            let message = format!("`{path}` is defined twice in this file");
            return self.report.structural(Problem::error(member.at, message));
        }
        if let Some(extension) = variants::of_vendor(node) {
            self.vendor_notice(extension);
        }
        let own_type = self.declared_type(node).map(|declared| declared.with_figma_scopes(node));
        let deprecated = deprecation(node).unwrap_or_else(|| deprecated.clone());
        let mut definition = Definition {
            path,
            names: names.into(),
            at: member.at,
            node: node.clone(),
            value,
            own_type,
            group_type,
            deprecated,
            is_standard: self.report.strict,
            is_verbatim: false,
        };
        for (context, variant) in variants::split(&mut definition) {
            if self.report.has_room_for_name(size_of_val(names) + ENTRY_BYTES) {
                self.document.variants.entry(context).or_default().tokens.push(variant.into());
            }
        }
        self.document.tokens.push(definition.into());
    }

    fn vendor_notice(&mut self, extension: &Member) {
        let name = &extension.key;
        if !self.unknown_fields.insert(format!("extension {name}").into()) {
            return;
        }
        self.report.add(match extension.at.origin {
            Origin::Team => Problem::notice(
                None,
                format!("what `{name}` holds for light, dark and high contrast is applied"),
            ),
            _ => Problem::notice(
                extension.at,
                format!(
                    "the overrides in `{name}` are not applied, here or elsewhere in this file"
                ),
            )
            .help("`$extensions.mode` is applied, and with `--source` these are too".to_owned()),
        });
    }

    fn declared_type(&mut self, node: &Node) -> Option<Type> {
        let declared =
            node.get("$type").or_else(|| node.get("type").filter(|kind| kind.text().is_some()))?;
        let name = declared.text().unwrap_or_default();
        let kind = Type::named(name);
        if kind.is_none_or(|kind| kind.standard_name() != Some(name)) {
            self.report.nonstandard(declared.at, format_args!("the type `{name}`"));
        }
        if kind.is_none() && self.unknown_fields.insert(format!("type {name}").into()) {
            let message =
                format!("the type `{name}` is unknown, so such tokens are read by their values");
            self.report.add(
                Problem::warning(declared.at, message).help(suggest(name, Type::standard_names())),
            );
        }
        kind
    }

    fn field(&mut self, member: &Member, owner: &Node, in_token: bool) {
        let key = &*member.key;
        if STANDARD_FIELDS.contains(&key) {
            let fits = match key {
                "$description" => member.value.text().is_some(),
                "$deprecated" => matches!(member.value.json, Json::Bool(_) | Json::Text(_)),
                "$extensions" => member.value.is_object(),
                "$value" => in_token,
                "$extends" | "$ref" => owner.get("$value").is_none(),
                _ => true,
            };
            if !fits {
                self.report.nonstandard(member.at, format_args!("this use of `{key}`"));
            }
            return;
        }
        self.report.nonstandard(member.at, format_args!("the field `{key}`"));
        let is_known = DIALECT_FIELDS.split_ascii_whitespace().any(|known| known == key)
            || in_token && variants::FIELDS.contains(&key);
        if !is_known && self.unknown_fields.insert(member.key.clone()) {
            self.unknown_count += 1;
            match self.unknown_count.cmp(&MOST_UNKNOWN) {
                Ordering::Less => {}
                Ordering::Equal => {
                    let message = format!(
                        "`{key}` is not applied, and the rest of this file may have more like it"
                    );
                    return self.report.add(Problem::warning(member.at, message));
                }
                Ordering::Greater => return,
            }
            let message = match in_token || key.starts_with('$') {
                true => format!(
                    "the field `{key}` is unknown and is not applied, here or elsewhere in this file"
                ),
                false => format!("`{key}` is neither a token nor a group, and is left out"),
            };
            let help = suggest(key, STANDARD_FIELDS.iter().copied())
                .or_else(|| (!in_token).then(|| "a token is an object with a `$value`".into()));
            self.report.add(Problem::warning(member.at, message).help(help));
        }
    }
}

fn is_field(Member { key, value, .. }: &Member, in_token: bool) -> bool {
    STANDARD_FIELDS.contains(&&**key)
        || !value.is_object()
        || key.starts_with('$') && &**key != "$root" && value_of(value).is_none()
        || in_token
            && (FIELDS_WITH_VALUES.contains(&&**key) && value.get("$value").is_none()
                || variants::FIELDS.contains(&&**key) && value_of(value).is_none()
                || !holds_tokens(value))
}

/// Some exports, such as Material's, are bare colours and lengths under their names.
fn leaves_as_tokens(node: &Node) -> Node {
    let is_value = |text: &str| {
        let is_length = text.starts_with(|first: char| first.is_ascii_digit())
            && ["px", "em"].iter().any(|unit| text.ends_with(unit));
        is_length || crate::eval::color::parse(text).is_some()
    };
    let wrap = |member: &Member| {
        let value = match member.value.text() {
            Some(text) if is_value(text) => member
                .value
                .with(Json::Object([Member { key: "$value".into(), ..member.clone() }].into())),
            _ => leaves_as_tokens(&member.value),
        };
        Member { value, ..member.clone() }
    };
    if node.is_object() {
        node.with(Json::Object(node.members().iter().map(wrap).collect()))
    } else {
        node.clone()
    }
}

fn holds_tokens(node: &Node) -> bool {
    node.get("$value").or_else(|| node.get("value")).is_some()
        || node.members().iter().any(|member| holds_tokens(&member.value))
}

/// What a node says of its deprecation, if it says anything.
pub(crate) fn deprecation(node: &Node) -> Option<Option<Rc<str>>> {
    match &node.get("$deprecated").or_else(|| node.get("deprecated"))?.json {
        Json::Text(reason) => Some(Some(reason.clone())),
        Json::Bool(on) => Some(on.then(|| {
            node.get("deprecated_comment").and_then(Node::text).unwrap_or_default().into()
        })),
        _ => None,
    }
}
