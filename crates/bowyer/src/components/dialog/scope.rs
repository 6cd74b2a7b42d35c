use yew::prelude::*;

use crate::support::overlay::OverlayHandle;
use crate::support::part::expect_root;

#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) overlay: OverlayHandle,
    pub(super) is_alert: bool,
}

#[hook]
pub(super) fn use_scope(part: &'static str) -> Scope {
    expect_root(use_context(), part, "Dialog")
}
