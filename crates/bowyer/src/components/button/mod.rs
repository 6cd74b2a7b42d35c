//! [`Button`]: an action, or a link that looks like one.

mod options;
mod root;
mod trigger;

pub use options::{ButtonSize, ButtonState, ButtonType, ButtonVariant};
pub use root::{Button, ButtonProps};
pub(crate) use trigger::{button_with, close_button, use_trigger, user_attrs};
