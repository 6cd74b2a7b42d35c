//! The edge between the canvas and the panels, which is dragged or moved by key.

use bowyer::primitives::{dom, use_stored};
use web_sys::Element;
use yew::prelude::*;

const KEY: &str = "bowyer.panel-height";
const LEAST: i32 = 120;
const STEP: i32 = 32;

/// The height that the visitor chose, in pixels, and the element that changes it.
#[hook]
pub(super) fn use_splitter() -> (i32, Html) {
    let (node, window) = (use_node_ref(), gloo::utils::document_element().client_height());
    let most = (window - 240).max(LEAST);
    let height = use_stored(KEY)
        .and_then(|text| text.parse().ok())
        .unwrap_or(window * 3 / 10)
        .clamp(LEAST, most);
    let set = move |height: i32| _ = dom::store(KEY, &height.clamp(LEAST, most).to_string());
    let (grabbed, dragged) = (node.clone(), node.clone());
    let onpointerdown = move |press: PointerEvent| {
        _ = grabbed.cast::<Element>().map(|edge| edge.set_pointer_capture(press.pointer_id()));
    };
    let onpointermove = move |movement: PointerEvent| {
        if dragged
            .cast::<Element>()
            .is_some_and(|edge| edge.has_pointer_capture(movement.pointer_id()))
        {
            set(window - movement.client_y());
        }
    };
    let onkeydown = move |key: KeyboardEvent| {
        set(match key.key().as_str() {
            _ if dom::is_modified(&key) => return,
            "ArrowUp" => height + STEP,
            "ArrowDown" => height - STEP,
            "Home" => LEAST,
            "End" => most,
            _ => return,
        });
        key.prevent_default();
    };
    let edge = html! {
        <div ref={node} class="bws-splitter bw-focusable" role="separator" tabindex="0" aria-label="Height of the panels" aria-valuenow={height.to_string()}
            aria-valuemin={LEAST.to_string()} aria-valuemax={most.to_string()} {onpointerdown} {onpointermove} {onkeydown} />
    };
    (height, edge)
}
