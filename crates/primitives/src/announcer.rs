use std::cell::Cell;

use js_sys::Date;
use web_sys::Element;
use yew::prelude::*;
use yew_hooks::use_effect_once;

use crate::{Politeness, dom};

/// Screen readers miss a message that comes too soon after its live region.
const REGION_DELAY_MS: f64 = 100.0;
/// Long enough to be read out. After that, a message would only be in the way of someone browsing.
const MESSAGE_LIFE_MS: u32 = 7000;

thread_local! {
    static NEWEST_REGION_MADE_AT: Cell<f64> = const { Cell::new(0.0) };
    static ARE_REGIONS_DUE: Cell<bool> = const { Cell::new(false) };
}

/// What [`use_announcer`] returns. A struct component makes one with `Announcer::default()`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
        // The render that goes with the message may open or close a dialog.
        dom::after_event(move || post(message, politeness));
    }
}

fn post(message: String, politeness: Politeness) {
    let Some(region) = region(politeness) else { return };
    let age = Date::now() - NEWEST_REGION_MADE_AT.get();
    if (0.0..REGION_DELAY_MS).contains(&age) {
        // It starts afresh, since the region in use may be another by then.
        let again = move || dom::after_render(move || post(message, politeness));
        return dom::later((REGION_DELAY_MS - age) as u32 + 1, again);
    }
    if let Some(line) = dom::create("div", &[]) {
        line.set_text_content(Some(&message));
        let _ = region.append_child(&line);
        dom::later(MESSAGE_LIFE_MS, move || line.remove());
    }
}

/// Takes the live regions out of a dialog that has closed, so that their messages are not in it next time.
pub(crate) fn silence(dialog: &Element) {
    dom::find_all(dialog, ":scope > [data-bw-announcer]").for_each(|region| region.remove());
}

/// The live region, made if need be. All outside a modal dialog is inert and silent,
/// so the dialog in use gets regions of its own.
fn region(politeness: Politeness) -> Option<Element> {
    let (host, name) = (dom::top_modal().or_else(dom::body)?, politeness.name());
    let selector = [":scope > [data-bw-announcer=", name, "]"].concat();
    if let Some(region) = dom::find_all(&host, &selector).next() {
        return Some(region);
    }
    let region = dom::create(
        "div",
        &[("data-bw-announcer", name), ("aria-live", name), ("aria-relevant", "additions")],
    )?;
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
    use_effect_once(|| {
        if !ARE_REGIONS_DUE.replace(true) {
            dom::after_render(|| {
                ARE_REGIONS_DUE.set(false);
                drop([Politeness::Polite, Politeness::Assertive].map(region));
            });
        }
    });
    Announcer
}
