//! Stands in for `mount.rs` when the `styles` feature is off.

use yew::prelude::*;

use super::Sheet;

#[hook]
pub(crate) fn use_sheet(_sheet: &'static Sheet) {}

#[hook]
pub(crate) fn use_sheets_at(_node: &NodeRef) {}
