use std::fmt;

use yew::AttrValue;
use yew::html::{ImplicitClone, IntoPropValue};

/// The name of an item, such as a tab. Any text is a legal value, and an integer is the same
/// value as its digits. For your own enum, see [`value_enum!`](crate::value_enum).
///
/// ```
/// use bowyer_primitives::Value;
///
/// assert_eq!(Value::from(2), "2");
/// assert_eq!(Value::from("2").parse::<usize>(), Ok(2));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Value(AttrValue);

impl Value {
    /// Several values, for a prop that takes a list.
    ///
    /// ```
    /// use bowyer_primitives::Value;
    ///
    /// assert_eq!(Value::list(vec!["ash", "yew"]), ["ash", "yew"]);
    /// ```
    pub fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Vec<Self> {
        items.into_iter().map(Into::into).collect()
    }

    /// Its text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Reads it as a number, or as any other type that parses from text.
    pub fn parse<T: std::str::FromStr>(&self) -> Result<T, T::Err> {
        self.0.parse()
    }
}

impl ImplicitClone for Value {}

impl fmt::Debug for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), formatter)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}

impl PartialEq<&str> for Value {
    fn eq(&self, text: &&str) -> bool {
        self.as_str() == *text
    }
}

impl From<Value> for AttrValue {
    fn from(value: Value) -> Self {
        value.0
    }
}

impl From<&Value> for Value {
    fn from(value: &Value) -> Self {
        value.clone()
    }
}

/// A prop that takes a [`Value`], and tells "left out" from "nothing".
///
/// Anything that makes a `Value` converts to it in `html!`, and so does an `Option` of one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum ValueProp {
    /// The prop was left out. As `value`, this means uncontrolled.
    #[default]
    Unset,
    /// Nothing, on purpose. As `value`, this means controlled with nothing selected.
    None,
    /// This value.
    Some(Value),
}

impl ValueProp {
    /// What the prop was given, unless it was left out.
    pub fn given(&self) -> Option<Option<Value>> {
        (*self != Self::Unset).then(|| self.value().cloned())
    }

    /// The value, if there is one.
    pub fn value(&self) -> Option<&Value> {
        match self {
            Self::Some(value) => Some(value),
            _ => None,
        }
    }
}

impl ImplicitClone for ValueProp {}

impl<T: Into<Value>> IntoPropValue<ValueProp> for Option<T> {
    fn into_prop_value(self) -> ValueProp {
        self.map_or(ValueProp::None, |value| ValueProp::Some(value.into()))
    }
}

impl IntoPropValue<ValueProp> for Value {
    fn into_prop_value(self) -> ValueProp {
        ValueProp::Some(self)
    }
}

impl IntoPropValue<ValueProp> for &Value {
    fn into_prop_value(self) -> ValueProp {
        ValueProp::Some(self.clone())
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __value_as_prop {
    ($source:ty) => {
        impl $crate::__IntoPropValue<$crate::Value> for $source {
            fn into_prop_value(self) -> $crate::Value {
                self.into()
            }
        }

        impl $crate::__IntoPropValue<$crate::ValueProp> for $source {
            fn into_prop_value(self) -> $crate::ValueProp {
                $crate::ValueProp::Some(self.into())
            }
        }
    };
}

macro_rules! values_from {
    (|$input:ident| $text:expr; $($source:ty),*) => {$(
        impl From<$source> for Value {
            fn from($input: $source) -> Self {
                Self($text.into())
            }
        }

        __value_as_prop!($source);
    )*};
}

values_from!(|text| text; String, AttrValue, &AttrValue);
values_from!(|text| text.to_string(); &str, &String, u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64);

/// A value that names no variant of the enum that it was parsed as.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownValue(pub Value);

impl fmt::Display for UnknownValue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "no variant has the value `{}`", self.0)
    }
}

impl std::error::Error for UnknownValue {}

/// Lets an enum of yours stand wherever a [`Value`] does, and be parsed back from one.
///
/// ```
/// use bowyer_primitives::{Value, value_enum};
///
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// enum Section { Overview, Settings }
///
/// value_enum!(Section { Overview = "overview", Settings = "settings" });
///
/// assert_eq!(Value::from(Section::Settings), "settings");
/// assert_eq!(Value::from("overview").parse(), Ok(Section::Overview));
/// assert!(Value::from("billing").parse::<Section>().is_err());
/// ```
#[macro_export]
macro_rules! value_enum {
    ($name:ty { $($variant:ident = $text:literal),+ $(,)? }) => {
        impl ::core::convert::From<$name> for $crate::Value {
            fn from(variant: $name) -> Self {
                type Enum = $name;
                Self::from(match variant { $(Enum::$variant => $text),+ })
            }
        }

        impl ::core::str::FromStr for $name {
            type Err = $crate::UnknownValue;

            fn from_str(text: &str) -> ::core::result::Result<Self, $crate::UnknownValue> {
                match text {
                    $($text => Ok(Self::$variant),)+
                    _ => Err($crate::UnknownValue(text.into())),
                }
            }
        }

        $crate::__value_as_prop!($name);
    };
}
