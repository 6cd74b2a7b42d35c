use std::cell::Cell;

use js_sys::Date;
use web_sys::Element;
use yew::prelude::*;

use crate::{Politeness, dom};

/// Screen readers miss a message that comes too soon after its live region.
const REGION_DELAY_MS: f64 = 100.0;
/// Long enough to be read out. After that, a message would only be in the way of someone browsing.
const MESSAGE_LIFE_MS: u32 = 7000;

thread_local! {
    static NEWEST_REGION_MADE_AT: Cell<f64> = const { Cell::new(0.0) };
}

/// What [`use_announcer`] returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Announcer;

impl Announcer {
    /// Has a message read out after whatever is being read now.
    pub fn polite(self, message: &str) {
        self.announce(message, Politeness::Polite);
    }

    /// Has a message read out at once.
    pub fn assertive(self, message: &str) {
        self.announce(message, Politeness::Assertive);
    }

    /// Has a message read out. The same message twice is read twice.
    pub fn announce(self, message: &str, politeness: Politeness) {
        if dom::is_server() {
            return;
        }
        let message = message.to_owned();
        // Wait for the render that goes with the message, which may open or close a dialog.
        dom::later(0, move || {
            let Some(region) = region(politeness) else { return };
            let age = (Date::now() - NEWEST_REGION_MADE_AT.get()).clamp(0.0, REGION_DELAY_MS);
            dom::later((REGION_DELAY_MS - age) as u32, move || post(&region, &message));
        });
    }
}

fn post(region: &Element, message: &str) {
    let Some(line) = dom::document().and_then(|document| document.create_element("div").ok())
    else {
        return;
    };
    line.set_text_content(Some(message));
    let _ = region.append_child(&line);
    dom::later(MESSAGE_LIFE_MS, move || line.remove());
}

/// The live region, made if need be. All outside a modal dialog is inert and silent,
/// so the dialog in use gets regions of its own.
fn region(politeness: Politeness) -> Option<Element> {
    let document = dom::document()?;
    let body: Element = document.body()?.into();
    let around_focus =
        document.active_element().and_then(|active| dom::closest(&active, "dialog:modal"));
    let host =
        around_focus.or_else(|| dom::find_all(&body, "dialog:modal").next_back()).unwrap_or(body);
    let selector = [":scope > [data-bw-announcer=", politeness.name(), "]"].concat();
    if let Some(region) = dom::find_all(&host, &selector).next() {
        return Some(region);
    }
    let region = document.create_element("div").ok()?;
    for (name, value) in [
        ("data-bw-announcer", politeness.name()),
        ("aria-live", politeness.name()),
        ("aria-relevant", "additions"),
    ] {
        dom::set_attribute(&region, name, Some(value));
    }
    for (property, value) in [
        ("position", "fixed"),
        ("inset", "0 auto auto 0"),
        ("width", "1px"),
        ("height", "1px"),
        ("overflow", "hidden"),
        ("clip-path", "inset(50%)"),
    ] {
        dom::set_style(&region, property, value);
    }
    host.append_child(&region).ok()?;
    NEWEST_REGION_MADE_AT.set(Date::now());
    Some(region)
}

/// Sends messages to screen readers, through the one pair of live regions that the library shares.
///
/// ```
/// use bowyer_primitives::use_announcer;
/// use yew::prelude::*;
///
/// #[component]
/// fn Copy() -> Html {
///     let announcer = use_announcer();
///     html! { <button onclick={move |_| announcer.polite("Link copied")}>{ "Copy link" }</button> }
/// }
/// ```
#[hook]
pub fn use_announcer() -> Announcer {
    use_effect_with((), |()| drop([Politeness::Polite, Politeness::Assertive].map(region)));
    Announcer
}
