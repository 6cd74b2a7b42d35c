use std::fmt;
use std::marker::PhantomData;

/// A design token that holds a `T`. The constants are in [`token`](crate::token).
///
/// ```
/// use bowyer_tokens::token::SPACE_4;
///
/// assert_eq!(format!("gap: {SPACE_4}"), "gap: var(--bw-space-4)");
/// ```
#[derive(Debug, PartialEq, Eq)]
pub struct Token<T> {
    variable: &'static str,
    reference: &'static str,
    kind: PhantomData<fn() -> T>,
}

impl<T> Token<T> {
    pub(crate) const fn new(variable: &'static str, reference: &'static str) -> Self {
        Self { variable, reference, kind: PhantomData }
    }

    /// The name of its CSS variable, such as `--bw-space-4`.
    pub const fn variable(self) -> &'static str {
        self.variable
    }
}

impl<T> Clone for Token<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Token<T> {}

impl<T> fmt::Display for Token<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.reference)
    }
}

pub(crate) mod sealed {
    /// Closed to other crates, so that whatever prints into a sheet is known to be safe there.
    pub trait Sealed {}
}

/// What a `Token<T>` can be set to: a `T`, or another `Token<T>` as an alias.
///
/// ```compile_fail
/// use bowyer_tokens::{Color, Theme, token};
///
/// Theme::new().set(token::SPACE_4, Color::hex(0xff0000));
/// ```
pub trait TokenValue<T>: fmt::Display + sealed::Sealed {}

impl<T> sealed::Sealed for Token<T> {}
impl<T> TokenValue<T> for Token<T> {}

macro_rules! token_values {
    ($($kind:ident)*) => {$(
        impl sealed::Sealed for crate::$kind {}
        impl TokenValue<crate::$kind> for crate::$kind {}
    )*};
}

token_values!(Color CubicBezier Dimension Duration FontFamily FontWeight Shadow);

impl sealed::Sealed for crate::Css {}
impl<T> TokenValue<T> for crate::Css {}
