//! A story's typed arguments, which are text in URLs and controls.

use std::fmt::Display;
use std::str::FromStr;

use bowyer::tokens::Color;

/// The arguments of a story. Derive it.
pub trait Args {
    #[doc(hidden)]
    fn controls() -> Vec<Control>;

    /// From the text of each control, in order.
    #[doc(hidden)]
    fn from_values(values: &[String]) -> Self;
}

impl Args for () {
    fn controls() -> Vec<Control> {
        Vec::new()
    }

    fn from_values(_: &[String]) -> Self {}
}

#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Control {
    pub name: &'static str,
    pub label: &'static str,
    pub about: &'static str,
    pub default: String,
    pub kind: Kind,
}

impl PartialEq for Control {
    fn eq(&self, other: &Self) -> bool {
        (self.name, self.about, &self.default) == (other.name, other.about, &other.default)
    }
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Bool,
    Text,
    Color,
    Number { is_whole: bool, parses: fn(&str) -> bool, range: Option<(f64, f64)> },
    Choice { names: &'static [&'static str], as_radios: bool },
}

impl Kind {
    pub fn within(self, min: f64, max: f64) -> Self {
        match self {
            Self::Number { is_whole, parses, .. } => {
                Self::Number { is_whole, parses, range: Some((min, max)) }
            }
            other => other,
        }
    }

    /// Every value, if there are only a few.
    pub(crate) fn choices(self) -> &'static [&'static str] {
        match self {
            Self::Bool => &["false", "true"],
            Self::Choice { names, .. } => names,
            _ => &[],
        }
    }

    /// What the text should be, if it is not.
    pub(crate) fn refusal(self, text: &str) -> Option<String> {
        match self {
            Self::Text => None,
            Self::Color => {
                text.parse::<Color>().is_err().then(|| "a colour such as #7c3aed".into())
            }
            Self::Bool | Self::Choice { .. } => (!self.choices().contains(&text))
                .then(|| format!("one of {}", self.choices().join(", "))),
            Self::Number { is_whole, parses, range } => {
                let (min, max) = range.unwrap_or((f64::MIN, f64::MAX));
                let fits = parses(text)
                    && text.parse().is_ok_and(|number: f64| (min..=max).contains(&number));
                let bounds = range
                    .map_or(" that its type can hold".into(), |_| format!(" from {min} to {max}"));
                (!fits).then(|| format!("a {}number{bounds}", if is_whole { "whole " } else { "" }))
            }
        }
    }
}

#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no control",
    note = "use a bool, a String, a number or a Color, or list an enum's variants with `#[arg(select(…))]`"
)]
pub trait Arg: Display + FromStr {
    const KIND: Kind;

    fn initial() -> Self;
}

macro_rules! args {
    ($($kind:expr, $initial:expr => $($name:ty)*;)*) => {$($(
        impl Arg for $name {
            const KIND: Kind = $kind;

            fn initial() -> Self {
                $initial
            }
        }
    )*)*};
}

const fn number<T: FromStr>(is_whole: bool) -> Kind {
    Kind::Number { is_whole, parses: |text| text.parse::<T>().is_ok(), range: None }
}

args! {
    Kind::Bool, false => bool;
    Kind::Text, Self::new() => String;
    Kind::Color, Self::hex(0) => Color;
    number::<Self>(true), 0 => u8 u16 u32 u64 usize i8 i16 i32 i64 isize;
    number::<Self>(false), 0.0 => f32 f64;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_must_fit_its_type_and_its_range() {
        let refused = |kind: Kind, text: &str| kind.refusal(text).is_some();
        assert_eq!(
            ["1", "9", "0", "1.5", "x", ""].map(|text| refused(u8::KIND.within(1.0, 9.0), text)),
            [false, false, true, true, true, true]
        );
        assert_eq!(["1.5", "NaN", "inf"].map(|text| refused(f64::KIND, text)), [false, true, true]);
        assert!(refused(u8::KIND, "256"));
    }
}
