use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::Element;

use crate::dom;

/// Holds the page still for as long as any dialog holds this, whichever closes last.
pub(super) struct ScrollLock(Vec<(Element, &'static str, String)>);

impl ScrollLock {
    pub(super) fn shared() -> Rc<Self> {
        thread_local! {
            static LOCK: RefCell<Weak<ScrollLock>> = const { RefCell::new(Weak::new()) };
        }
        LOCK.with_borrow_mut(|shared| {
            let lock = shared
                .upgrade()
                .unwrap_or_else(|| Rc::new(Self::new().unwrap_or(Self(Vec::new()))));
            *shared = Rc::downgrade(&lock);
            lock
        })
    }

    fn new() -> Option<Self> {
        let page = dom::document()?.document_element()?;
        let has_scrollbar =
            web_sys::window()?.inner_width().ok()?.as_f64()? > f64::from(page.client_width());
        // The window takes the body's overflow if the root has none, and giving it one would undo that.
        let body =
            dom::document()?.body().filter(|_| dom::computed_style(&page, "overflow") == "visible");
        let scroller = body
            .map(Element::from)
            .filter(|body| dom::computed_style(body, "overflow") != "visible")
            .unwrap_or(page.clone());
        // Keeping the scrollbar's room shifts nothing, not even what is fixed to the window.
        let changes = has_scrollbar
            .then_some((page, "scrollbar-gutter", "stable"))
            .into_iter()
            .chain([(scroller, "overflow", "hidden")]);
        let change = |(element, property, value): (Element, &'static str, &str)| {
            let before = dom::inline_style(&element, property);
            dom::set_style(&element, property, value);
            (element, property, before)
        };
        Some(Self(changes.map(change).collect()))
    }
}

impl Drop for ScrollLock {
    fn drop(&mut self) {
        self.0.iter().for_each(|(page, property, before)| dom::set_style(page, property, before));
    }
}
