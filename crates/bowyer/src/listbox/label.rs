use bowyer_primitives::Value;
use bowyer_primitives::dom::{self, MutationWatcher};
use web_sys::Element;
use yew::prelude::*;

/// The label of the option with this value. It is known from when that option arrives, and is
/// remembered after a search has taken the option away.
#[hook]
pub(crate) fn use_selected_label(list: &NodeRef, value: Option<Value>) -> Option<AttrValue> {
    let known = use_state_eq(|| None::<(Value, AttrValue)>);
    use_effect_with((list.clone(), value.clone(), known.setter()), |(list, value, known)| {
        let watcher = list.cast::<Element>().zip(value.clone()).map(|(list, value)| {
            let (known, options) = (known.clone(), list.clone());
            let read = move || {
                let selector = format!(
                    "[role=option][data-value=\"{}\"]",
                    web_sys::css::escape(value.as_str())
                );
                if let Some(option) = dom::find_all(&options, &selector).next() {
                    known.set(Some((value.clone(), dom::label_of(&option).into())));
                }
            };
            read();
            let watcher = MutationWatcher::new(move |_| read());
            watcher.watch_text(&list);
            watcher
        });
        move || drop(watcher)
    });
    (*known)
        .clone()
        .filter(|(labelled, _)| Some(labelled) == value.as_ref())
        .map(|(_, label)| label)
}
