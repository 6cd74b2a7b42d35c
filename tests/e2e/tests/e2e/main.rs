//! Built sites in a real browser, with real keys and clicks. Run with `./make test-e2e`.

mod button;
mod console;
mod forms;
mod frame;
mod gallery;
mod input;
mod layers;
mod lists;
mod menus;
mod outside_app;
mod page;
mod server;
mod sites;
mod starter;
mod surroundings;
mod tabs;
mod tabs_editing;
mod values;
