//! From a value as it was written, in any dialect, to a [`Value`].

mod bare;
pub(crate) mod color;
mod composite;
mod math;
mod modify;
mod pointer;
mod rem;
mod scalar;
mod weight;

use bowyer_tokens::Css;

use crate::compiler::Settings;
use crate::limits;
use crate::read::{Json, Node};
use crate::reference::{self, Piece};
use crate::report::{Problem, Report};
use crate::resolve::{Names, Token};
use crate::types::Type;
use crate::value::{Data, Value, part_variable};
pub(crate) use modify::adjustments;
pub(crate) use pointer::without_pointers;
pub(crate) use rem::in_rem;

type Outcome = Result<Value, Problem>;

/// One token being worked out, among those that are done.
pub(crate) struct Scope<'a> {
    pub(crate) names: &'a Names,
    pub(crate) settings: &'a Settings,
    pub(crate) tokens: &'a [Token],
    pub(crate) token: &'a Token,
    pub(crate) report: &'a mut Report,
    /// How many more bytes its aliases may bring in.
    pub(crate) room: usize,
}

impl Scope<'_> {
    pub(crate) fn token_value(&mut self, written: &Node) -> Outcome {
        let definition = &self.token.definition;
        let required = self.token.ours.map(|ours| Type::from(ours.kind));
        // An alias takes its target's type before its group's.
        let is_alias = written.text().and_then(reference::whole_alias).is_some();
        let from_group =
            || self.names.around(definition).group_type(definition).filter(|_| !is_alias);
        let declared = definition.own_type.or(required).or_else(from_group);
        let (written, expected) = &self.as_said(written, declared);
        let expected = *expected;
        if let Some(text) = written.text().filter(|_| definition.is_verbatim && required.is_none())
            && expected == Some(Type::Text)
            && text.len() < limits::VALUE_BYTES
        {
            return Ok(scalar::prose(text));
        }
        let mut value = self.value(written, expected).or_else(|problem| {
            // Older files keep line heights of both kinds in one group of numbers.
            let is_lenient = definition.own_type.is_none()
                && expected == Some(Type::Number)
                && !self.report.strict;
            let length = self
                .value(written, None)
                .ok()
                .filter(|value| is_lenient && value.kind == Type::Dimension)
                .ok_or(problem)?;
            self.report.add(Problem::warning(
                written.at,
                format!(
                    "`{}` is read as a dimension, though its group's type is number",
                    definition.path
                ),
            ));
            Ok(length)
        })?;
        value = self.adjust(value)?;
        if let Some(required) = required {
            let help = "if the name is Bowyer's only by chance, give the file with `--source`";
            value = self.convert(value, required, written).map_err(|problem| {
                let help = problem.help.clone().unwrap_or(help.into());
                problem.help(help)
            })?;
            self.check_bare_override(&value, written)?;
            if matches!(value.data, Data::Css)
                && !value.flat.contains([' ', '('])
                && &*value.flat != "none"
                && !(required == Type::Color && color::is_system_color(&value.flat))
            {
                return Err(self.mismatch(written, required));
            }
        }
        if value.weight() > limits::VALUE_BYTES {
            return Err(self.too_long(written));
        }
        if value.kind == Type::Number
            && definition.own_type.is_none()
            && &*definition.names[0] == "size"
        {
            let help = "give them a unit, or a `$type` of `dimension` for px".to_owned();
            self.report.add(
                Problem::warning(
                    self.names.around(definition).groups.get("size").map(|group| group.node.at),
                    "sizes with no type and no unit stay plain numbers",
                )
                .help(help),
            );
        }
        Ok(value)
    }

    fn value(&mut self, node: &Node, expected: Option<Type>) -> Outcome {
        if let Some(name) = node.text().and_then(reference::whole_alias) {
            let target = self.alias(name, node)?;
            if let (Some(needed), Some(given)) =
                (expected.and_then(Type::standard_name), target.kind.standard_name())
                && needed != given
                && self.token.definition.is_standard
            {
                self.report
                    .nonstandard(node.at, format_args!("an alias of a {given} for a {needed}"));
            }
            return match expected {
                Some(expected) => self.convert(target, expected, node),
                None => Ok(target),
            };
        }
        match (&node.json, expected) {
            (Json::Null, _) => Err(self.error(node, "has no value")),
            (Json::Text(text), _) if text.len() > limits::VALUE_BYTES => Err(self.too_long(node)),
            _ if node.items().len() + node.members().len() > limits::VALUE_BYTES / 2 => {
                Err(self.too_long(node))
            }
            (Json::Text(text), _) => self.text(text.trim(), node, expected),
            (Json::Number(number), _) => {
                self.numeric(Value::amount(Type::Number, *number, "", true), node, expected)
            }
            (Json::Bool(on), None | Some(Type::Other | Type::Text | Type::Number)) => {
                Ok(Value::new(Type::Other, Data::Css, on.to_string()))
            }
            (Json::Bool(_), Some(expected)) => Err(self.mismatch(node, expected)),
            (Json::Array(_), _) => self.list(node, expected),
            (Json::Object(_), _) => self.object(node, expected),
        }
    }

    fn alias(&mut self, name: &str, node: &Node) -> Outcome {
        let found = self.names.find(name, node.at.origin).and_then(|target| {
            let token = &self.tokens[target.token];
            let whole = token.value.as_ref()?;
            Some(match target.part {
                None => Value {
                    alias: Some(target.token),
                    ..through(whole, &token.variable, token.reference())
                },
                Some(part) if whole.has_part_variables() => {
                    let variable = part_variable(&token.variable, part);
                    through(whole.part(part)?, &variable, format!("var({variable})"))
                }
                Some(part) => whole.part(part)?.clone(),
            })
        });
        let value = found.ok_or_else(|| {
            self.error(node, &format!("refers to `{name}`, which is not defined"))
        })?;
        self.room = self.room.checked_sub(value.weight()).ok_or_else(|| self.too_long(node))?;
        Ok(value)
    }

    /// Text with its aliases filled in, as CSS that has been checked to stay in its declaration.
    fn interpolate(&mut self, text: &str, node: &Node, kind: Type) -> Outcome {
        let (mut css, mut flat, mut rest) = (String::new(), String::new(), text);
        while !rest.is_empty() {
            let (before, color, after) = self.next_tinted_color(rest, node);
            for piece in reference::pieces(before) {
                let value = match piece {
                    Piece::Text(text) => Value::new(kind, Data::Css, text),
                    Piece::Alias(name) => self.alias(name, node)?,
                };
                css += &value.css;
                flat += &value.flat;
            }
            if let Some(color) = color {
                css += &color.css;
                flat += &color.flat;
            }
            rest = after;
        }
        // `var()` is one whole token, so `{size}px` cannot keep it.
        let is_glued = Vec::from_iter(reference::pieces(text)).windows(2).any(|pair| match pair {
            [Piece::Alias(_), Piece::Text(after)] => !after.starts_with([' ', ',', ')', '/']),
            [Piece::Text(before), Piece::Alias(_)] => !before.ends_with([' ', ',', '(', '/']),
            _ => true,
        });
        let css = if is_glued || flat.contains("url(") { flat.clone() } else { css };
        Css::new(&flat)
            .and(Css::new(&css))
            .map_err(|fault| self.error(node, &format!("is not usable: {fault}")))?;
        Ok(Value::new(kind, Data::Css, flat).written(css))
    }

    /// A value as another type, where that is only another way of writing it.
    fn convert(&mut self, value: Value, expected: Type, node: &Node) -> Outcome {
        let converted = match (&value.data, value.kind) {
            _ if value.kind == expected || expected == Type::Other => return Ok(value),
            (Data::Amount { .. }, _) => self.numeric(value.clone(), node, Some(expected)),
            (Data::Css, Type::Dimension)
                if matches!(expected, Type::LineHeight | Type::LetterSpacing) =>
            {
                return Ok(value);
            }
            // With no type, `Tan` was left as it was written.
            (Data::Color(_), Type::Other) if expected == Type::Color => {
                return Ok(Value { kind: expected, alias: None, ..value });
            }
            (Data::Css | Data::Color(_), Type::Other) => {
                self.text(&value.flat, node, Some(expected))
            }
            (Data::Text(text), _) => self.text(text, node, Some(expected)),
            _ => Err(self.mismatch(node, expected)),
        };
        match converted {
            Ok(converted) if converted.flat == value.flat => Ok(Value {
                css: value.css,
                alias: value.alias.filter(|_| converted.kind == value.kind),
                ..converted
            }),
            Ok(converted) => Ok(converted),
            Err(_) => {
                let what = node
                    .text()
                    .and_then(reference::whole_alias)
                    .map_or("this".into(), |name| format!("`{name}`"));
                Err(self.error(
                    node,
                    &format!(
                        "has the wrong type: it needs {expected}, but {what} is {}",
                        value.kind
                    ),
                ))
            }
        }
    }

    fn error(&self, node: &Node, what: &str) -> Problem {
        Problem::error(node.at, format!("`{}` {what}", self.token.definition.path))
    }

    /// Reports a reading that is a guess, or that loses something.
    fn warn(&mut self, node: &Node, what: &str) {
        self.report
            .add(Problem::warning(node.at, format!("`{}` {what}", self.token.definition.path)));
    }

    fn mismatch(&self, node: &Node, expected: Type) -> Problem {
        let example = match expected {
            Type::Color => "\"#7c3aed\"",
            Type::Dimension => "\"16px\"",
            Type::Duration => "\"200ms\"",
            Type::FontWeight => "700 or \"bold\"",
            Type::CubicBezier => "[0.2, 0, 0, 1], with both x from 0 to 1",
            _ => "",
        };
        let shown: String = node.to_serde().to_string().chars().take(60).collect();
        self.error(node, &format!("has the wrong type: {shown} is not a {expected}"))
            .help((!example.is_empty()).then(|| format!("write a value such as {example}")))
    }

    fn too_long(&self, node: &Node) -> Problem {
        self.error(
            node,
            &format!(
                "is too long with its aliases written out: the limit is {} kB",
                limits::VALUE_BYTES >> 10
            ),
        )
    }
}

/// A value as it is seen through the variable that holds it.
fn through(value: &Value, variable: &str, reference: String) -> Value {
    let mut seen =
        value.clone().written(if value.css.is_empty() { String::new() } else { reference });
    if value.has_part_variables() && !value.parts().is_empty() {
        let part = |(name, part): &(std::rc::Rc<str>, Value)| {
            let variable = part_variable(variable, name);
            (name.clone(), through(part, &variable, format!("var({variable})")))
        };
        seen.data = Data::Parts(value.parts().iter().map(part).collect());
    }
    seen
}
