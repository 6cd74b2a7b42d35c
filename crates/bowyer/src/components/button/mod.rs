//! [`Button`]: an action, or a link that looks like one.

mod inset;
mod options;
mod root;
mod trigger;

pub(crate) use inset::inset_button;
pub use options::{ButtonSize, ButtonState, ButtonType, ButtonVariant};
pub use root::{Button, ButtonProps};
pub(crate) use trigger::{button_with, close_button, use_trigger, user_attrs};
