//! Compiles the sample themes, as an app would its own, and keeps the site's wasm small.

use bowyer_token_compiler::{Compiler, Diagnostics, build};

/// Function names are a quarter of the download. Cargo's `strip` would also drop a section that
/// wasm-bindgen needs.
fn strip_released_wasm() {
    let is = |name: &str, value: &str| std::env::var(name).is_ok_and(|own| own == value);
    if is("PROFILE", "release") && is("CARGO_CFG_TARGET_ARCH", "wasm32") {
        println!("cargo::rustc-link-arg-bins=--strip-all");
        println!("cargo::rustc-link-arg-bins=--keep-section=target_features");
    }
}

fn main() -> Result<(), Diagnostics> {
    strip_released_wasm();
    ["material-like", "bootstrap-like", "bulma-like"].iter().try_for_each(|name| {
        build::theme(
            &Compiler::new().file(format!("../tokens/themes/{name}.resolver.json")),
            &format!("{name}.rs"),
        )
    })
}
