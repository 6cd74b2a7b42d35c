//! JSON that remembers where each value stood, and is cheap to clone.

use std::rc::Rc;

use jsonc_parser::common::{Range, Ranged};
use jsonc_parser::tokens::Token;
use jsonc_parser::{CollectOptions, ParseOptions, Scanner, ScannerOptions, ast};

use super::Span;
use crate::limits;
use crate::report::{Problem, Report};

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) at: Span,
    pub(crate) json: Json,
}

#[derive(Clone, Debug)]
pub(crate) enum Json {
    Null,
    Bool(bool),
    Number(f64),
    Text(Rc<str>),
    Array(Rc<[Node]>),
    Object(Rc<[Member]>),
}

#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub(crate) key: Rc<str>,
    pub(crate) at: Span,
    pub(crate) value: Node,
}

impl Node {
    pub(crate) fn members(&self) -> &[Member] {
        if let Json::Object(members) = &self.json { members } else { &[] }
    }

    pub(crate) fn items(&self) -> &[Self] {
        if let Json::Array(items) = &self.json { items } else { &[] }
    }

    pub(crate) fn text(&self) -> Option<&str> {
        if let Json::Text(text) = &self.json { Some(text) } else { None }
    }

    pub(crate) fn number(&self) -> Option<f64> {
        if let Json::Number(number) = self.json { Some(number) } else { None }
    }

    pub(crate) fn is_object(&self) -> bool {
        matches!(self.json, Json::Object(_))
    }

    pub(crate) fn is_array(&self) -> bool {
        matches!(self.json, Json::Array(_))
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        self.members().iter().rfind(|member| &*member.key == key).map(|member| &member.value)
    }

    /// A member by its key, or an item by its index.
    pub(crate) fn child(&self, step: &str) -> Option<&Self> {
        self.get(step).or_else(|| self.items().get(step.parse::<usize>().ok()?))
    }

    /// An object with another's members on top of its own.
    pub(crate) fn overlaid<'a>(&self, others: impl Iterator<Item = &'a Member> + Clone) -> Self {
        let is_kept = |own: &&Member| others.clone().all(|other| other.key != own.key);
        let kept = self.members().iter().filter(is_kept).cloned();
        self.with(Json::Object(kept.chain(others.clone().cloned()).collect()))
    }

    pub(crate) fn extension(&self, name: &str) -> Option<&Self> {
        self.get("$extensions").or_else(|| self.get("extensions"))?.get(name)
    }

    /// Other content in the same place.
    pub(crate) fn with(&self, json: Json) -> Self {
        Self { at: self.at, json }
    }

    /// Calls `visit` on this and on what is inside, for as long as it returns true.
    pub(crate) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self) -> bool) {
        if visit(self) {
            self.items()
                .iter()
                .chain(self.members().iter().map(|member| &member.value))
                .for_each(|inner| inner.walk(visit));
        }
    }

    pub(crate) fn to_serde(&self) -> serde_json::Value {
        match &self.json {
            Json::Null => serde_json::Value::Null,
            Json::Bool(on) => (*on).into(),
            Json::Number(number) if number.fract() == 0.0 && number.abs() < 1e15 => {
                (*number as i64).into()
            }
            Json::Number(number) => (*number).into(),
            Json::Text(text) => (**text).into(),
            Json::Array(items) => items.iter().map(Self::to_serde).collect(),
            Json::Object(members) => {
                members.iter().map(|member| (&*member.key, member.value.to_serde())).collect()
            }
        }
    }
}

fn options(json5: bool) -> ParseOptions {
    ParseOptions {
        allow_comments: json5,
        allow_loose_object_property_names: json5,
        allow_trailing_commas: json5,
        allow_single_quoted_strings: json5,
        allow_hexadecimal_numbers: json5,
        allow_unary_plus_numbers: json5,
        allow_bare_decimal_point_numbers: json5,
        allow_extended_string_escapes: json5,
        allow_missing_commas: false,
        allow_non_finite_numbers: false,
    }
}

/// How much JSON there is. It is counted before it is parsed, since a tree takes many times the
/// memory of its text.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    values: usize,
    containers: usize,
}

impl Size {
    pub(super) fn is_too_much(self) -> bool {
        self.values > limits::JSON_VALUES || self.containers > limits::JSON_CONTAINERS
    }

