use crate::dom::{self, ForcedStyle};

/// Holds the page still until it is dropped.
pub(super) struct ScrollLock {
    _styles: Vec<ForcedStyle>,
}

impl ScrollLock {
    pub(super) fn new() -> Option<Self> {
        let page = dom::page()?;
        let has_scrollbar =
            dom::window()?.inner_width().ok()?.as_f64()? > f64::from(page.client_width());
        // The window takes the body's overflow if the root has none, and giving it one would undo that.
        let scroller = dom::body()
            .filter(|_| dom::computed_style(&page, "overflow") == "visible")
            .filter(|body| dom::computed_style(body, "overflow") != "visible")
            .unwrap_or(page.clone());
        // Keeping the scrollbar's room shifts nothing, not even what is fixed to the window.
        let gutter = has_scrollbar.then(|| ForcedStyle::new(&page, "scrollbar-gutter", "stable"));
        let still =
            ["overflow-x", "overflow-y"].map(|axis| ForcedStyle::new(&scroller, axis, "hidden"));
        Some(Self { _styles: gutter.into_iter().chain(still).collect() })
    }
}
