//! [`use_confirm`]: asks before an action, in one dialog that the whole app shares.

mod provider;
mod question;

pub use provider::{ConfirmProvider, ConfirmProviderProps, Confirmer, use_confirm};
pub use question::Confirm;
