//! Keeps the site's wasm small.

include!("../strip.rs");

fn main() {
    strip_released_wasm();
}
