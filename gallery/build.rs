//! Compiles the sample themes, as an app would its own, and keeps the site's wasm small.

use bowyer_token_compiler::{Compiler, Diagnostics, build};

mod strip;

fn main() -> Result<(), Diagnostics> {
    strip::main();
    ["material-like", "bootstrap-like", "bulma-like"].iter().try_for_each(|name| {
        build::theme(
            &Compiler::new().file(format!("../tokens/themes/{name}.resolver.json")),
            &format!("{name}.rs"),
        )
    })
}
