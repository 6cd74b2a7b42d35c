use yew::html::IntoPropValue;

use crate::Size;

keywords! {
    /// How much a [`Button`](super::Button) stands out.
    pub enum ButtonVariant {
        /// Filled with the brand colour, for the main action.
        #[default]
        Primary = "primary",
        /// Tinted, for a supporting action.
        Secondary = "secondary",
        /// Outlined.
        Outline = "outline",
        /// Plain until it is hovered.
        Ghost = "ghost",
        /// Red, for an action that destroys something.
        Danger = "danger",
    }
}

keywords! {
    /// How large a [`Button`](super::Button) is.
    pub enum ButtonSize {
        /// For dense layouts.
        Small = "small",
        /// For most uses.
        #[default]
        Medium = "medium",
        /// For emphasis, and for touch.
        Large = "large",
        /// A square of medium height, for an icon alone.
        Icon = "icon",
    }
}

/// A button takes the [`Size`] of any other control too.
impl IntoPropValue<ButtonSize> for Size {
    fn into_prop_value(self) -> ButtonSize {
        match self {
            Self::Small => ButtonSize::Small,
            Self::Medium => ButtonSize::Medium,
            Self::Large => ButtonSize::Large,
        }
    }
}

/// What a [`Button`](super::Button) does in a form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ButtonType {
    /// Nothing.
    #[default]
    Button,
    /// Submits it.
    Submit,
    /// Restores its defaults.
    Reset,
}

impl ButtonType {
    /// The default is left to `Attrs::pressable`, which knows whether the element takes a type.
    pub(super) fn name(self) -> Option<&'static str> {
        match self {
            Self::Button => None,
            Self::Submit => Some("submit"),
            Self::Reset => Some("reset"),
        }
    }
}

/// What a [`Button`](super::Button) tells its `render` callback.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ButtonState {
    /// Whether it is disabled.
    pub disabled: bool,
    /// Whether it is loading.
    pub loading: bool,
}
