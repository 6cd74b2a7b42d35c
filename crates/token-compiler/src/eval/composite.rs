//! Values that are written as an object or a list.

use std::rc::Rc;

use super::{Outcome, Scope, math};
use crate::read::{Json, Node};
use crate::report::{Problem, suggest};
use crate::types::Type::{self, *};
use crate::value::{Data, Value};

/// A field's standard name, another name for it, its type, and what it is when it is left out.
type Field = (&'static str, &'static str, Type, Option<&'static str>);

const SHADOW: &[Field] = &[
    ("offsetX", "x", Dimension, Some("0")),
    ("offsetY", "y", Dimension, Some("0")),
    ("blur", "radius", Dimension, Some("0")),
    ("spread", "", Dimension, Some("0")),
    ("color", "", Color, None),
];
const BORDER: &[Field] = &[
    ("width", "", Dimension, None),
    ("style", "", StrokeStyle, Some("solid")),
    ("color", "", Color, None),
];
const TRANSITION: &[Field] = &[
    ("duration", "", Duration, None),
    ("timingFunction", "easing", CubicBezier, Some("ease")),
    ("delay", "", Duration, Some("0")),
];
const STOP: &[Field] = &[("color", "", Color, None), ("position", "", Number, None)];

impl Scope<'_> {
    pub(super) fn object(&mut self, node: &Node, expected: Option<Type>) -> Outcome {
        let has = |names: &[&str]| names.iter().any(|name| node.get(name).is_some());
        if let (Some(number), Some(unit)) = (node.get("value"), node.get("unit")) {
            return self.measure(number, unit, node, expected);
        }
        let guess = match () {
            () if has(&["colorSpace"]) => Color,
            () if has(&["color"]) && has(&["offsetX", "offsetY", "blur"]) => Shadow,
            () if has(&["color"]) && has(&["width"]) && has(&["style"]) => Border,
            () if has(&["fontFamily"]) && has(&["fontSize"]) => Typography,
            () => Other,
        };
        match expected.unwrap_or(guess) {
            Color => self.color_object(node),
            Shadow => self.shadow(node),
            Border => self.shorthand(node, Border, BORDER, &[]),
            Transition => self.shorthand(node, Transition, TRANSITION, &[]),
            // CSS borders have no pattern of their own, so the pattern gets variables beside this.
            StrokeStyle => Ok(Value::new(StrokeStyle, self.free_parts(node)?, "dashed")),
            Typography => self.typography(node),
            Other => Ok(Value::new(Other, self.free_parts(node)?, "")),
            other => Err(self.mismatch(node, other)),
        }
    }

    /// `{ "value": 4, "unit": "px" }`.
    fn measure(
        &mut self,
        number: &Node,
        unit: &Node,
        node: &Node,
        expected: Option<Type>,
    ) -> Outcome {
        let amount = self.value(number, Some(Number))?.number().map(|(amount, _)| amount);
        let amount = amount.ok_or_else(|| self.mismatch(number, Number))?;
        let name = unit.text().map(str::to_lowercase);
        let name = match name.as_deref() {
            Some(name) if math::is_unit(name) => name,
            Some(name) if math::is_device_pixel(name) => {
                self.warn(unit, &format!("is in `{name}`, which is read as px"));
                "px"
            }
            Some("") if amount == 0.0 && expected != Some(Duration) => {
                self.warn(unit, "has no unit, and is read as 0");
                let zero = Data::Amount { number: 0.0, unit: "px".into(), bare: true };
                return self.numeric(Value::new(Dimension, zero, "0"), node, expected);
            }
            Some("") => {
                let value =
                    self.numeric(Value::amount(Number, amount, "", true), node, expected)?;
                self.warn(unit, &format!("has no unit, and is read as {}", value.flat));
                return Ok(value);
            }
            _ => return Err(self.error(unit, "has an unknown unit")),
        };
        let kind = if math::is_time(name) { Duration } else { Dimension };
        self.numeric(Value::amount(kind, amount, name, false), node, expected)
    }

    pub(super) fn list(&mut self, node: &Node, expected: Option<Type>) -> Outcome {
        let items = node.items();
        let looks_like =
            |field: &str| items.first().is_some_and(|first| first.get(field).is_some());
        let guess = if looks_like("blur") {
            Shadow
        } else if looks_like("position") {
            Gradient
        } else {
            Other
        };
        let kind = expected.unwrap_or(guess);
        let values: Vec<Value> = match kind {
            _ if items.is_empty() && kind == Shadow => {
                return Ok(Value::new(Shadow, Data::Css, "none"));
            }
            _ if items.is_empty() => return Err(self.error(node, "is an empty list")),
            FontFamily if items.iter().all(|item| item.text().is_some()) => {
                return self
                    .fonts(items.iter().map(|item| (item.text().unwrap_or_default(), item)), node);
            }
            CubicBezier => {
                let point = |item: &Node| {
                    Ok(self
                        .value(item, Some(Number))?
                        .number()
                        .map_or(f64::NAN, |(number, _)| number))
                };
                let points: Vec<f64> = items.iter().map(point).collect::<Result<_, Problem>>()?;
                return self.curve(&points, node);
            }
            Gradient => items.iter().map(|item| self.stop(item)).collect::<Result<_, _>>()?,
            Shadow | Transition | Dimension | Other => {
                items.iter().map(|item| self.value(item, Some(kind))).collect::<Result<_, _>>()?
            }
            _ => return Err(self.mismatch(node, kind)),
        };
        if values.iter().any(|value| value.css.is_empty()) {
            let numbered = values
                .into_iter()
                .enumerate()
                .map(|(index, value)| (index.to_string().into(), value));
            return Ok(Value::new(Other, Data::Parts(numbered.collect()), ""));
        }
        let (values, separator): (Rc<[Value]>, _) =
            (values.into(), if kind == Dimension { " " } else { ", " });
        Ok(Value::composed(kind, Data::List(values.clone()), |pick| {
            Vec::from_iter(values.iter().map(pick)).join(separator)
        }))
    }

    /// An object whose fields, in order, are its CSS.
    fn shorthand(
        &mut self,
        node: &Node,
        kind: Type,
        fields: &[Field],
        also_known: &[&str],
    ) -> Outcome {
        for member in node.members() {
            let key = &*member.key;
            let is_field = |field: &Field| {
                field.0 == key || field.1 == key || field.2 == Color && key == "alpha"
            };
            if !also_known.contains(&key) && !fields.iter().any(is_field) {
                let message = format!("`{key}` is not a part of a {kind}, and is not applied");
                self.report.add(
                    Problem::warning(member.at, message)
                        .help(suggest(key, fields.iter().map(|field| field.0))),
                );
            }
        }
        let mut parts = Vec::new();
        for &(name, other_name, field_type, default) in fields {
            let written = node
                .get(name)
                .or(node.get(other_name))
                .cloned()
                .or(default.map(|default| node.with(Json::Text(default.into()))));
            let written = written
                .ok_or_else(|| self.error(node, &format!("is a {kind} with no `{name}`")))?;
            let mut part = self.value(&written, Some(field_type))?;
            if let Some(alpha) = node.get("alpha").filter(|_| field_type == Color) {
                let opacity = self.value(alpha, Some(Opacity))?;
                part = self.with_alpha(&part, &opacity, alpha)?;
            }
            parts.push((name.into(), part));
        }
        Ok(spaced(kind, parts))
    }

    fn shadow(&mut self, node: &Node) -> Outcome {
        let shadow = self.shorthand(node, Shadow, SHADOW, &["inset", "type", "$type"])?;
        let style = node.get("type").or(node.get("$type"));
        let style = style.map(|style| self.value(style, Some(Text))).transpose()?;
        let style = style.as_ref().map(|style| style.flat.trim_matches('"'));
        let inset = node
            .get("inset")
            .map(|inset| self.value(inset, None))
            .transpose()?
            .is_some_and(|inset| ["true", "inset"].contains(&inset.flat.trim_matches('"')));
        if !inset && !matches!(style, Some("innerShadow" | "inset" | "INNER_SHADOW")) {
            return Ok(shadow);
        }
        let inset = ("inset".into(), Value::new(Other, Data::Css, "inset"));
        Ok(spaced(Shadow, std::iter::once(inset).chain(shadow.parts().iter().cloned()).collect()))
    }

    fn stop(&mut self, node: &Node) -> Outcome {
        if !node.is_object() {
            return self.value(node, Some(Gradient));
        }
        let mut parts = self.shorthand(node, Gradient, STOP, &[])?.parts().to_vec();
        let position = &mut parts[1].1;
        let share =
            position.number().ok_or_else(|| self.mismatch(node, Gradient))?.0.clamp(0.0, 1.0);
        let percent = Value {
            data: Data::Amount { number: share, unit: "".into(), bare: true },
            ..Value::amount(Number, share * 100.0, "%", false)
        };
        *position = if position.is_live() {
            Value {
                alias: position.alias,
                ..percent.written(format!("calc(clamp(0, {}, 1) * 100%)", position.css))
            }
        } else {
            percent
        };
        Ok(spaced(Gradient, parts))
    }

    fn typography(&mut self, node: &Node) -> Outcome {
        let parts = Value::new(Typography, self.free_parts(node)?, "");
        let (Some(size), Some(family)) = (parts.part("fontSize"), parts.part("fontFamily")) else {
            return Ok(parts);
        };
        Ok(Value::composed(Typography, parts.data.clone(), |pick| {
            let before = ["fontStyle", "fontWeight"]
                .iter()
                .filter_map(|name| Some(format!("{} ", pick(parts.part(name)?))));
            let height = parts
                .part("lineHeight")
                .map(|height| format!("/{}", pick(height)))
                .unwrap_or_default();
            format!("{}{}{height} {}", String::from_iter(before), pick(size), pick(family))
        }))
    }

    /// A weight such as `Bold Italic`, which may be behind aliases, as its weight and its slant.
    fn slanted(&self, weight: &Node) -> Option<(Node, &'static str)> {
        let targets = std::iter::successors(Some(weight), |node| {
            let name = crate::reference::whole_alias(node.text()?)?;
            Some(&self.names.whole(name, node.at.origin)?.value)
        });
        let text = targets.take(crate::limits::NESTING).last()?.text()?;
        let (upright, slant) = super::weight::without_slant(text);
        // An alias already has just the weight.
        let is_own = weight.text() == Some(text);
        Some((
            if is_own { weight.with(Json::Text(upright.into())) } else { weight.clone() },
            slant?,
        ))
    }

    /// An object of named values, each read as its name suggests.
    fn free_parts(&mut self, node: &Node) -> Result<Data, Problem> {
        let mut parts: Vec<(Rc<str>, Value)> = Vec::new();
        for member in node.members() {
            let kind = match &*member.key {
                "width" | "height" | "itemSpacing" | "dashArray" => Some(Dimension),
                "fill" | "borderColor" => Some(Color),
                key if key.starts_with("padding") || key.ends_with("Padding") => Some(Dimension),
                key => Type::named(key).filter(|&kind| {
                    kind.is_numeric()
                        || matches!(kind, FontFamily | FontWeight | Shadow | Typography | Color)
                }),
            };
            let mut written = member.value.clone();
            if kind == Some(FontWeight)
                && let Some((weight, slant)) = self.slanted(&member.value)
            {
                parts.push(("fontStyle".into(), Value::new(Other, Data::Css, slant)));
                written = weight;
            }
            let mut part = self.value(&written, kind)?;
            if let ("fontStyle" | "textCase" | "textDecoration", Data::Text(word)) =
                (&*member.key, &part.data)
            {
                part = self.text(&word.to_lowercase(), &written, None)?;
            }
            parts.retain(|(name, _)| *name != member.key);
            parts.push((member.key.clone(), part));
        }
        if parts.is_empty() {
            return Err(self.error(node, "is an empty object"));
        }
        Ok(Data::Parts(parts.into()))
    }
}

fn spaced(kind: Type, parts: Vec<(Rc<str>, Value)>) -> Value {
    let parts: Rc<[_]> = parts.into();
    Value::composed(kind, Data::Parts(parts.clone()), |pick| {
        Vec::from_iter(parts.iter().map(|(_, part)| pick(part))).join(" ")
    })
}
