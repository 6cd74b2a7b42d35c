use std::fmt;
use std::str::FromStr;

/// An sRGB colour.
///
/// ```
/// use bowyer_tokens::Color;
///
/// assert_eq!("#7c3aed".parse(), Ok(Color::hex(0x7c3aed)));
/// assert_eq!(Color::rgb(0, 0, 0).with_alpha(128).to_string(), "#00000080");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color {
    channels: [u8; 3],
    alpha: u8,
}

impl Color {
    /// An opaque colour from its channels.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self { channels: [red, green, blue], alpha: u8::MAX }
    }

    /// An opaque colour written as `0xRRGGBB`.
    pub const fn hex(rgb: u32) -> Self {
        let [_, red, green, blue] = rgb.to_be_bytes();
        Self::rgb(red, green, blue)
    }

    /// The same colour with an opacity from 0 to 255.
    #[must_use]
    pub const fn with_alpha(self, alpha: u8) -> Self {
        Self { alpha, ..self }
    }

    /// The WCAG 2 contrast ratio, from 1 to 21, of this colour drawn on an opaque one.
    pub fn contrast_on(self, background: Self) -> f64 {
        let front = self.over(background).luminance() + 0.05;
        let back = background.luminance() + 0.05;
        (front / back).max(back / front)
    }

    /// What is seen of this colour on an opaque one.
    #[must_use]
    pub fn over(self, background: Self) -> Self {
        let opacity = f64::from(self.alpha) / 255.0;
        let [red, green, blue] = std::array::from_fn(|index| {
            let (front, back) = (self.channels[index], background.channels[index]);
            (f64::from(front) * opacity + f64::from(back) * (1.0 - opacity)).round() as u8
        });
        Self::rgb(red, green, blue)
    }

    pub(crate) const fn channels(self) -> [u8; 3] {
        self.channels
    }

    fn luminance(self) -> f64 {
        let [red, green, blue] = self.channels.map(|channel| match f64::from(channel) / 255.0 {
            dim @ ..=0.04045 => dim / 12.92,
            bright => ((bright + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}

impl fmt::Display for Color {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.channels;
        write!(formatter, "#{red:02x}{green:02x}{blue:02x}")?;
        if self.alpha < u8::MAX {
            write!(formatter, "{:02x}", self.alpha)?;
        }
        Ok(())
    }
}

impl FromStr for Color {
    type Err = ParseColorError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let digits: Option<Vec<u8>> = text
            .trim()
            .strip_prefix('#')
            .and_then(|hex| hex.chars().map(|digit| Some(digit.to_digit(16)? as u8)).collect());
        let bytes: Vec<u8> = match digits {
            Some(short) if matches!(short.len(), 3 | 4) => {
                short.iter().map(|digit| digit * 17).collect()
            }
            Some(long) if matches!(long.len(), 6 | 8) => {
                long.chunks(2).map(|pair| pair[0] * 16 + pair[1]).collect()
            }
            _ => return Err(ParseColorError(text.into())),
        };
        Ok(Self::rgb(bytes[0], bytes[1], bytes[2]).with_alpha(*bytes.get(3).unwrap_or(&u8::MAX)))
    }
}

/// Text that is not a hexadecimal colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseColorError(String);

impl fmt::Display for ParseColorError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "`{}` is not a colour: expected # and 3, 4, 6 or 8 hexadecimal digits",
            self.0
        )
    }
}

impl std::error::Error for ParseColorError {}

#[cfg(test)]
mod tests {
    use super::Color;

    #[test]
    fn contrast_matches_known_ratios() {
        let white = Color::hex(0xffffff);
        assert!((Color::hex(0).contrast_on(white) - 21.0).abs() < 1e-9);
        assert!((Color::hex(0x767676).contrast_on(white) - 4.54).abs() < 0.01);
        assert_eq!(Color::hex(0).with_alpha(0).contrast_on(white), 1.0);
    }

    #[test]
    fn any_colour_survives_printing_and_parsing() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let color = Color::hex(random.u32(..)).with_alpha(random.u8(250..));
            assert_eq!(color.to_string().parse(), Ok(color));
        }
    }

    #[test]
    fn other_text_is_refused_by_name() {
        assert_eq!("#f00".parse(), Ok(Color::hex(0xff0000)));
        for text in ["red", "#12345", "#ééé", "#+12", ""] {
            assert!(text.parse::<Color>().unwrap_err().to_string().contains(text));
        }
    }
}
