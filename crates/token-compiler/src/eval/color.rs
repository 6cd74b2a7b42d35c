//! Colours: read from CSS text or DTCG objects, and written back as either.

use ::color::{ColorSpaceTag as Space, DynamicColor, Flags, Missing};

use super::{Outcome, Scope};
use crate::read::Node;
use crate::report::suggest;
use crate::types::Type;
use crate::value::{Data, Value, print};

const SPACES: &[(&str, Space)] = &[
    ("srgb", Space::Srgb),
    ("srgb-linear", Space::LinearSrgb),
    ("hsl", Space::Hsl),
    ("hwb", Space::Hwb),
    ("lab", Space::Lab),
    ("lch", Space::Lch),
    ("oklab", Space::Oklab),
    ("oklch", Space::Oklch),
    ("display-p3", Space::DisplayP3),
    ("a98-rgb", Space::A98Rgb),
    ("prophoto-rgb", Space::ProphotoRgb),
    ("rec2020", Space::Rec2020),
    ("xyz-d65", Space::XyzD65),
    ("xyz-d50", Space::XyzD50),
];

pub(crate) fn parse(text: &str) -> Option<DynamicColor> {
    let mut color = ::color::parse_color(text)
        .ok()
        .filter(|color| color.components.iter().all(|part| part.is_finite()))?;
    color.flags.discard_name();
    Some(color)
}

pub(super) fn space_named(name: &str) -> Option<Space> {
    SPACES.iter().find(|(known, _)| *known == name).map(|&(_, space)| space)
}

pub(crate) fn space_name(space: Space) -> &'static str {
    SPACES.iter().find(|(_, known)| *known == space).map_or("srgb", |(name, _)| name)
}

/// Its three components and its alpha. A missing one is `None`.
pub(crate) fn components(color: DynamicColor) -> [Option<f64>; 4] {
    std::array::from_fn(|index| {
        (!color.flags.missing().contains(index)).then(|| f64::from(color.components[index]))
    })
}

/// The nearest colour that a typed theme can hold, and whether that is the colour itself.
pub(crate) fn to_srgb(color: DynamicColor) -> (bowyer_tokens::Color, bool) {
    let channels = color.convert(Space::Srgb).components;
    let [red, green, blue, alpha] = channels.map(|channel| (channel * 255.0).round() as u8);
    (
        bowyer_tokens::Color::rgb(red, green, blue).with_alpha(alpha),
        channels.iter().all(|channel| (-0.003..=1.003).contains(channel)),
    )
}

pub(crate) fn from_srgb(color: bowyer_tokens::Color) -> DynamicColor {
    parse(&color.to_string())
        .unwrap_or(DynamicColor::from_alpha_color(::color::palette::css::BLACK))
}

fn to_css(color: DynamicColor) -> String {
    let (srgb, in_gamut) = to_srgb(color);
    let is_plain = color.cs == Space::Srgb && in_gamut && color.flags.missing().is_empty();
    let opacity = color.components[3] * 255.0;
    if is_plain && (opacity - opacity.round()).abs() < 0.01 {
        return srgb.to_string();
    }
    let [a, b, c, alpha] = components(color).map(|part| part.map_or("none".into(), print));
    let alpha = if alpha == "1" { String::new() } else { format!(" / {alpha}") };
    match color.cs {
        _ if is_plain => {
            let [red, green, blue, _] =
                color.components.map(|channel| (channel * 255.0).round() as u8);
            format!("rgb({red} {green} {blue}{alpha})")
        }
        Space::Hsl | Space::Hwb => {
            let [b, c] = [b, c].map(|part| if part == "none" { part } else { part + "%" });
            format!("{}({a} {b} {c}{alpha})", space_name(color.cs))
        }
        Space::Lab | Space::Lch | Space::Oklab | Space::Oklch => {
            format!("{}({a} {b} {c}{alpha})", space_name(color.cs))
        }
        _ => format!("color({} {a} {b} {c}{alpha})", space_name(color.cs)),
    }
}

pub(super) fn value(color: DynamicColor) -> Value {
    Value::new(Type::Color, Data::Color(color), to_css(color))
}

