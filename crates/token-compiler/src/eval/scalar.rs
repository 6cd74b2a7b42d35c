//! Values that are written as text or as a number.

use bowyer_tokens::{Css, FontFamily};

use super::math::{self, Fault};
use super::{Outcome, Scope, color};
use crate::read::Node;
use crate::reference::{self, Piece};
use crate::report::Problem;
use crate::types::Type;
use crate::value::{Data, Value};

const CURVES: &[(&str, [f64; 4])] = &[
    ("linear", [0.0, 0.0, 1.0, 1.0]),
    ("ease", [0.25, 0.1, 0.25, 1.0]),
    ("ease-in", [0.42, 0.0, 1.0, 1.0]),
    ("ease-out", [0.0, 0.0, 0.58, 1.0]),
    ("ease-in-out", [0.42, 0.0, 0.58, 1.0]),
];

const STROKES: &[&str] =
    &["solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset", "none"];
const GLOBAL_KEYWORDS: &[&str] = &["inherit", "initial", "unset", "revert", "revert-layer"];

impl Scope<'_> {
    pub(super) fn text(&mut self, text: &str, node: &Node, expected: Option<Type>) -> Outcome {
        match expected {
            Some(Type::Text) => self.prose(text, node),
            Some(kind) if GLOBAL_KEYWORDS.contains(&text) || text.starts_with("var(") => {
                self.interpolate(text, node, kind)
            }
            Some(Type::Color) => self.color_text(text, node),
            // In the standard, text is one name, and a list is an array.
            Some(Type::FontFamily) if self.token.definition.is_standard => {
                self.fonts([(text, node)].into_iter(), node)
            }
            Some(Type::FontFamily) => self.font_list(text, node),
            Some(Type::FontWeight) => self.weight(text, node),
            Some(Type::CubicBezier) => self.curve_text(text, node),
            Some(Type::StrokeStyle) if !STROKES.contains(&text) => {
                Err(self.mismatch(node, Type::StrokeStyle))
            }
            Some(kind) if kind.is_numeric() => {
                self.sums(text, node, expected)?.map_or_else(|| self.keyword(text, node, kind), Ok)
            }
            None | Some(Type::Other) => self.untyped(text, node),
            Some(kind) => self.keyword(text, node, kind),
        }
    }

    /// The value of text that is arithmetic.
    pub(super) fn sums(
        &mut self,
        text: &str,
        node: &Node,
        expected: Option<Type>,
    ) -> Result<Option<Value>, Problem> {
        if let Some((before, after)) = math::slashed(text, expected.is_some()) {
            let halves = (self.sums(before, node, expected)?, self.sums(after, node, expected)?);
            let (Some(before), Some(after)) = halves else { return Ok(None) };
            let kind = expected.map_or(Type::Other, |_| before.kind);
            let slash = if text.contains(" /") { " / " } else { "/" };
            return Ok(Some(Value::composed(kind, Data::Css, |pick| {
                [pick(&before), pick(&after)].join(slash)
            })));
        }
        let (room, mut guesses) = (self.room, Vec::new());
        let sums = match math::evaluate(text, &mut |name| self.alias(name, node).ok(), &mut guesses)
        {
            Ok(sums) => sums,
            Err(Fault::Invalid(why)) => {
                return Err(self.error(node, &format!("cannot be worked out: {why}")));
            }
            Err(Fault::NotMath) => {
                self.room = room;
                return Ok(None);
            }
        };
        guesses.iter().for_each(|guess| self.warn(node, guess));
        let mut values: Vec<Value> = sums
            .into_iter()
            .map(|sum| self.numeric(sum, node, expected))
            .collect::<Result<_, _>>()?;
        Ok(match values.len() {
            1 => values.pop(),
            _ => Some(Value::composed(
                expected.map_or(Type::Other, |_| values[0].kind),
                Data::Css,
                |pick| Vec::from_iter(values.iter().map(pick)).join(" "),
            )),
        })
    }

    /// A number or an amount, read as its type asks.
    pub(super) fn numeric(&mut self, value: Value, node: &Node, expected: Option<Type>) -> Outcome {
        let Some(expected) = expected.filter(|&expected| expected != Type::Other) else {
            return Ok(value);
        };
        let Data::Amount { number, unit, bare } = value.data.clone() else {
            let fits = value.kind == expected
                || value.kind == Type::Dimension
                    && matches!(expected, Type::LineHeight | Type::LetterSpacing);
            return if fits { Ok(value) } else { Err(self.mismatch(node, expected)) };
        };
        let scaled = |kind: Type, factor: f64, new_unit: &str| {
            let plain = Value::amount(kind, number * factor, new_unit, bare);
            // CSS can give a variable a unit, but not take one away.
            if value.is_live() && unit.is_empty() {
                plain.written(format!("calc({} * {factor}{new_unit})", value.css))
            } else {
                plain
            }
        };
        let definition = &self.token.definition;
        let sizes = std::iter::successors(definition.value.get("fontSize"), |size| {
            Some(&self.names.whole(reference::whole_alias(size.text()?)?, size.at.origin)?.value)
        });
        let is_standard =
            definition.is_standard || sizes.take(crate::limits::NESTING).any(Node::is_object);
        Ok(match (expected, &*unit) {
            (Type::Dimension | Type::LetterSpacing, "") => scaled(Type::Dimension, 1.0, "px"),
            (Type::Duration, "") => scaled(Type::Duration, 1.0, "ms"),
            // Nobody sets lines more than four times as high as their text, though the standard allows it.
            (Type::LineHeight, "") if number > 4.0 && !is_standard => {
                scaled(Type::Dimension, 1.0, "px")
            }
            (Type::LetterSpacing, "%") => scaled(Type::Dimension, 0.01, "em"),
            (Type::LineHeight | Type::Opacity | Type::Number, "%")
            | (Type::Percentage, "" | "%") => scaled(Type::Number, 0.01, ""),
            (Type::LineHeight | Type::Opacity | Type::Number, "") => {
                Value { kind: Type::Number, ..value }
            }
            (Type::Opacity | Type::Number, _) if bare => scaled(Type::Number, 1.0, ""),
            (Type::FontWeight, "") if (1.0..=1000.0).contains(&number) => {
                Value { kind: expected, ..value }
            }
            (Type::Text, _) => prose(&value.flat),
            (Type::Duration, unit) if math::is_time(unit) => value,
            (Type::Dimension | Type::LineHeight | Type::LetterSpacing, unit)
                if !math::is_time(unit) =>
            {
                value
            }
            _ => return Err(self.mismatch(node, expected)),
        })
    }

    /// CSS that only a browser can judge, unless it is plainly of another type.
    fn keyword(&mut self, text: &str, node: &Node, kind: Type) -> Outcome {
        let value = self.interpolate(text, node, kind)?;
        let flat = &*value.flat;
        let is_word = flat.starts_with(|first: char| first.is_ascii_alphabetic())
            && flat.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        let has_function = flat.ends_with(')') && flat.split(['(', ' ']).any(math::is_css_function);
        let fits = match kind {
            _ if color::parse(flat).is_some() => false,
            _ if kind.is_numeric() => {
                is_word
                    || has_function
                    || flat.contains("var(")
                    || flat.split(' ').any(|word| word == "auto")
            }
            _ => is_word || flat.contains([' ', '(']),
        };
        match kind {
            _ if !fits => Err(self.mismatch(node, kind)),
            // Figma's word for it.
            Type::LineHeight if flat.eq_ignore_ascii_case("auto") => {
                Ok(Value::new(Type::Other, Data::Css, "normal"))
            }
            Type::LineHeight | Type::LetterSpacing | Type::Opacity | Type::Percentage => {
                Ok(Value { kind: Type::Other, ..value })
            }
            _ => Ok(value),
        }
    }

    fn untyped(&mut self, text: &str, node: &Node) -> Outcome {
        let room = self.room;
        if let Some(color) =
            self.color_text(text, node).ok().filter(|value| value.color().is_some())
        {
            // `Tan` may be a colour or a typeface, and CSS can take the word as either.
            let is_word = text.starts_with(char::is_uppercase)
                && text.chars().all(char::is_alphabetic)
                && !["white", "black", "transparent"].contains(&&*text.to_lowercase());
            let is_in_colors = self.token.definition.path.to_lowercase().contains("colo");
            return Ok(match color {
                Value { data, .. } if is_word && !is_in_colors => {
                    Value::new(Type::Other, data, text)
                }
                color => color,
            });
        }
        self.room = room;
        // A date, a range or a code such as `007`.
        let is_label = text.starts_with(|first: char| first.is_ascii_digit())
            && text.chars().all(|letter| letter.is_ascii_digit() || letter == '-')
            && (text.contains('-') || text.len() > 1 && text.starts_with('0'));
        if !is_label && let Some(sum) = self.sums(text, node, None)? {
            return Ok(sum);
        }
        self.interpolate(text, node, Type::Other).or_else(|_| {
            self.room = room;
            let prose = self.prose(text, node)?;
            if !text.is_empty() {
                self.report.add(Problem::warning(
                    node.at,
                    format!(
                        "`{}` is not CSS, so it is written as a quoted string",
                        self.token.definition.path
                    ),
                ));
            }
            Ok(prose)
        })
    }

    fn prose(&mut self, text: &str, node: &Node) -> Outcome {
        let mut whole = String::new();
        for piece in reference::pieces(text) {
            match piece {
                Piece::Text(text) => whole += text,
                Piece::Alias(name) => match self.alias(name, node)? {
                    Value { data: Data::Text(text), .. } => whole += &text,
                    other => whole += &other.flat,
                },
            }
        }
        Ok(prose(&whole))
    }

    fn font_list(&mut self, text: &str, node: &Node) -> Outcome {
        let mut quote = None;
        let names = text.split(|letter| {
            match (quote, letter) {
                (None, '"' | '\'') => quote = Some(letter),
                (Some(open), _) if open == letter => quote = None,
                _ => {}
            }
            letter == ',' && quote.is_none()
        });
        self.fonts(names.map(|name| (name.trim(), node)), node)
    }

    pub(super) fn fonts<'n>(
        &mut self,
        names: impl Iterator<Item = (&'n str, &'n Node)>,
        whole: &Node,
    ) -> Outcome {
        let (mut all, mut values) = (Vec::new(), Vec::new());
        for (name, node) in names.filter(|(name, _)| !name.is_empty()) {
            let value = match reference::whole_alias(name) {
                Some(alias) => self
                    .alias(alias, node)
                    .and_then(|target| self.convert(target, Type::FontFamily, node))?,
                None => {
                    let unquoted = ['"', '\'']
                        .iter()
                        .find_map(|&quote| name.strip_prefix(quote)?.strip_suffix(quote))
                        .unwrap_or(name);
                    Value::new(
                        Type::FontFamily,
                        Data::Fonts([unquoted.into()].into()),
                        FontFamily::new([unquoted]).to_string(),
                    )
                }
            };
            if let Data::Fonts(names) = &value.data {
                all.extend_from_slice(names);
            }
            values.push(value);
        }
        if values.is_empty() {
            return Err(self.mismatch(whole, Type::FontFamily));
        }
        Ok(Value::composed(Type::FontFamily, Data::Fonts(all.into()), |pick| {
            Vec::from_iter(values.iter().map(pick)).join(", ")
        }))
    }

    fn curve_text(&mut self, text: &str, node: &Node) -> Outcome {
        if text.starts_with("steps(") || text.starts_with("linear(") {
            return self.interpolate(text, node, Type::CubicBezier);
        }
        let inner = text
            .strip_prefix("cubic-bezier(")
            .and_then(|rest| rest.strip_suffix(')'))
            .unwrap_or(text);
        let written = || {
            inner.split(',').map(|number| number.trim().parse().ok()).collect::<Option<Vec<f64>>>()
        };
        let points = CURVES
            .iter()
            .find(|(name, _)| *name == text)
            .map(|(_, points)| points.to_vec())
            .or_else(written);
        self.curve(&points.unwrap_or_default(), node)
    }

    pub(super) fn curve(&self, points: &[f64], node: &Node) -> Outcome {
        match *points {
            [x1 @ 0.0..=1.0, y1, x2 @ 0.0..=1.0, y2] if y1.is_finite() && y2.is_finite() => {
                let css = format!(
                    "cubic-bezier({})",
                    [x1, y1, x2, y2].map(crate::value::print).join(", ")
                );
                Ok(Value::new(Type::CubicBezier, Data::Curve([x1, y1, x2, y2]), css))
            }
            _ => Err(self.mismatch(node, Type::CubicBezier)),
        }
    }
}

pub(super) fn prose(text: &str) -> Value {
    Value::new(Type::Text, Data::Text(text.into()), Css::quoted(text).to_string())
}
