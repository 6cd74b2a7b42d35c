//! [`ThemeProvider`]: light, dark or high contrast, and overrides of tokens.

mod mode;
mod provider;
mod stored;

pub use mode::{ThemeMode, use_mode};
pub use provider::{ThemeProvider, ThemeProviderProps};
pub use stored::{STORED_MODE_SCRIPT, UseStoredModeHandle, use_stored_mode};
