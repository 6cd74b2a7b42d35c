//! The compiler's wasm.

use bowyer_gallery_compiler::{Draft, Outcome};
use wasm_bindgen::prelude::*;

/// What a stored draft comes to. One that cannot be read counts as empty.
#[wasm_bindgen]
pub fn compile(stored: &str) -> String {
    serde_json::to_string(&Outcome::of(&Draft::read(stored).unwrap_or_default()))
        .unwrap_or_default()
}

fn main() {}
