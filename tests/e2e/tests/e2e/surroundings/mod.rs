//! Components among other things, on the page in `tests/surroundings`.

mod each;
mod lab;
mod random;
mod scenes;
