//! [`ToastProvider`] and [`use_toast`]: brief messages that come and go.

mod card;
mod message;
mod provider;
mod queue;
mod region;
mod running;
mod toaster;

pub use message::Toast;
pub use provider::{ToastProvider, use_toast};
pub use queue::ToastId;
pub use region::ToastProviderProps;
pub use toaster::Toaster;
