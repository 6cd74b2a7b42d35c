//! Whether a pointer is down. `:active` cannot tell, since it stops at the top layer.

use std::cell::{Cell, OnceCell, RefCell};

use super::listener::Listener;
use super::timing::{after_event, after_render};

/// A press that opens the system's menu or starts a drag has no release, so these end it too.
const EVENTS: &[&str] =
    &["pointerdown", "pointerup", "pointercancel", "click", "contextmenu", "keydown"];

thread_local! {
    static LISTENER: OnceCell<Listener> = const { OnceCell::new() };
    static IS_PRESSED: Cell<bool> = const { Cell::new(false) };
    static WAITING: RefCell<Vec<Box<dyn FnOnce()>>> = const { RefCell::new(Vec::new()) };
}

/// Starts following presses, which must happen before the first one that matters.
#[doc(hidden)]
pub fn track_presses() {
    let follow = |event: &web_sys::Event| {
        // A click from a script can come in the middle of a real press.
        if event.type_() == "click" && !event.is_trusted() {
            return;
        }
        IS_PRESSED.set(event.type_() == "pointerdown");
        if !IS_PRESSED.get() {
            WAITING.take().into_iter().for_each(after_event);
        }
    };
    LISTENER.with(|listener| _ = listener.get_or_init(|| Listener::first(EVENTS, follow)));
}

#[doc(hidden)]
pub fn is_pressed() -> bool {
    IS_PRESSED.get()
}

/// Runs a task after rendering, and not between a press and its click, when a change of layout
/// would move what is being clicked.
#[doc(hidden)]
pub fn after_press(task: impl FnOnce() + 'static) {
    let task: Box<dyn FnOnce()> = Box::new(task);
    match is_pressed() {
        true => WAITING.with_borrow_mut(|waiting| waiting.push(task)),
        false => after_render(task),
    }
}
