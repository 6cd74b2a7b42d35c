//! Fields beside a value that change its colour: `alpha`, and Tokens Studio's modifiers.

use ::color::{ColorSpaceTag as Space, HueDirection};

use super::{Outcome, Scope, color};
use crate::read::Node;
use crate::types::Type;
use crate::value::{Value, print};

fn modifier(token: &Node) -> Option<&Node> {
    let studio = token.extension("studio.tokens").and_then(|studio| studio.get("modify"));
    studio
        .or_else(|| token.extension("studio.tokens.modify"))
        .or_else(|| token.extension("modify"))
        .filter(|node| node.is_object())
}

/// The fields that can hold aliases of their own.
pub(crate) fn adjustments(token: &Node) -> impl Iterator<Item = &Node> {
    modifier(token).into_iter().chain(token.get("alpha").filter(|alpha| !alpha.is_object()))
}

impl Scope<'_> {
    pub(super) fn adjust(&mut self, mut value: Value) -> Outcome {
        for field in adjustments(&self.token.definition.node) {
            if value.color().is_some() {
                value.kind = Type::Color;
            }
            if value.kind != Type::Color {
                return Err(
                    self.error(field, &format!("is {}, but this changes only a color", value.kind))
                );
            }
            value = match field.is_object() {
                true => self.modify(&value, field)?,
                false => self
                    .value(field, Some(Type::Opacity))
                    .and_then(|alpha| self.with_alpha(&value, &alpha, field))?,
            };
        }
        Ok(value)
    }

    fn modify(&mut self, base: &Value, modifier: &Node) -> Outcome {
        let field = |name: &str| modifier.get(name).and_then(Node::text).unwrap_or_default();
        let written = modifier
            .get("value")
            .or(modifier.get("amount"))
            .ok_or_else(|| self.error(modifier, "has a modifier with no `value`"))?;
        let mut amount = self.value(written, Some(Type::Opacity))?;
        if let Some((share, _)) = amount.number().filter(|(share, _)| !(0.0..=1.0).contains(share))
        {
            amount = Value::amount(Type::Number, share.clamp(0.0, 1.0), "", true);
            self.warn(
                written,
                &format!("has the amount {}, which is read as {}", print(share), amount.flat),
            );
        }
        if field("type") == "alpha" {
            return self.with_alpha(base, &amount, written);
        }
        let Some((share @ 0.0..=1.0, _)) = amount.number() else {
            return Err(self.error(written, "needs an amount from 0 to 1"));
        };
        let unknown =
            |what: &str| format!("has a modifier whose {what} `{}` is not supported", field(what));
        let space = match field("space") {
            "p3" => Space::DisplayP3,
            "" => Space::Lch,
            name => {
                color::space_named(name).ok_or_else(|| self.error(modifier, &unknown("space")))?
            }
        };
        let start = base.color().ok_or_else(|| {
            self.error(modifier, "modifies a colour that only a browser can work out")
        })?;

        let (result, css, live) = match (field("type"), space) {
            ("mix", _) => {
                let other =
                    self.value(modifier.get("color").unwrap_or(modifier), Some(Type::Color))?;
                let end = other.color().ok_or_else(|| self.mismatch(modifier, Type::Color))?;
                let css = format!(
                    "color-mix(in {}, {}, {} {}%)",
                    color::space_name(space),
                    base.css,
                    other.css,
                    print(share * 100.0)
                );
                (
                    start.interpolate(end, space, HueDirection::Shorter).eval(share as f32),
                    css,
                    other.is_live(),
                )
            }
            (
                way @ ("lighten" | "darken"),
                Space::Lch | Space::Hsl | Space::Srgb | Space::DisplayP3,
            ) => {
                // Each component moves that share of the way to white's or to black's, or stays.
                let light = if way == "lighten" { 1.0 } else { 0.0 };
                let goals: [Option<f64>; 3] = match space {
                    Space::Lch => [Some(100.0 * light), Some(0.0), None],
                    Space::Hsl => [None, None, Some(100.0 * light)],
                    _ => [Some(light); 3],
                };
                let mut moved = start.convert(space);
                for (component, goal) in moved.components.iter_mut().zip(goals) {
                    *component +=
                        goal.map_or(0.0, |goal| (goal as f32 - *component) * share as f32);
                }
                let scale = if space == Space::Srgb { 255.0 } else { 1.0 };
                let toward = |(name, goal): (&str, Option<f64>)| {
                    goal.map_or(name.into(), |goal| {
                        format!(
                            "calc({name} * {} + {})",
                            print(1.0 - share),
                            print(goal * scale * share)
                        )
                    })
                };
                (
                    moved,
                    color::relative(&base.css, space, |names| {
                        Vec::from_iter(names.into_iter().zip(goals).map(toward)).join(" ")
                    }),
                    false,
                )
            }
            ("lighten" | "darken", _) => return Err(self.error(modifier, &unknown("space"))),
            _ => return Err(self.error(modifier, &unknown("type"))),
        };
        let result = color::value(if color::to_srgb(result).1 {
            result.convert(Space::Srgb)
        } else {
            result
        });
        Ok(if live || base.is_live() { result.written(css) } else { result })
    }
}
