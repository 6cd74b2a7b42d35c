use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Event, EventTarget};

use super::page::window;

#[wasm_bindgen]
extern "C" {
    // Through the prototype, as in `tree`.
    #[wasm_bindgen(js_namespace = ["EventTarget", "prototype", "addEventListener"], js_name = call)]
    fn add(target: &EventTarget, kind: &str, handler: &JsValue, options: &AddEventListenerOptions);
    #[wasm_bindgen(js_namespace = ["EventTarget", "prototype", "removeEventListener"], js_name = call)]
    fn remove(target: &EventTarget, kind: &str, handler: &JsValue, capture: bool);
}

/// Listens for events of some kinds until it is dropped.
///
/// Its callback may cause the event that it listens for, as by moving focus, and may drop the
/// listener. It can always prevent the default.
///
/// ```no_run
/// use bowyer_primitives::dom::Listener;
///
/// fn watch(list: &web_sys::Element) -> Listener {
///     Listener::new(list, &["focusin", "focusout"], |event| println!("{}", event.type_()))
/// }
/// ```
#[must_use]
pub struct Listener {
    target: Option<EventTarget>,
    kinds: &'static [&'static str],
    capture: bool,
    handler: Closure<dyn Fn(Event)>,
}

impl Listener {
    /// Hears events on the target, and those that bubble up to it.
    pub fn new(
        target: &EventTarget,
        kinds: &'static [&'static str],
        callback: impl Fn(&Event) + 'static,
    ) -> Self {
        Self::add(Some(target.clone()), kinds, false, Box::new(callback))
    }

    /// Hears events on their way down, ahead of all inside the target, whether or not they bubble.
    pub fn capturing(
        target: &EventTarget,
        kinds: &'static [&'static str],
        callback: impl Fn(&Event) + 'static,
    ) -> Self {
        Self::add(Some(target.clone()), kinds, true, Box::new(callback))
    }

    /// Hears keys and presses anywhere, before anything else does.
    pub fn first(kinds: &'static [&'static str], callback: impl Fn(&Event) + 'static) -> Self {
        Self::add(window().map(Into::into), kinds, true, Box::new(callback))
    }

    /// Hears keys and presses anywhere, after everything else has.
    pub fn last(kinds: &'static [&'static str], callback: impl Fn(&Event) + 'static) -> Self {
        Self::add(window().map(Into::into), kinds, false, Box::new(callback))
    }

    fn add(
        target: Option<EventTarget>,
        kinds: &'static [&'static str],
        capture: bool,
        callback: Box<dyn Fn(&Event)>,
    ) -> Self {
        let handler = Closure::new(move |event: Event| callback(&event));
        let options = AddEventListenerOptions::new();
        options.set_capture(capture);
        options.set_passive(false);
        if let Some(target) = &target {
            kinds.iter().for_each(|kind| add(target, kind, handler.as_ref(), &options));
        }
        Self { target, kinds, capture, handler }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        if let Some(target) = &self.target {
            for kind in self.kinds {
                remove(target, kind, self.handler.as_ref(), self.capture);
            }
        }
    }
}
