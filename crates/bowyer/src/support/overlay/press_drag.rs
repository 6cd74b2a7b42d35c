//! Choosing in one gesture: press on a trigger, drag to an item and release.
//!
//! The press and the release each become a click, so the app's listeners hear and can cancel them
//! as they would any other. The browser's own click at the end is swallowed.

use std::cell::Cell;
use std::rc::Rc;

use bowyer_primitives::Attrs;
use bowyer_primitives::dom::{self, Listener};
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEventInit};
use yew::prelude::*;

use super::handle::OverlayHandle;

/// A release this near to the press is no drag, even if the list has opened under the pointer.
const SLACK_PX: i32 = 8;

thread_local! {
    static GESTURE: Cell<Option<Listener>> = const { Cell::new(None) };
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Pressed,
    Opened,
    /// It was released before it opened, and is a plain click.
    Tapped,
}

/// For the trigger of a menu or a list.
pub(crate) fn open_on_press(overlay: &OverlayHandle) -> Attrs {
    let overlay = overlay.clone();
    Attrs::new().onpointerdown(move |press: PointerEvent| {
        let is_plain = press.is_trusted()
            && press.pointer_type() == "mouse"
            && press.button() == 0
            && !(press.ctrl_key() || press.meta_key() || press.shift_key() || press.alt_key());
        let trigger = overlay.trigger().filter(|own| !dom::matches(own, "[href], [data-disabled]"));
        if let Some(trigger) = trigger.filter(|_| is_plain && !overlay.is_open()) {
            begin(trigger, press);
        }
    })
}

fn begin(trigger: Element, press: PointerEvent) {
    let stage = Rc::new(Cell::new(Stage::Pressed));
    let (followed, own, start) = (stage.clone(), trigger.clone(), press.clone());
    GESTURE.set(Some(Listener::first(&["pointerup", "pointercancel", "click"], move |event| {
        let is_open = followed.get() == Stage::Opened;
        match event.type_().as_str() {
            "click" if is_open && event.is_trusted() => {
                event.prevent_default();
                event.stop_propagation();
            }
            "click" => {}
            kind => {
                if !is_open {
                    followed.set(Stage::Tapped);
                } else if kind == "pointerup" {
                    release(&own, &start, event.unchecked_ref());
                }
                let ended = GESTURE.take();
                dom::after_event(move || drop(ended));
            }
        }
    })));
    // By then the browser has moved focus for the press.
    dom::after_event(move || {
        if stage.get() == Stage::Pressed {
            stage.set(Stage::Opened);
            click(&trigger, &press);
        }
    });
}

fn release(trigger: &Element, press: &MouseEvent, release: &MouseEvent) {
    let distance = (release.client_x() - press.client_x()).abs()
        + (release.client_y() - press.client_y()).abs();
    let list = trigger.get_attribute("aria-controls").and_then(|id| dom::by_id(trigger, &id));
    let item =
        dom::origin(release).and_then(|own| dom::closest(&own, "[role=option], [role^=menuitem]"));
    if let (Some(list), Some(item)) = (list, item)
        && distance > SLACK_PX
        && dom::contains(&list, &item)
    {
        click(&item, release);
    }
}

fn click(element: &Element, at: &MouseEvent) {
    let init = MouseEventInit::new();
    init.set_bubbles(true);
    init.set_cancelable(true);
    init.set_composed(true);
    init.set_detail(1);
    init.set_client_x(at.client_x());
    init.set_client_y(at.client_y());
    if let Ok(click) = MouseEvent::new_with_mouse_event_init_dict("click", &init) {
        let _ = element.dispatch_event(&click);
    }
}
