//! The components in a real browser. Keys and clicks here are synthetic; `tests/e2e` sends real ones.
#![cfg(target_arch = "wasm32")]

mod async_forms;
mod button;
mod composed;
mod conformance;
mod dates;
mod disclosure;
mod display;
mod files;
mod forms;
mod frame;
mod frictions;
mod layers;
mod leaks;
mod lists;
mod long_lists;
mod navigation;
mod numbers;
mod page;
mod primitives;
mod questions;
mod routing;
mod several;
mod structure;
mod submitting;
mod tables;
mod tabs;
mod theme;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
