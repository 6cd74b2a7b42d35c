//! The values of tokens other than colours. Each prints as CSS.

use std::fmt::{self, Display, Formatter};

use crate::{Color, Css};

/// A length.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Dimension {
    /// CSS pixels.
    Px(f32),
    /// Multiples of the page's font size.
    Rem(f32),
}

impl Display for Dimension {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Px(size) => write!(formatter, "{size}px"),
            Self::Rem(size) => write!(formatter, "{size}rem"),
        }
    }
}

/// A length of time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Duration {
    /// Milliseconds.
    Ms(u32),
}

impl Display for Duration {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self::Ms(time) = self;
        write!(formatter, "{time}ms")
    }
}

/// A weight from 1 to 1000: 400 is regular and 700 is bold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FontWeight(pub u16);

impl Display for FontWeight {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.clamp(1, 1000).fmt(formatter)
    }
}

/// An easing curve, by its control points: x1, y1, x2, y2.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CubicBezier(pub f32, pub f32, pub f32, pub f32);

impl Display for CubicBezier {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self(x1, y1, x2, y2) = self;
        write!(formatter, "cubic-bezier({x1}, {y1}, {x2}, {y2})")
    }
}

/// Typefaces in order of preference. Any text is safe as a name.
///
/// ```
/// use bowyer_tokens::FontFamily;
///
/// assert_eq!(FontFamily::new(["Source Serif 4", "serif"]).to_string(), r#""Source Serif 4", serif"#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FontFamily(Vec<String>);

impl FontFamily {
    /// A family from its names.
    pub fn new(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self(names.into_iter().map(Into::into).collect())
    }
}

/// Quotes would turn these into the names of fonts.
const GENERIC_FAMILIES: &str = "serif sans-serif monospace cursive fantasy math system-ui \
    ui-serif ui-sans-serif ui-monospace ui-rounded -apple-system BlinkMacSystemFont";

impl Display for FontFamily {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        for (index, name) in self.0.iter().enumerate() {
            if index > 0 {
                formatter.write_str(", ")?;
            }
            match GENERIC_FAMILIES.split(' ').any(|generic| generic == name) {
                true => formatter.write_str(name)?,
                false => Css::quoted(name).fmt(formatter)?,
            }
        }
        Ok(())
    }
}

/// A shadow of one or more layers, measured in pixels.
///
/// ```
/// use bowyer_tokens::{Color, Shadow};
///
/// let ink = Color::hex(0).with_alpha(32);
/// let shadow = Shadow::new(0.0, 1.0, 2.0, 0.0, ink).and(Shadow::new(0.0, 4.0, 8.0, -2.0, ink));
/// assert_eq!(shadow.to_string(), "0px 1px 2px 0px #00000020, 0px 4px 8px -2px #00000020");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shadow(String);

impl Shadow {
    /// A shadow of one layer.
    pub fn new(x: f32, y: f32, blur: f32, spread: f32, color: Color) -> Self {
        Self(format!("{x}px {y}px {blur}px {spread}px {color}"))
    }

    /// This shadow, with another beneath it.
    #[must_use]
    pub fn and(self, beneath: Self) -> Self {
        Self(format!("{self}, {beneath}"))
    }
}

impl Display for Shadow {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::FontFamily;

    #[test]
    fn a_font_name_cannot_leave_its_string_or_its_style_element() {
        let css = FontFamily::new(["a\";}\n</style>\\"]).to_string();
        assert_eq!(css, r#""a\22 ;}\a \3c /style>\5c ""#);
    }
}
