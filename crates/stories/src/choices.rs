//! Enums as the types of controls.

use bowyer::prelude::*;

#[doc(hidden)]
#[macro_export]
macro_rules! __choices {
    ($($name:ident = $default:ident: $($variant:ident)*;)*) => {$(
        impl $crate::__private::Arg for $name {
            const KIND: $crate::__private::Kind = {
                let names: &[&str] = &[$(stringify!($variant)),*];
                $crate::__private::Kind::Choice { names, as_radios: names.len() <= 3 }
            };

            fn initial() -> Self {
                Self::$default
            }

            fn to_text(&self) -> String {
                [$((matches!(self, Self::$variant), stringify!($variant))),*].into_iter().filter(|(is_it, _)| *is_it).map(|(_, name)| name).collect()
            }

            fn from_text(text: &str) -> Option<Self> {
                match text {
                    $(stringify!($variant) => Some(Self::$variant),)*
                    _ => None,
                }
            }

            fn to_code(text: &str) -> String {
                [stringify!($name), "::", text].concat()
            }
        }
    )*};
}

__choices! {
    Activation = Automatic: Automatic Manual;
    Align = Center: Start Center End;
    ButtonSize = Medium: Small Medium Large Icon;
    ButtonVariant = Primary: Primary Secondary Outline Ghost Danger;
    HeadingLevel = H2: H1 H2 H3 H4 H5 H6;
    Orientation = Horizontal: Horizontal Vertical;
    RowSelection = None: None Single Multiple;
    Side = Bottom: Bottom Top Start End;
    Size = Medium: Small Medium Large;
    StackAlign = Auto: Auto Start Center End Spread;
    StackDirection = Column: Column Row;
    TabsPlacement = Top: Top Bottom Start End;
    TabsVariant = Underline: Underline Pill Enclosed;
    Tone = Info: Info Success Warning Danger;
}
