//! Compiles the team's tokens. A wrong one, or a pair of colours below WCAG AA, fails the build.

use bowyer_token_compiler::{Compiler, Diagnostics, build};

fn main() -> Result<(), Diagnostics> {
    build::theme(&Compiler::new().file("team.tokens.json"), "theme.rs")
}
