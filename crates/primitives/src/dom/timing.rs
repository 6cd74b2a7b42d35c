//! Running a task later.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::prelude::*;
use yew::scheduler::{self, Runnable};

use super::page::is_server;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &JsValue, delay_ms: u32);
}

type Task = Box<dyn FnOnce()>;

/// One probe for the render itself, one for what observers start when they see it, and one that
/// finds nothing to do.
const PROBES: u8 = 3;

thread_local! {
    static WAITING: RefCell<Vec<Task>> = const { RefCell::new(Vec::new()) };
    static PROMPT_PROBES: Cell<u8> = const { Cell::new(0) };
}

/// Runs a task after a delay. A timer that is forgotten would hold its memory until JavaScript collects it.
pub fn later(delay_ms: u32, task: impl FnOnce() + 'static) {
    start_timer(delay_ms, Box::new(task));
}

fn start_timer(delay_ms: u32, task: Task) {
    set_timeout(&Closure::once_into_js(task), delay_ms);
}

/// Runs a task once Yew has rendered all that is pending and has run its effects.
///
/// A timer cannot promise that: in a long render Yew lets the browser in before the effects. After a
/// short render, the task runs before the next paint. On a server it never runs.
pub fn after_render(task: impl FnOnce() + 'static) {
    wait(Box::new(task));
}

/// The same, but first lets the browser finish with the event in hand, as by resetting a form or
/// moving focus.
pub fn after_event(task: impl FnOnce() + 'static) {
    wait_for_event(Box::new(task));
}

/// Runs a task as soon as the running script ends, ahead of any render that is asked for later.
pub(crate) fn after_script(task: impl FnOnce() + 'static) {
    wasm_bindgen_futures::spawn_local(async { task() });
}

fn wait_for_event(task: Task) {
    if !is_server() {
        start_timer(0, Box::new(|| wait(task)));
    }
}

fn wait(task: Task) {
    if is_server() {
        return;
    }
    PROMPT_PROBES.set(0);
    let count = WAITING.with_borrow_mut(|waiting| {
        waiting.push(task);
        waiting.len()
    });
    if count == 1 {
        probe();
    }
}

/// Yew does not say whether it has work left, so a probe races a microtask through its scheduler.
/// An idle scheduler wins, and one that has paused in mid-render loses. Whichever is second acts.
struct Probe(Rc<Cell<bool>>);

impl Runnable for Probe {
    fn run(self: Box<Self>) {
        if self.0.replace(true) {
            PROMPT_PROBES.set(0);
            probe();
        }
    }
}

fn probe() {
    let arrived = Rc::new(Cell::new(false));
    scheduler::push(Box::new(Probe(arrived.clone())));
    after_script(move || {
        if !arrived.replace(true) {
            return;
        }
        PROMPT_PROBES.set(PROMPT_PROBES.get() + 1);
        if PROMPT_PROBES.get() < PROBES {
            return probe();
        }
        WAITING.take().into_iter().for_each(|task| task());
    });
}
