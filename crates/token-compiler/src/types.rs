use std::fmt;

use bowyer_tokens::Kind;

use crate::read::Node;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Color,
    Dimension,
    Duration,
    Number,
    FontFamily,
    FontWeight,
    CubicBezier,
    StrokeStyle,
    Border,
    Transition,
    Shadow,
    Gradient,
    Typography,
    /// Prose, which CSS gets in quotes.
    Text,
    /// Any CSS, or an object of named values.
    Other,
    // These say how to read a value, which then is a dimension or a number.
    LineHeight,
    LetterSpacing,
    Opacity,
    Percentage,
}

/// Each type's names. The first is the standard's, for the thirteen that it has.
const NAMES: &[(Type, &str)] = &[
    (Type::Color, "color colors colour"),
    (
        Type::Dimension,
        "dimension size sizing space spacing borderRadius borderRadii borderWidth borderWidths fontSize fontSizes paragraphSpacing paragraphIndent radius",
    ),
    (Type::Duration, "duration time"),
    (Type::Number, "number float integer"),
    (Type::FontFamily, "fontFamily fontFamilies"),
    (Type::FontWeight, "fontWeight fontWeights"),
    (Type::CubicBezier, "cubicBezier easing"),
    (Type::StrokeStyle, "strokeStyle"),
    (Type::Border, "border"),
    (Type::Transition, "transition"),
    (Type::Shadow, "shadow boxShadow"),
    (Type::Gradient, "gradient"),
    (Type::Typography, "typography"),
    (Type::Text, "string text content"),
    (Type::Other, "other composition boolean asset textCase textDecoration fontStyle"),
    (Type::LineHeight, "lineHeight lineHeights"),
    (Type::LetterSpacing, "letterSpacing"),
    (Type::Opacity, "opacity"),
    (Type::Percentage, "percent"),
];

const STANDARD: usize = 13;

impl Type {
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name {
            // Nearly every token is one of these.
            "color" => return Some(Self::Color),
            "dimension" => return Some(Self::Dimension),
            _ => {}
        }
        let name = name.replace(['-', '_'], "");
        NAMES
            .iter()
            .find(|(_, names)| names.split(' ').any(|known| known.eq_ignore_ascii_case(&name)))
            .map(|&(kind, _)| kind)
    }

    pub(crate) fn name(self) -> &'static str {
        let names = NAMES[self as usize].1;
        &names[..names.bytes().position(|byte| byte == b' ').unwrap_or(names.len())]
    }

    pub(crate) fn standard_name(self) -> Option<&'static str> {
        ((self as usize) < STANDARD).then(|| self.name())
    }

    pub(crate) fn standard_names() -> impl Iterator<Item = &'static str> {
        NAMES.iter().filter_map(|(kind, _)| kind.standard_name())
    }

    pub(crate) fn is_numeric(self) -> bool {
        use Type::*;
        matches!(
            self,
            Dimension | Duration | Number | LineHeight | LetterSpacing | Opacity | Percentage
        )
    }

    /// Figma has only numbers and strings, but may say where each is used.
    pub(crate) fn with_figma_scopes(self, token: &Node) -> Self {
        let scopes = token.extension("com.figma.scopes").map_or(&[][..], Node::items);
        let mut kinds = scopes.iter().map(|scope| match (self, scope.text().unwrap_or_default()) {
            (Self::Number, "OPACITY") => Self::Percentage,
            (Self::Number | Self::Text, "FONT_WEIGHT" | "FONT_STYLE") => Self::FontWeight,
            (Self::Number, "ALL_SCOPES" | "TEXT_CONTENT") => self,
            (Self::Number, _) => Self::Dimension,
            (Self::Text, "FONT_FAMILY") => Self::FontFamily,
            _ => self,
        });
        kinds.next().filter(|&first| kinds.all(|other| other == first)).unwrap_or(self)
    }
}

impl From<Kind> for Type {
    fn from(kind: Kind) -> Self {
        Self::named(&format!("{kind:?}")).unwrap_or(Self::Other)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

pub(crate) const STROKE_STYLES: [&str; 8] =
    ["solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset"];

/// What a bare number or string stands for, where its file does not say. Figma often does not.
///
/// ```
/// use bowyer_token_compiler::{BareType, Compiler};
///
/// let figma = r#"{ "Gap": { "Small": { "$type": "number", "$value": 8 } } }"#;
/// let tokens = Compiler::new().source("figma.json", figma).bare_type("Gap", BareType::Px).compile()?;
///
/// assert!(tokens.to_css().contains("--gap-small: 8px;"));
/// # Ok::<(), bowyer_token_compiler::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BareType {
    /// A length in px.
    Px,
    /// A length in rem.
    Rem,
    /// A time in milliseconds.
    Ms,
    /// A share of 100, as Figma writes an opacity.
    Percent,
    /// A font's weight, as a number or a name.
    Weight,
    /// A font's family.
    Font,
    /// Just a number.
    Number,
}

const BARE_TYPES: &[(BareType, &str, Type)] = &[
    (BareType::Px, "px", Type::Dimension),
    (BareType::Rem, "rem", Type::Dimension),
    (BareType::Ms, "ms", Type::Duration),
    (BareType::Percent, "percent", Type::Percentage),
    (BareType::Weight, "weight", Type::FontWeight),
    (BareType::Font, "font", Type::FontFamily),
    (BareType::Number, "number", Type::Number),
];

impl From<BareType> for Type {
    fn from(bare: BareType) -> Self {
        BARE_TYPES[bare as usize].2
    }
}

impl std::str::FromStr for BareType {
    type Err = UnknownBareType;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_named = |(_, name, kind): &&(Self, &str, Type)| {
            *name == text || Type::named(text) == Some(*kind)
        };
        BARE_TYPES
            .iter()
            .find(is_named)
            .map(|&(bare, ..)| bare)
            .ok_or_else(|| UnknownBareType(text.into()))
    }
}

/// Text that names no [`BareType`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownBareType(String);

impl fmt::Display for UnknownBareType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let known = Vec::from_iter(BARE_TYPES.iter().map(|(_, name, _)| *name)).join(", ");
        write!(formatter, "{:?} is not one of {known}", self.0)
    }
}

impl std::error::Error for UnknownBareType {}