/// CSS for `base` in its own space with new components, which may use the old ones by name.
pub(super) fn relative(
    base: &str,
    space: Space,
    components: impl Fn([&str; 3]) -> String,
) -> String {
    let name = space_name(space);
    match space {
        Space::Srgb => format!("rgb(from {base} {})", components(["r", "g", "b"])),
        Space::Hsl => format!("hsl(from {base} {})", components(["h", "s", "l"])),
        Space::Hwb => format!("hwb(from {base} {})", components(["h", "w", "b"])),
        Space::Lab | Space::Oklab => format!("{name}(from {base} {})", components(["l", "a", "b"])),
        Space::Lch | Space::Oklch => format!("{name}(from {base} {})", components(["l", "c", "h"])),
        Space::XyzD50 | Space::XyzD65 => {
            format!("color(from {base} {name} {})", components(["x", "y", "z"]))
        }
        _ => format!("color(from {base} {name} {})", components(["r", "g", "b"])),
    }
}

pub(crate) fn hue_index(space: Space) -> Option<usize> {
    match space {
        Space::Hsl | Space::Hwb => Some(0),
        Space::Lch | Space::Oklch => Some(2),
        _ => None,
    }
}

/// With some room for rounding. A hue goes round, so any will do.
pub(crate) fn is_in_range(space: Space, index: usize, component: f32) -> bool {
    let (low, high) = match (space, index) {
        _ if hue_index(space) == Some(index) => (-1000.0, 1000.0),
        (Space::Hsl | Space::Hwb, _) | (Space::Lab | Space::Lch, 0) => (-0.1, 100.1),
        (Space::Lch | Space::Oklch, 1) => (-0.001, 1000.0),
        (Space::Lab | Space::Oklab, 1..) | (Space::XyzD50 | Space::XyzD65, _) => (-1000.0, 1000.0),
        _ => (-0.001, 1.001),
    };
    (low..=high).contains(&component)
}

/// Colours that the user's system chooses.
const SYSTEM_COLORS: &str = "currentcolor accentcolor accentcolortext activetext buttonborder buttonface \
    buttontext canvas canvastext field fieldtext graytext highlight highlighttext linktext mark marktext \
    selecteditem selecteditemtext visitedtext";

pub(super) fn is_system_color(text: &str) -> bool {
    SYSTEM_COLORS.split_ascii_whitespace().any(|known| known.eq_ignore_ascii_case(text))
}

