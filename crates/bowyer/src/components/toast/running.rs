//! What goes on while there are toasts: where they are, how focus reaches and leaves them, and their time.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::dom::{self, AncestryWatcher, Listener};
use bowyer_primitives::focus::{Place, Rescue, last_place, try_focus};
use bowyer_primitives::layer::watch_top_modal;
use gloo::timers::callback::Interval;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::toaster::Toaster;

const TICK_MS: u32 = 100;

/// Runs until the result is dropped. `host` holds the region, and moves between `home` and modal dialogs.
pub(super) fn run(home: Element, host: Element, region: Element, toaster: Toaster) -> impl Sized {
    let housing =
        Rc::new(Housing { home, host: host.clone(), region: region.clone().unchecked_into() });
    let (covered, moved) = (housing.clone(), housing);
    let placing = (
        watch_top_modal(move |modal| covered.move_into(modal)),
        // Moving a popover closes it.
        AncestryWatcher::new(&host, move |_| drop(moved.region.show_popover())),
    );

    let (watched, reached) = (region.clone(), region.clone());
    // Asking each time, and not counting enters and leaves, means that a pause cannot stick.
    let clock = Interval::new(TICK_MS, move || {
        if !is_attended(&watched) && toaster.queue().borrow_mut().tick(TICK_MS) {
            toaster.change(|_| ());
        }
    });
    let hotkey = Listener::last(&["keydown"], move |key| {
        let is_hotkey = key
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|key| key.key() == "F8" && !dom::is_modified(key));
        if is_hotkey && focus_newest(&reached) {
            key.prevent_default();
        }
    });
    (placing, clock, hotkey, rescue(region))
}

/// The host is moved by hand, since Yew never frees all of a portal. So the toasts listen natively:
/// Yew would not hear them in a dialog of another app on the page.
struct Housing {
    home: Element,
    host: Element,
    region: HtmlElement,
}

impl Housing {
    fn move_into(&self, modal: Option<Element>) {
        // Our sheets reach only our own root. A web component's dialog shows its host's children in a slot.
        let is_near = |element: &Element| dom::root(element) == dom::root(&self.home);
        let mut hosts = std::iter::successors(modal, |element| dom::host(&dom::root(element)));
        let parent = hosts.find(is_near).unwrap_or(self.home.clone());
        if self.host.parent_element().as_ref() != Some(&parent) {
            let _ = parent.append_child(&self.host);
        }
        // It must be the last into the top layer.
        let _ = self.region.hide_popover();
        let _ = self.region.show_popover();
    }
}

impl Drop for Housing {
    fn drop(&mut self) {
        let _ = self.region.hide_popover();
        let _ = self.home.append_child(&self.host);
    }
}

fn focus_newest(region: &Element) -> bool {
    dom::find_all(region, ".bw-toast:not([inert])")
        .next_back()
        .is_some_and(|toast| try_focus(&toast))
}

/// From a toast that goes, focus moves to another, and after the last back to where it came from.
fn rescue(region: Element) -> Rescue {
    let came_from = RefCell::new(None::<Place>);
    Rescue::new(&region.clone(), move |_| {
        if let Some(place) =
            last_place().filter(|place| !dom::matches(place.element(), ".bw-toast, .bw-toast *"))
        {
            came_from.replace(Some(place));
        }
        let (region, came_from) = (region.clone(), came_from.borrow().clone());
        move || focus_newest(&region) || came_from.as_ref().is_some_and(Place::restore)
    })
}

/// A tap leaves `:hover` behind and a click leaves focus, and neither means that someone is reading.
fn is_attended(region: &Element) -> bool {
    dom::matches(region, ":has(:focus-visible)")
        || dom::matches_media("(hover: hover)") && dom::matches(region, ":hover")
        || dom::is_page_hidden()
}
