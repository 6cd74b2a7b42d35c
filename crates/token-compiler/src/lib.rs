//! Compiles design token files to CSS, Rust, DTCG or a Bowyer [`Theme`](bowyer_tokens::Theme).
//!
//! It reads DTCG 2025.10 with its resolver files, older DTCG drafts, Style Dictionary, Tokens
//! Studio and Figma exports, and tells them apart itself. It runs natively and in wasm.
//!
//! ```
//! use bowyer_token_compiler::Compiler;
//! use bowyer_tokens::{Mode, token};
//!
//! let tokens = Compiler::new()
//!     .source("acme.json", r##"{ "plum": { "$value": "#6b21a8" } }"##)
//!     .source("mapping.json", r#"{ "color": { "brand": { "600": { "$value": "{plum}" } } } }"#)
//!     .compile()?;
//!
//! assert!(tokens.to_css().contains("--bw-color-brand-600: var(--plum);"));
//! assert_eq!(tokens.to_theme().resolve(token::COLOR_BORDER_FOCUS, Mode::Light), "#6b21a8");
//! # Ok::<(), bowyer_token_compiler::Diagnostics>(())
//! ```

mod brand;
pub mod build;
mod check;
mod compiler;
mod diagnostic;
mod eval;
mod input;
pub mod limits;
mod map;
mod maps;
mod merge;
mod output;
mod pipeline;
mod plan;
mod read;
mod reference;
mod report;
mod resolve;
mod token_set;
mod types;
mod value;

pub use brand::{InvalidColor, brand_color, brand_theme};
pub use compiler::Compiler;
pub use diagnostic::{Diagnostic, Diagnostics, Location, Severity};
pub use map::{Basis, MappedToken, Mapping};
pub use token_set::TokenSet;
pub use types::{BareType, UnknownBareType};

/// Compiles the manual's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/token-files.md")]
mod manual {}
