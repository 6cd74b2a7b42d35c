//! The components in a real browser. Keys and clicks here are synthetic; `tests/e2e` sends real ones.
#![cfg(target_arch = "wasm32")]

mod button;
mod composed;
mod conformance;
mod disclosure;
mod display;
mod forms;
mod frame;
mod frictions;
mod layers;
mod leaks;
mod lists;
mod navigation;
mod page;
mod primitives;
mod questions;
mod routing;
mod structure;
mod submitting;
mod tabs;
mod theme;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
