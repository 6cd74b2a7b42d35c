//! Brings Tab round at the ends of a modal dialog, where the browser would go on to its own toolbar.
//!
//! The order in between is the browser's. For the length of one key press an unseen guard stands at
//! the end that Tab is heading for, and gets focus only if the browser found nothing before it.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use crate::dom::{self, Listener};

const GUARD: &str = "data-bw-tab-guard";

pub(super) fn guard(dialog: &Element, key: &KeyboardEvent) {
    if is_opaque(dialog) {
        return;
    }
    let is_forward = !key.shift_key();
    // The dialog itself comes before any guard inside it.
    if !is_forward && dom::active().as_ref() == Some(dialog) {
        if enter(dialog, false) {
            key.prevent_default();
        }
        return;
    }
    let Some(guard) = stand(dialog, !is_forward) else { return };
    let own = dialog.clone();
    let arrival = Listener::new(&guard, &["focus"], move |_| _ = enter(&own, is_forward));
    let dialog = dialog.clone();
    dom::after_event(move || {
        drop(arrival);
        // Firefox sends no focus events to a page that is not active.
        if dom::has_focus_within(&guard) {
            enter(&dialog, is_forward);
        }
        guard.remove();
    });
}

fn stand(dialog: &Element, at_start: bool) -> Option<Element> {
    // A positive index comes before all that have none.
    let guard =
        dom::create("span", &[("tabindex", if at_start { "1" } else { "0" }), (GUARD, "")])?;
    for (property, value) in [("position", "fixed"), ("top", "0"), ("outline", "0")] {
        dom::set_style(&guard, property, value);
    }
    dialog.insert_before(&guard, dialog.first_child().filter(|_| at_start).as_ref()).ok()?;
    Some(guard)
}

/// Focuses the first or the last stop, and says whether there is one.
fn enter(dialog: &Element, at_start: bool) -> bool {
    let mut stops = Vec::from_iter(dom::tabbable(dialog).filter(|stop| !stop.has_attribute(GUARD)));
    let index =
        |stop: &Element| (stop.unchecked_ref::<HtmlElement>().tab_index().max(0) - 1) as u32;
    // The lowest positive index is first, and those with none are last.
    let end = match at_start {
        true => stops.iter().min_by_key(|stop| index(stop)).cloned(),
        false => stops.iter().max_by_key(|stop| index(stop)).cloned(),
    };
    if !at_start {
        stops.reverse();
    }
    let takes_focus = |stop: &Element| {
        let _ = stop.unchecked_ref::<HtmlElement>().focus();
        dom::has_focus_within(stop)
    };
    let found = end.iter().chain(&stops).any(takes_focus);
    if !found {
        dom::focus(dialog);
    }
    found
}

/// Whether a dialog may hold stops that no script can find, in closed shadow roots or the
/// browser's own. Coming round could skip those, so the browser is left to itself.
fn is_opaque(dialog: &Element) -> bool {
    let is_closed = |element: Element| {
        element.local_name().contains('-') && dom::shadow_root(&element).is_none()
    };
    dom::find_all(dialog, "details:not(:has(> summary))").next().is_some()
        || dom::find_all(dialog, ":defined:not(form, div, span, td, tr, svg *)").any(is_closed)
}
