//! Moving a tab by mouse, pen or touch.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::Reason;
use bowyer_primitives::dom::{self, Listener};
use gloo::timers::callback::{Interval, Timeout};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::drag::Drag;
use super::mover::Mover;
use crate::tabs::state::seat::Seat;

/// A press that wanders less than this is a click, or a hold.
const SLACK_PX: f64 = 6.0;
/// A finger that moves sooner than this is scrolling.
const HOLD_MS: u32 = 350;
const FRAME_MS: u32 = 16;

/// On the window, ahead of Yew's listeners, for as long as a pointer is down.
const GESTURE_EVENTS: &[&str] =
    &["pointermove", "pointerup", "pointercancel", "keydown", "click", "contextmenu", "dragstart"];

struct Dragger {
    mover: Rc<Mover>,
    list: Element,
    gesture: RefCell<Option<Gesture>>,
}

struct Gesture {
    tab: Rc<Seat>,
    pointer: i32,
    is_touch: bool,
    pressed_at: [f64; 2],
    at: [f64; 2],
    stage: Stage,
    _listener: Listener,
}

enum Stage {
    Pressed {
        _hold: Option<Timeout>,
    },
    Dragging(Drag),
    /// The click that ends a drag must not select.
    Over,
}

pub(super) fn listen(mover: &Rc<Mover>, list: &Element) -> impl Sized + use<> {
    let dragger =
        Rc::new(Dragger { mover: mover.clone(), list: list.clone(), gesture: RefCell::default() });
    // A browser heeds a touchmove listener only if it was there when the touch began.
    (Listener::new(list, &["pointerdown", "touchmove"], dragger.listener()), dragger)
}

impl Dragger {
    fn listener(self: &Rc<Self>) -> impl Fn(&Event) + use<> {
        let this = Rc::downgrade(self);
        move |event| match (this.upgrade(), event.type_().as_str()) {
            (Some(this), "pointerdown") => {
                drop(this.gesture.replace(this.press(event.unchecked_ref())));
            }
            (Some(this), kind) => this.step(|this, gesture| this.follow(gesture, kind, event)),
            (None, _) => {}
        }
    }

    /// Runs `change` on the gesture, which ends unless it is handed back.
    fn step(self: &Rc<Self>, change: impl FnOnce(&Rc<Self>, Gesture) -> Option<Gesture>) {
        if let Some(gesture) = self.gesture.take() {
            self.gesture.replace(change(self, gesture));
        }
    }

    fn later(
        self: &Rc<Self>,
        change: fn(&Rc<Self>, Gesture) -> Option<Gesture>,
    ) -> impl Fn() + use<> {
        let this = Rc::downgrade(self);
        move || {
            if let Some(this) = this.upgrade() {
                this.step(change);
            }
        }
    }

    fn press(self: &Rc<Self>, press: &PointerEvent) -> Option<Gesture> {
        let on_cross = dom::closest(&dom::target(press)?, ".bw-tab-close").is_some();
        let tab = self.mover.tab_at(press).filter(|_| {
            press.is_primary() && press.button() == 0 && !on_cross && !press.default_prevented()
        })?;
        let (is_touch, at) = (press.pointer_type() == "touch", point(press));
        let hold = is_touch.then(|| Timeout::new(HOLD_MS, self.later(Self::lift)));
        Some(Gesture {
            tab,
            pointer: press.pointer_id(),
            is_touch,
            pressed_at: at,
            at,
            stage: Stage::Pressed { _hold: hold },
            _listener: Listener::first(GESTURE_EVENTS, self.listener()),
        })
    }

    fn follow(self: &Rc<Self>, mut gesture: Gesture, kind: &str, event: &Event) -> Option<Gesture> {
        if kind.starts_with("pointer") {
            let pointer: &PointerEvent = event.unchecked_ref();
            if pointer.pointer_id() != gesture.pointer {
                return Some(gesture);
            }
            gesture.at = point(pointer);
        }
        let wandered = [0, 1]
            .iter()
            .any(|&axis| (gesture.at[axis] - gesture.pressed_at[axis]).abs() > SLACK_PX);
        match (kind, &mut gesture.stage) {
            ("pointercancel", _) | ("pointerup" | "contextmenu", Stage::Pressed { .. }) => {
                return None;
            }
            ("pointermove", Stage::Pressed { .. }) if wandered && gesture.is_touch => return None,
            ("pointermove", Stage::Pressed { .. }) if wandered => return self.lift(gesture),
            ("pointermove", Stage::Dragging(drag)) => drag.move_to(gesture.at),
            ("pointerup", _) => return self.release(gesture),
            ("keydown", Stage::Dragging(_))
                if event.unchecked_ref::<KeyboardEvent>().key() == "Escape" =>
            {
                swallow(event);
                return self.cancel(gesture);
            }
            ("dragstart", _)
            | ("touchmove" | "contextmenu" | "click", Stage::Dragging(_) | Stage::Over) => {
                swallow(event);
            }
            _ => {}
        }
        Some(gesture)
    }

    fn lift(self: &Rc<Self>, mut gesture: Gesture) -> Option<Gesture> {
        let frames = Interval::new(FRAME_MS, self.later(Self::tick));
        let mut drag =
            Drag::new(&self.mover.store, &self.list, &gesture.tab, gesture.pressed_at, frames)?;
        drag.move_to(gesture.at);
        gesture.stage = Stage::Dragging(drag);
        Some(gesture)
    }

    fn tick(self: &Rc<Self>, mut gesture: Gesture) -> Option<Gesture> {
        if let Stage::Dragging(drag) = &mut gesture.stage {
            if !drag.is_current(&self.mover.store) {
                return self.cancel(gesture);
            }
            drag.scroll_at_edge(gesture.at);
            drag.move_to(gesture.at);
        }
        Some(gesture)
    }

    fn cancel(self: &Rc<Self>, mut gesture: Gesture) -> Option<Gesture> {
        gesture.stage = Stage::Over;
        self.mover.announcer.polite(&self.mover.props.borrow().cancelled_label);
        Some(gesture)
    }

    fn release(self: &Rc<Self>, mut gesture: Gesture) -> Option<Gesture> {
        // Another press may have begun by then.
        dom::after_event(
            self.later(|_, gesture| (!matches!(gesture.stage, Stage::Over)).then_some(gesture)),
        );
        if let Stage::Dragging(drag) = std::mem::replace(&mut gesture.stage, Stage::Over)
            && let Some(to) = drag.destination().filter(|_| drag.is_current(&self.mover.store))
        {
            drop(drag);
            self.mover.ask(&gesture.tab, to, Reason::Pointer);
        }
        Some(gesture)
    }
}

fn point(event: &PointerEvent) -> [f64; 2] {
    [event.client_x(), event.client_y()].map(f64::from)
}

fn swallow(event: &Event) {
    if event.cancelable() {
        event.prevent_default();
    }
    event.stop_propagation();
}
