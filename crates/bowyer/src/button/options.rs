/// How much a [`Button`](super::Button) stands out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ButtonVariant {
    /// Filled with the brand colour, for the main action.
    #[default]
    Primary,
    /// Tinted, for a supporting action.
    Secondary,
    /// Outlined.
    Outline,
    /// Plain until it is hovered.
    Ghost,
    /// Red, for an action that destroys something.
    Danger,
}

impl ButtonVariant {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Primary => "primary",
            Self::Secondary => "secondary",
            Self::Outline => "outline",
            Self::Ghost => "ghost",
            Self::Danger => "danger",
        }
    }
}

/// How large a [`Button`](super::Button) is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ButtonSize {
    /// For dense layouts.
    Small,
    /// For most uses.
    #[default]
    Medium,
    /// For emphasis, and for touch.
    Large,
    /// A square of medium height, for an icon alone.
    Icon,
}

impl ButtonSize {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Small => "small",
            Self::Medium => "medium",
            Self::Large => "large",
            Self::Icon => "icon",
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
