use js_sys::{Array, Object, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Element;
use yew::Callback;

use super::page::object;
use super::style::{computed_style, number_to_string, px};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = Element)]
    type Animated;
    type Animation;
    type Effect;
    type Timing;

    #[wasm_bindgen(method, js_name = getAnimations)]
    fn animations(this: &Animated, options: &Object) -> Array;
    #[wasm_bindgen(method, catch)]
    fn animate(this: &Animated, frames: &Object, options: &Object) -> Result<Animation, JsValue>;
    #[wasm_bindgen(method)]
    fn cancel(this: &Animation);
    #[wasm_bindgen(method, getter)]
    fn progress(this: &Timing) -> Option<f64>;
    #[wasm_bindgen(method, getter)]
    fn finished(this: &Animation) -> Promise;
    #[wasm_bindgen(method, catch)]
    fn finish(this: &Animation) -> Result<(), JsValue>;
    #[wasm_bindgen(method, getter)]
    fn effect(this: &Animation) -> Effect;
    #[wasm_bindgen(method, js_name = getComputedTiming)]
    fn timing(this: &Effect) -> Timing;
    #[wasm_bindgen(method, getter = endTime)]
    fn end_time(this: &Timing) -> Option<f64>;
}

/// Those that end, unlike a spinner's.
fn finite(element: &Element, subtree: bool) -> impl Iterator<Item = Animation> {
    let all =
        element.unchecked_ref::<Animated>().animations(&object(&[("subtree", subtree.into())]));
    all.into_iter()
        .map(Animation::unchecked_from_js)
        .filter(|animation| animation.effect().timing().end_time().is_some_and(f64::is_finite))
}

pub(crate) fn after_animations(element: &Element, done: Callback<()>) {
    let endings: Array = finite(element, false).map(|animation| animation.finished()).collect();
    spawn_local(async move {
        let _ = JsFuture::from(Promise::all_settled(&endings)).await;
        done.emit(());
    });
}

/// A move starts the animations of an element and of all inside it again.
pub(crate) fn finish_animations(element: &Element) {
    finite(element, true).for_each(|animation| drop(animation.finish()));
}

/// An element on its way from where it was to where it is laid out. The compositor moves it, so
/// its frames cost the page nothing. Dropping this ends it.
#[doc(hidden)]
pub struct Glide(Animation);

impl Glide {
    /// The pace that the element's `transition` gives, if that names the property `--_glide`.
    pub fn pace(element: &Element) -> Option<Object> {
        let read = |property: &str| computed_style(element, property);
        (read("transition-property") == "--_glide").then(|| {
            let duration = js_sys::parse_float(&read("transition-duration")) * 1000.0;
            object(&[
                ("duration", duration.into()),
                ("easing", read("transition-timing-function").into()),
            ])
        })
    }

    /// Starts it `shift` pixels away and at `scale` times its size, across and down.
    pub fn start(
        element: &Element,
        pace: &Object,
        shift: [f64; 2],
        scale: [f64; 2],
    ) -> Option<Self> {
        let from = |[x, y]: [String; 2]| {
            Array::of2(&[&*x, " ", &y].concat().into(), &"none".into()).into()
        };
        let frames = object(&[
            ("translate", from(shift.map(px))),
            ("scale", from(scale.map(number_to_string))),
        ]);
        element.unchecked_ref::<Animated>().animate(&frames, pace).ok().map(Self)
    }

    /// How much of the way is left, from 1 to 0.
    pub fn remaining(&self) -> f64 {
        1.0 - self.0.effect().timing().progress().unwrap_or(1.0)
    }
}

impl Drop for Glide {
    fn drop(&mut self) {
        self.0.cancel();
    }
}
