//! Stands in for `mount.rs` when the `styles` feature is off.

use yew::prelude::*;

pub(crate) struct Sheet;

macro_rules! sheet {
    ($css:tt) => {
        Sheet
    };
}

#[hook]
pub(crate) fn use_sheet(_sheet: &'static Sheet) {}
