//! Compiles the sample themes, as an app would its own.

use bowyer_token_compiler::{Compiler, Diagnostics, build};

fn main() -> Result<(), Diagnostics> {
    ["material-like", "bootstrap-like", "bulma-like"].iter().try_for_each(|name| {
        build::theme(
            &Compiler::new().file(format!("../tokens/themes/{name}.resolver.json")),
            &format!("{name}.rs"),
        )
    })
}
