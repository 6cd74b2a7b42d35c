use std::rc::Rc;

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Element;
use yew::Callback;

use crate::Attrs;

/// Whether showing and hiding wait for CSS.
///
/// These are constants and not an enum, so that an app links only the one that it names.
#[derive(Clone, Copy, Debug, Default)]
pub struct Transition(Option<Wait>);

type Wait = fn(&Element, Callback<()>);

impl Transition {
    /// Shows and hides at once.
    pub const NONE: Self = Self(None);

    /// The element has `data-entering` or `data-leaving` until its CSS animations and
    /// transitions end, and is hidden only then.
    pub const CSS: Self = Self(Some(after_animations));
}

impl PartialEq for Transition {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_some() == other.0.is_some()
    }
}

/// Keeps an element on the page while it animates out.
///
/// Call [`show`](Self::show) before each render and [`rendered`](Self::rendered) after it.
#[derive(Debug, Default)]
pub struct Presence {
    shown: bool,
    moving: Option<Movement>,
}

#[derive(Debug)]
struct Movement {
    wait: Option<Wait>,
    /// The waiting task holds a clone until the animations end.
    running: Rc<()>,
}

impl Presence {
    /// An element at rest.
    pub fn new(shown: bool) -> Self {
        Self { shown, moving: None }
    }

    /// Says whether the element should be shown. A change starts a transition.
    pub fn show(&mut self, shown: bool, transition: Transition) {
        if std::mem::replace(&mut self.shown, shown) != shown {
            self.moving =
                transition.0.map(|wait| Movement { wait: Some(wait), running: Rc::default() });
        }
        self.moving
            .take_if(|moving| moving.wait.is_none() && Rc::strong_count(&moving.running) == 1);
    }

    /// Starts waiting for a transition that was just rendered. `rerender` is called at its end.
    pub fn rendered(&mut self, element: &Element, rerender: Callback<()>) {
        let Some(moving) = &mut self.moving else { return };
        let Some(wait) = moving.wait.take() else { return };
        let running = std::cell::Cell::new(Some(moving.running.clone()));
        let finish = move |()| {
            running.take();
            rerender.emit(());
        };
        wait(element, finish.into());
    }

    /// Whether the element is shown or still leaving.
    pub fn is_present(&self) -> bool {
        self.shown || self.moving.is_some()
    }

    /// `data-entering` or `data-leaving`, while one applies.
    pub fn attrs(&self) -> Attrs {
        Attrs::new()
            .flag(if self.shown { "data-entering" } else { "data-leaving" }, self.moving.is_some())
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = Element)]
    type Animated;
    type Animation;
    type Effect;
    type Timing;

    #[wasm_bindgen(method, js_name = getAnimations)]
    fn animations(this: &Animated) -> Array;
    #[wasm_bindgen(method, getter)]
    fn finished(this: &Animation) -> Promise;
    #[wasm_bindgen(method, getter)]
    fn effect(this: &Animation) -> Effect;
    #[wasm_bindgen(method, js_name = getComputedTiming)]
    fn timing(this: &Effect) -> Timing;
    #[wasm_bindgen(method, getter = endTime)]
    fn end_time(this: &Timing) -> Option<f64>;
}

fn after_animations(element: &Element, done: Callback<()>) {
    let animations = element.unchecked_ref::<Animated>().animations();
    let endings: Array = animations
        .iter()
        .map(Animation::unchecked_from_js)
        .filter(|animation| animation.effect().timing().end_time().is_some_and(f64::is_finite))
        .map(|animation| animation.finished())
        .collect();
    spawn_local(async move {
        let _ = JsFuture::from(Promise::all_settled(&endings)).await;
        done.emit(());
    });
}
