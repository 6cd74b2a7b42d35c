//! A story's typed arguments, which are text in URLs and controls.

use std::str::FromStr;

use bowyer::tokens::Color;
use yew::AttrValue;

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
    /// Writes a value as Rust.
    pub code: fn(&str) -> String,
    /// For a prop of the component, what follows the name of its variable.
    pub prop_type: Option<&'static str>,
}

#[doc(hidden)]
pub fn prop_control<T: Arg>(name: &'static str, label: &'static str, first: &T) -> Control {
    Control {
        name: name.trim_start_matches("r#"),
        label,
        about: "",
        default: first.to_text(),
        kind: T::KIND,
        code: T::to_code,
        prop_type: Some(T::ANNOTATION),
    }
}

#[doc(hidden)]
pub fn prop_value<T: Arg>(text: &str, first: T) -> T {
    T::from_text(text).unwrap_or(first)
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
    note = "use a bool, a String, a number or a Color, or an enum that derives `Choice`"
)]
pub trait Arg: Sized {
    const KIND: Kind;
    /// The type of a variable, where its value does not tell it.
    const ANNOTATION: &'static str = "";

    fn initial() -> Self;
    fn to_text(&self) -> String;
    fn from_text(text: &str) -> Option<Self>;
    fn to_code(text: &str) -> String;
}

macro_rules! args {
    ($($kind:expr, $initial:expr, $code:expr => $($name:ty)*;)*) => {$($(
        impl Arg for $name {
            const KIND: Kind = $kind;
            const ANNOTATION: &'static str = concat!(": ", stringify!($name));

            fn initial() -> Self {
                $initial
            }

            fn to_text(&self) -> String {
                self.to_string()
            }

            fn from_text(text: &str) -> Option<Self> {
                text.parse().ok()
            }

            fn to_code(text: &str) -> String {
                $code(Self::from_text(text).unwrap_or_else(Self::initial))
            }
        }
    )*)*};
}

const fn number<T: FromStr>(is_whole: bool) -> Kind {
    Kind::Number { is_whole, parses: |text| text.parse::<T>().is_ok(), range: None }
}

args! {
    Kind::Bool, false, |value| format!("{value}") => bool;
    Kind::Text, Self::default(), |text: Self| format!("{:?}.into()", &*text) => String AttrValue;
    Kind::Color, Self::hex(0), |colour| format!("\"{colour}\".parse().unwrap()") => Color;
    number::<Self>(true), 0, |value| format!("{value}") => u8 u16 u32 u64 usize i8 i16 i32 i64 isize;
    number::<Self>(false), 0.0, |value| format!("{value:?}") => f32 f64;
}

/// Empty text is `None`.
impl Arg for Option<AttrValue> {
    const KIND: Kind = Kind::Text;
    const ANNOTATION: &'static str = ": Option<AttrValue>";

    fn initial() -> Self {
        None
    }

    fn to_text(&self) -> String {
        self.as_deref().unwrap_or_default().into()
    }

    fn from_text(text: &str) -> Option<Self> {
        Some((!text.is_empty()).then(|| text.to_owned().into()))
    }

    fn to_code(text: &str) -> String {
        if text.is_empty() { "None".into() } else { format!("Some({text:?}.into())") }
    }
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
