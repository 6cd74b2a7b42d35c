use js_sys::{Array, Object, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Element;
use yew::Callback;

use super::page::object;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = Element)]
    type Animated;
    type Animation;
    type Effect;
    type Timing;

    #[wasm_bindgen(method, js_name = getAnimations)]
    fn animations(this: &Animated, options: &Object) -> Array;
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
