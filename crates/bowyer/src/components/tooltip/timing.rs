use std::cell::{Cell, RefCell};

use bowyer_primitives::{Reason, dom};
use gloo::timers::callback::Timeout;

use crate::support::overlay::OverlayHandle;

/// Time for the pointer to cross from the trigger to the tooltip.
const CROSSING_MS: u32 = 150;
/// For this long after one tooltip, the next opens at once.
const WARM_MS: f64 = 400.0;

thread_local! {
    static LAST_LEFT: Cell<f64> = const { Cell::new(0.0) };
}

#[derive(Default)]
pub(super) struct Timing(RefCell<Option<Timeout>>);

impl PartialEq for Timing {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Timing {
    pub(super) fn cancel(&self) {
        self.0.take();
    }

    pub(super) fn set(&self, overlay: &OverlayHandle, open: bool, reason: Reason) {
        self.cancel();
        set(overlay, open, reason);
    }

    pub(super) fn open_after(&self, delay_ms: u32, overlay: &OverlayHandle) {
        let is_warm = js_sys::Date::now() - LAST_LEFT.get() < WARM_MS;
        match if is_warm { 0 } else { delay_ms.min(60_000) } {
            0 => self.set(overlay, true, Reason::Pointer),
            delay_ms => self.later(delay_ms, overlay, true),
        }
    }

    pub(super) fn close_soon(&self, overlay: &OverlayHandle) {
        if overlay.is_open() {
            LAST_LEFT.set(js_sys::Date::now());
        }
        self.later(CROSSING_MS, overlay, false);
    }

    fn later(&self, delay_ms: u32, overlay: &OverlayHandle, open: bool) {
        let overlay = overlay.clone();
        self.0.replace(Some(Timeout::new(delay_ms, move || set(&overlay, open, Reason::Pointer))));
    }
}

/// It does not open over a menu or a list that its trigger has open.
fn set(overlay: &OverlayHandle, open: bool, reason: Reason) {
    let has_popup = |trigger| dom::matches(&trigger, "[aria-haspopup][aria-expanded=true]");
    if !(open && overlay.trigger().is_some_and(has_popup)) {
        overlay.set(open, reason);
    }
}
