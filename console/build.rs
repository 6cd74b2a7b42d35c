//! Keeps the site's wasm small.

include!("../gallery/strip.rs");

fn main() {
    strip_released_wasm();
}
