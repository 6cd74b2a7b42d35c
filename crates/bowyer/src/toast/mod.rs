//! [`ToastProvider`] and [`use_toast`]: brief messages that come and go.

mod card;
mod message;
mod provider;
mod queue;
mod region;

pub use message::Toast;
pub use provider::{ToastProvider, ToastProviderProps, Toaster, use_toast};
pub use queue::ToastId;
