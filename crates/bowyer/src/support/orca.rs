//! What Orca leaves unsaid or says by itself, in plain HTML too.

use bowyer_primitives::{Announcer, dom};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::words::{Word, Words};

/// As a modal dialog opens, what had focus leaves the accessibility tree, and Orca loses its place.
/// In Chromium it then speaks only for an alert or a text field. In Firefox it leaves out the dialog's
/// name, and for a text field says nothing at all.
pub(crate) fn introduce_dialog(dialog: &Element, is_alert: bool, words: &Words) {
    let is_inside = |active: &Element| active != dialog && dom::contains(dialog, active);
    let Some(active) = dom::active().filter(|active| dom::is_linux_desktop() && is_inside(active))
    else {
        return;
    };
    let (is_chromium, is_text) = (dom::is_linux_chromium(), dom::is_text_field(&active));
    if is_chromium && (is_alert || is_text) {
        return;
    }
    let text_of = |link: &str| {
        let ids = dialog.get_attribute(link).unwrap_or_default();
        Vec::from_iter(
            ids.split(' ').filter_map(|id| Some(dom::label_of(&dom::by_id(dialog, id)?))),
        )
        .join(" ")
    };
    let name = dialog.get_attribute("aria-label").unwrap_or_else(|| text_of("aria-labelledby"));
    let label = dom::find_all(dialog, "label[for]")
        .find(|label| label.get_attribute("for") == Some(active.id()));
    let label = label.or_else(|| dom::closest(&active, "label")).unwrap_or(active);
    let control = if is_chromium || is_text { dom::label_of(&label) } else { String::new() };
    let opened = words.fill(Word::DialogOpened, &[("name", &name)]);
    Announcer::default().polite(&[opened, text_of("aria-describedby"), control].join(" "));
}

/// Orca reads the first line of a focused tab panel only if that is bare text. Otherwise it says no
/// more than “scroll pane”.
pub(crate) fn introduce_panel(focus: FocusEvent) {
    let is_own = |panel: &Element| {
        dom::matches(panel, ".bw-tab-panel:focus-visible") && dom::is_linux_desktop()
    };
    let first = dom::target(&focus).filter(is_own).and_then(|panel| panel.first_element_child());
    if let Some(first) =
        first.filter(|first| !dom::matches(first, "bw-text") && first.has_type::<HtmlElement>())
    {
        let text = first.unchecked_ref::<HtmlElement>().inner_text();
        Announcer::default().polite(text.split('\n').next().unwrap_or_default());
    }
}

/// Orca follows focus in silence when the element that had it has gone.
pub(crate) fn introduce_focus() {
    if let Some(active) = dom::active().filter(|_| dom::is_linux_desktop()) {
        Announcer::default().polite(&dom::label_of(&active));
    }
}

/// Tells of a change to an element's description or `aria-sort`. In Chromium, Orca reads that by itself
/// while focus is there, and is not told a second time.
pub(crate) fn announce_change(announcer: Announcer, element: &Element, message: &str) {
    if !(dom::has_focus_within(element) && dom::is_linux_chromium()) {
        announcer.polite(message);
    }
}
