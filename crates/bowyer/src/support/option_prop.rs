//! A prop whose `None` differs from leaving it out.

/// A number or a date as a prop. Pass the thing itself or an `Option` of it, where `None` is an empty control.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum OptionProp<T> {
    /// The prop was left out.
    #[default]
    Unset,
    /// There is no value.
    None,
    /// The value.
    Some(T),
}

impl<T: Copy> OptionProp<T> {
    /// The value, if there is one.
    pub fn value(self) -> Option<T> {
        self.given().flatten()
    }

    /// What was passed, unless the prop was left out.
    pub fn given(self) -> Option<Option<T>> {
        match self {
            Self::Unset => None,
            Self::None => Some(None),
            Self::Some(value) => Some(Some(value)),
        }
    }
}

/// Lets `html!` take each of these types, or an `Option` of one, for an [`OptionProp`].
macro_rules! option_prop {
    ($target:ty: $($source:ty),*) => {$(
        impl ::yew::html::IntoPropValue<$crate::OptionProp<$target>> for $source {
            fn into_prop_value(self) -> $crate::OptionProp<$target> {
                $crate::OptionProp::Some(self.into())
            }
        }

        impl ::yew::html::IntoPropValue<$crate::OptionProp<$target>> for Option<$source> {
            fn into_prop_value(self) -> $crate::OptionProp<$target> {
                self.map_or($crate::OptionProp::None, |value| $crate::OptionProp::Some(value.into()))
            }
        }
    )*};
}

option_prop!(f64: f64, i8, i16, i32, u8, u16, u32);
