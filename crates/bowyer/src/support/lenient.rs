//! Props that take more in `html!` than Yew converts, such as a route for an `href`.
//!
//! Only Yew may say what converts to its `AttrValue`, and the fields' types are released. So such a
//! struct gets a builder that wraps the derived one, and has its own setter for that field.

use bowyer_primitives::Value;
use yew::html::{HasAllProps, IntoPropValue};
use yew::prelude::*;

/// Declares a struct of props. With `#[lenient(NameBuilder)]`, which needs every prop to have a
/// default, the file gets a `Builder` that `lenient!` can give setters.
macro_rules! props_struct {
    (
        #[lenient($builder:ident)] $(#[doc = $doc:literal])* #[derive($($derive:tt)*)] #[non_exhaustive]
        pub struct $name:ident {
            $($(#[doc = $field_doc:literal])* $(#[prop_or_default $($nothing:tt)?])? $(#[prop_or $default:tt])? pub $field:ident: $type:ty,)*
        }
    ) => {
        $(#[doc = $doc])*
        #[derive(Clone, PartialEq)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[doc = $field_doc])* pub $field: $type,)*
        }

        #[doc(hidden)]
        #[allow(unreachable_pub)]
        mod plain {
            use super::*;

            #[derive($($derive)*)]
            pub struct $name {
                $($(#[prop_or_default $($nothing)?])? $(#[prop_or $default])? pub $field: $type,)*
            }
        }

        #[doc(hidden)]
        pub struct $builder(plain::$builder);

        type Builder = $builder;

        impl ::yew::Properties for $name {
            type Builder = $builder;

            fn builder() -> Self::Builder {
                $builder(<plain::$name as ::yew::Properties>::builder())
            }
        }

        impl ::std::ops::Deref for $builder {
            type Target = plain::$builder;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl ::std::ops::DerefMut for $builder {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.0
            }
        }

        impl<Token> ::yew::html::Buildable<Token> for $builder {
            type Output = $name;
            type WrappedToken = $crate::support::lenient::NothingRequired;

            fn build(this: Self) -> $name {
                let plain = ::yew::html::Buildable::<Token>::build(this.0);
                $name { $($field: plain.$field,)* }
            }
        }
    };
    ($($plain:tt)*) => { $($plain)* };
}

/// Gives a field of the file's lenient props a setter that takes what a trait below does.
macro_rules! lenient {
    ($field:ident: $conversion:ident) => {
        #[doc(hidden)]
        impl Builder {
            pub fn $field<Token, Way>(
                &mut self,
                token: Token,
                value: impl $crate::support::lenient::$conversion<Way>,
            ) -> Token {
                (**self).$field(token, value.convert())
            }
        }
    };
}

/// Yew asks a builder's token whether every required prop was given. Lenient props have none.
#[doc(hidden)]
pub struct NothingRequired;

impl<Props> HasAllProps<Props, ()> for NothingRequired {}

// Each trait's parameter tells its implementations apart, and is inferred.

/// Text, a number, or an `Option` of either, where `None` is empty.
pub trait IntoText<Way> {
    fn convert(self) -> AttrValue;
}

impl<T: IntoPropValue<AttrValue>> IntoText<()> for T {
    fn convert(self) -> AttrValue {
        self.into_prop_value()
    }
}

impl<T: Into<Value>> IntoText<Option<()>> for Option<T> {
    fn convert(self) -> AttrValue {
        self.map(|value| value.into().into()).unwrap_or_default()
    }
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl IntoText<Value> for $number {
            fn convert(self) -> AttrValue {
                self.to_string().into()
            }
        }
    )*};
}

numbers!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize f32 f64);

/// A list of values, or an array or a borrowed list of what converts to them.
///
/// An owned `Vec<&str>` cannot be among these, or `vec!["a".into()]` would no longer compile.
pub trait IntoValues<Way> {
    fn convert(self) -> Vec<Value>;
}

impl IntoValues<()> for Vec<Value> {
    fn convert(self) -> Vec<Value> {
        self
    }
}

impl<T: Into<Value>, const LENGTH: usize> IntoValues<()> for [T; LENGTH] {
    fn convert(self) -> Vec<Value> {
        Value::list(self)
    }
}

impl<T: Into<Value> + Clone, List: AsRef<[T]> + ?Sized> IntoValues<[T; 0]> for &List {
    fn convert(self) -> Vec<Value> {
        Value::list(self.as_ref().iter().cloned())
    }
}

/// An address, or with the `router` feature a route.
pub trait IntoHref<Way> {
    fn convert(self) -> Option<AttrValue>;
}

impl<T: IntoPropValue<Option<AttrValue>>> IntoHref<()> for T {
    fn convert(self) -> Option<AttrValue> {
        self.into_prop_value()
    }
}

#[cfg(feature = "router")]
impl<Route: yew_router::Routable> IntoHref<yew_router::AnyRoute> for Route {
    fn convert(self) -> Option<AttrValue> {
        Some(self.to_path().into())
    }
}
