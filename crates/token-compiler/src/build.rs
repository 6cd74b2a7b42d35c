//! For an app's build script.

use std::path::Path;

use crate::{Compiler, Diagnostics};

/// Compiles a theme to the file `name` in `OUT_DIR`, which defines `pub fn theme() -> Theme`.
///
/// Cargo prints the warnings, and runs the script again when a token file changes.
///
/// ```no_run
/// // build.rs
/// use bowyer_token_compiler::{Compiler, Diagnostics, build};
///
/// fn main() -> Result<(), Diagnostics> {
///     build::theme(&Compiler::new().file("brand.tokens.json"), "theme.rs")
/// }
/// ```
///
/// The app then has `include!(concat!(env!("OUT_DIR"), "/theme.rs"));`.
///
/// # Errors
///
/// If a token is wrong, or a pair of colours is below WCAG AA.
///
/// # Panics
///
/// Outside a build script.
pub fn theme(compiler: &Compiler, name: &str) -> Result<(), Diagnostics> {
    let compiled = compiler.compile();
    for file in compiler.files_read() {
        // A line break in a file's name must not start an instruction of its own.
        println!("cargo::rerun-if-changed={}", file.to_string_lossy().replace('\n', " "));
    }
    let tokens = compiled?;
    tokens.warnings().to_string().lines().for_each(|line| println!("cargo::warning={line}"));
    // Cargo shows these with `-vv`, and every build would be noisy otherwise.
    eprint!("{}", tokens.notices());
    let folder = std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR for a build script");
    std::fs::write(Path::new(&folder).join(name), tokens.to_rust()).expect("OUT_DIR is writable");
    Ok(())
}