impl Scope<'_> {
    /// Tokens Studio's `rgba(colour, alpha)`, if that is the whole text.
    fn tinted_color(&mut self, text: &str, node: &Node) -> Option<Outcome> {
        let inner = text.strip_prefix("rgba(").or(text.strip_prefix("rgb("))?.strip_suffix(')')?;
        let (base, alpha) = inner.rsplit_once(',').filter(|_| text.matches('(').count() < 8)?;
        let mut part = |text: &str, kind: Type| {
            self.value(&node.with(crate::read::Json::Text(text.trim().into())), Some(kind)).ok()
        };
        let (base, alpha) = (part(base, Type::Color)?, part(alpha, Type::Opacity)?);
        Some(self.with_alpha(&base, &alpha, node))
    }

    /// Splits text at the first such colour inside it, which a browser would not understand.
    pub(super) fn next_tinted_color<'t>(
        &mut self,
        text: &'t str,
        node: &Node,
    ) -> (&'t str, Option<Value>, &'t str) {
        for (start, _) in text.match_indices("rgb") {
            let mut depth = 0;
            let end = text[start..].char_indices().take(200).find(|&(_, letter)| {
                depth += i32::from(letter == '(') - i32::from(letter == ')');
                letter == ')' && depth == 0
            });
            let Some(end) = end.map(|(length, _)| start + length + 1) else { continue };
            if parse(&text[start..end]).is_none()
                && let Some(Ok(color)) = self.tinted_color(&text[start..end], node)
            {
                return (&text[..start], Some(color), &text[end..]);
            }
        }
        (text, None, "")
    }

    pub(super) fn color_text(&mut self, text: &str, node: &Node) -> Outcome {
        if let Some(color) = parse(text) {
            return Ok(value(color));
        }
        if let Some(tinted) = self.tinted_color(text, node) {
            return tinted;
        }
        let written = self.interpolate(text, node, Type::Color)?;
        let is_css = [
            "color-mix(",
            "light-dark(",
            "contrast-color(",
            "device-cmyk(",
            "calc(",
            "env(",
            "var(",
            "(from ",
            "gradient(",
        ]
        .iter()
        .any(|sign| written.flat.contains(sign));
        match parse(&written.flat) {
            Some(color) if written.is_live() => Ok(value(color).written(written.css)),
            Some(color) => Ok(value(color)),
            None if is_css || is_system_color(text) || text == "none" => Ok(written),
            None => Err(self.mismatch(node, Type::Color)),
        }
    }

    pub(super) fn with_alpha(&self, base: &Value, alpha: &Value, node: &Node) -> Outcome {
        let Some((opacity @ 0.0..=1.0, "")) = alpha.number() else {
            return Err(self.error(node, "needs an alpha from 0 to 1"));
        };
        let space = base.color().map_or(Space::Srgb, |color| color.cs);
        let css = |pick: fn(&Value) -> &str| {
            relative(pick(base), space, |names| format!("{} / {}", names.join(" "), pick(alpha)))
        };
        let written = Value::composed(Type::Color, Data::Css, css);
        Ok(match base.color().map(|color| value(color.with_alpha(opacity as f32))) {
            Some(known) if written.is_live() => known.written(written.css),
            known => known.unwrap_or(written),
        })
    }

    pub(super) fn color_object(&mut self, node: &Node) -> Outcome {
        let base = match (
            node.get("colorSpace"),
            node.get("hex"),
            ["r", "g", "b"].map(|name| node.get(name).and_then(Node::number)),
        ) {
            (Some(space), ..) => {
                let color = self.color_in_space(space, node)?;
                self.check_fallback(color, node);
                value(color)
            }
            (None, Some(hex), _) => self.value(hex, Some(Type::Color))?,
            (None, None, [Some(red), Some(green), Some(blue)]) => {
                // Figma counts to 1, and others to 255.
                let full = if red.max(green).max(blue) > 1.0 { 255.0 } else { 1.0 };
                self.color_text(
                    &format!("color(srgb {} {} {})", red / full, green / full, blue / full),
                    node,
                )?
            }
            _ => return Err(self.mismatch(node, Type::Color)),
        };
        match node.get("alpha").or(node.get("a")) {
            Some(alpha) => self
                .value(alpha, Some(Type::Opacity))
                .and_then(|opacity| self.with_alpha(&base, &opacity, alpha)),
            None => Ok(base),
        }
    }

    /// An sRGB colour and its `hex` should agree, and a hand that edits one forgets the other.
    fn check_fallback(&mut self, color: DynamicColor, node: &Node) {
        let Some(hex) = node.get("hex").filter(|_| color.cs == Space::Srgb) else { return };
        let Some(fallback) = hex.text().and_then(parse) else { return };
        if (0..3).any(|at| (color.components[at] - fallback.components[at]).abs() > 0.02) {
            let (path, used) = (&self.token.definition.path, to_srgb(color).0);
            let message =
                format!("the `hex` of `{path}` is not applied: its components say {used}");
            self.report.add(crate::report::Problem::warning(hex.at, message));
        }
    }

    fn color_in_space(
        &mut self,
        space: &Node,
        node: &Node,
    ) -> Result<DynamicColor, crate::report::Problem> {
        let name = space.text().unwrap_or_default();
        let unknown = || {
            self.error(space, &format!("has the unknown colour space `{name}`"))
                .help(suggest(name, SPACES.iter().map(|(name, _)| *name)))
        };
        let cs = space_named(&name.to_lowercase()).ok_or_else(unknown)?;
        let listed = node.get("components").or(node.get("channels")).unwrap_or(node);
        if listed.items().len() != 3 {
            return Err(self.error(listed, "needs three colour components"));
        }
        let (mut components, mut missing) = ([0.0, 0.0, 0.0, 1.0], Missing::default());
        for (index, item) in listed.items().iter().enumerate() {
            if item.text() == Some("none") {
                missing.insert(index);
                continue;
            }
            let number =
                self.value(item, Some(Type::Number))?.number().map(|(number, _)| number as f32);
            let in_range = |number: &f32| is_in_range(cs, index, *number);
            if hue_index(cs) == Some(index)
                && number.is_some_and(|hue| !(0.0..360.0).contains(&hue))
            {
                self.report.nonstandard(item.at, "a hue outside 0 up to 360");
            }
            components[index] = number.filter(in_range).ok_or_else(|| {
                self.error(item, &format!("has a component that is out of range for `{name}`"))
            })?;
        }
        Ok(DynamicColor { cs, flags: Flags::from_missing(missing), components })
    }
}
