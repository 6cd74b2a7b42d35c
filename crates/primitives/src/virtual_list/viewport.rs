//! The part of a list that can be seen.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::dom;

pub(super) struct Viewport {
    scroller: Element,
    /// How much a transform enlarges it, as while a popup opens.
    pub(super) scale: f64,
    /// Its edges, from the top of the list.
    pub(super) top: f64,
    pub(super) bottom: f64,
}

impl Viewport {
    /// `start` is at the top of the list. There is none while the list is hidden.
    pub(super) fn of(start: &Element) -> Option<Self> {
        let page = dom::page().filter(|_| dom::is_visible(start))?;
        let (origin, window) =
            (start.get_bounding_client_rect().top(), f64::from(page.client_height()));
        let Some(scroller) = scroller_around(start, &page) else {
            return Some(Self {
                scroller: page,
                scale: 1.0,
                top: -origin,
                bottom: window - origin,
            });
        };
        let (seen, laid_out) = (
            scroller.get_bounding_client_rect(),
            scroller.unchecked_ref::<HtmlElement>().offset_height(),
        );
        let is_scaled = (seen.height() - f64::from(laid_out)).abs() > 1.0;
        let scale = if is_scaled { (seen.height() / f64::from(laid_out)).max(0.05) } else { 1.0 };
        let [top, bottom] = match seen.height() > window {
            true => [seen.top().max(0.0), seen.bottom().min(window)],
            false => [seen.top(), seen.bottom()],
        };
        Some(Self {
            scroller,
            scale,
            top: (top - origin) / scale,
            bottom: (bottom - origin) / scale,
        })
    }

    pub(super) fn scroller_of(start: &Element) -> Option<Element> {
        scroller_around(start, &dom::page()?)
    }

    pub(super) fn is_at_end(&self) -> bool {
        let scrolled = self.scroller.scroll_top();
        scrolled > 0
            && scrolled + self.scroller.client_height() >= self.scroller.scroll_height() - 1
    }

    pub(super) fn scroll_by(&self, distance: f64) {
        let jump = dom::object(&[("top", distance.into()), ("behavior", "instant".into())]);
        self.scroller.scroll_by_with_scroll_to_options(jump.unchecked_ref());
    }
}

fn scroller_around(start: &Element, page: &Element) -> Option<Element> {
    let scrolls = |element: &Element| {
        matches!(dom::computed_style(element, "overflow-y").as_str(), "auto" | "scroll")
    };
    for element in dom::ancestors(start).take_while(|element| element != page) {
        // The body hands its scrolling to the window, unless the page has an overflow of its own.
        let is_windows = || {
            dom::matches(&element, "body") && dom::computed_style(page, "overflow-y") == "visible"
        };
        if element.scroll_height() > element.client_height() + 1
            && scrolls(&element)
            && !is_windows()
        {
            return Some(element);
        }
        if dom::matches(&element, dom::LAYERS) {
            break;
        }
    }
    None
}
