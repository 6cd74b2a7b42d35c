use std::rc::Rc;

use bowyer_primitives::{Value, ValueChange, dom};
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, CustomEventInit, Element};
use yew::prelude::*;

use crate::tabs::parts::context::use_store;
use crate::tabs::state::store::{Signal, Update};

/// Makes its [`Tabs`](crate::tabs::Tabs) send a bubbling `bw-tabs-change` event, for plain JavaScript,
/// once the page shows a new selection. Its `detail` has `value`, `previous` and `reason`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Tabs><TabsDomEvent />{ "…" }</Tabs> };
/// ```
#[component]
pub fn TabsDomEvent() -> Html {
    let store = use_store("<TabsDomEvent>");
    use_memo(store, |store| {
        let watched = store.clone();
        store.watch(Rc::new(move |signal| {
            let root = watched.root.borrow().cast();
            if let (Signal::Rendered(Update { switch: Some(switch), .. }), Some(root)) =
                (signal, root)
            {
                send(&root, switch);
            }
        }))
    });
    Html::default()
}

fn send(root: &Element, switch: &ValueChange) {
    let text =
        |value: &Option<Value>| value.as_ref().map_or(JsValue::NULL, |value| value.as_str().into());
    let init = CustomEventInit::new();
    init.set_bubbles(true);
    init.set_composed(true);
    init.set_detail(&dom::object(&[
        ("value", text(&switch.value)),
        ("previous", text(&switch.previous)),
        ("reason", switch.reason.name().into()),
    ]));
    if let Ok(event) = CustomEvent::new_with_event_init_dict("bw-tabs-change", &init) {
        let _ = root.dispatch_event(&event);
    }
}