    pub(super) fn add(&mut self, text: &str) {
        // A sum that fits a byte is worked out for many bytes at once.
        let count = |sign: u8| {
            let within = |run: &[u8]| run.iter().map(|&byte| u8::from(byte == sign)).sum::<u8>();
            text.as_bytes().chunks(128).map(|run| usize::from(within(run))).sum::<usize>()
        };
        let containers = count(b'{') + count(b'[');
        let at_most = Self {
            values: self.values + count(b',') + containers,
            containers: self.containers + containers,
        };
        if !at_most.is_too_much() {
            return *self = at_most;
        }
        // Those signs may be inside strings, which only the slower scanner can tell.
        let mut scanner = Scanner::new(text, &ScannerOptions::default());
        while !self.is_too_much()
            && let Ok(Some(token)) = scanner.scan()
        {
            let opens = matches!(token, Token::OpenBrace | Token::OpenBracket);
            self.containers += usize::from(opens);
            self.values += usize::from(opens || token == Token::Comma);
        }
    }
}

/// `file` is the place where the text starts.
pub(super) fn parse(text: &str, file: Span, report: &Report) -> Result<Node, Problem> {
    let parsed =
        jsonc_parser::parse_to_ast(text, &CollectOptions::default(), &options(!report.strict))
            .map_err(|error| {
                Problem::error(
                    span(file, error.range()),
                    format!("this is not valid JSON: {}", error.kind()),
                )
            })?;
    let root = parsed.value.ok_or_else(|| Problem::error(file, "this file is empty"))?;
    convert(root, file, 0, &mut Recent::default())
}

fn span(file: Span, range: Range) -> Span {
    Span { start: range.start as u32, end: range.end as u32, ..file }
}

/// The texts that were met lately. Most of a file is a few field names and types, which are so stored once.
#[derive(Default)]
struct Recent([Option<Rc<str>>; 32]);

impl Recent {
    fn share(&mut self, text: &str) -> Rc<str> {
        // Such text is a value of one token alone.
        if text.len() > 16 || text.starts_with(['#', '{']) {
            return text.into();
        }
        let slot =
            &mut self.0[(text.len() + usize::from(*text.as_bytes().get(1).unwrap_or(&0))) % 32];
        slot.take_if(|known| **known != *text);
        slot.get_or_insert_with(|| text.into()).clone()
    }
}

fn convert(
    value: ast::Value<'_>,
    file: Span,
    depth: usize,
    recent: &mut Recent,
) -> Result<Node, Problem> {
    let at = span(file, value.range());
    if depth > limits::NESTING {
        return Err(Problem::error(
            at,
            format!("this is nested too deeply: the limit is {} levels", limits::NESTING),
        ));
    }
    let json = match value {
        ast::Value::NullKeyword(_) => Json::Null,
        ast::Value::BooleanLit(literal) => Json::Bool(literal.value),
        ast::Value::StringLit(literal) => Json::Text(recent.share(&literal.value)),
        ast::Value::NumberLit(literal) => Json::Number(
            number(literal.value)
                .ok_or_else(|| Problem::error(at, "this number is out of range"))?,
        ),
        ast::Value::Array(array) => Json::Array(
            array
                .elements
                .into_iter()
                .map(|item| convert(item, file, depth + 1, recent))
                .collect::<Result<_, _>>()?,
        ),
        ast::Value::Object(object) => {
            // The fault is set aside, so that the list is made in one allocation of the right size.
            let mut fault = None;
            let member = |property: ast::ObjectProp<'_>| {
                let (key, at) =
                    (recent.share(property.name.as_str()), span(file, property.name.range()));
                let value =
                    convert(property.value, file, depth + 1, recent).unwrap_or_else(|problem| {
                        fault.get_or_insert(problem);
                        Node { at, json: Json::Null }
                    });
                Member { key, at, value }
            };
            let members = object.properties.into_iter().map(member).collect();
            fault.map_or(Ok(Json::Object(members)), Err)?
        }
    };
    Ok(Node { at, json })
}

fn number(text: &str) -> Option<f64> {
    let hexadecimal =
        || Some(i64::from_str_radix(&text.replacen(['x', 'X'], "", 1), 16).ok()? as f64);
    if text.contains(['x', 'X']) {
        hexadecimal()
    } else {
        text.parse().ok().filter(|number: &f64| number.is_finite())
    }
}
