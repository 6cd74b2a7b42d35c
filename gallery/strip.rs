//! The build script of each wasm file of the site.

/// Function names are a quarter of the download. Cargo's `strip` would also drop a section that
/// wasm-bindgen needs.
pub(crate) fn main() {
    let is = |name: &str, value: &str| std::env::var(name).is_ok_and(|own| own == value);
    if is("PROFILE", "release") && is("CARGO_CFG_TARGET_ARCH", "wasm32") {
        println!("cargo::rustc-link-arg-bins=--strip-all");
        println!("cargo::rustc-link-arg-bins=--keep-section=target_features");
    }
}
