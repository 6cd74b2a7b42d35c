use bowyer_primitives::Value;
use bowyer_primitives::dom::{self, MutationWatcher};
use web_sys::Element;
use yew::prelude::*;

fn read(list: &Element, value: &Value) -> Option<AttrValue> {
    let selector =
        format!("[role=option][data-value=\"{}\"]", web_sys::css::escape(value.as_str()));
    dom::find_all(list, &selector).next().map(|option| dom::label_of(&option).into())
}

/// The label of the option with this value. It is known from when that option arrives, and is
/// remembered after a search has taken the option away.
#[hook]
pub(crate) fn use_selected_label(list: &NodeRef, value: Option<Value>) -> Option<AttrValue> {
    let known = use_state_eq(|| None::<(Value, AttrValue)>);
    use_effect_with((list.clone(), value.clone(), known.setter()), |(list, value, known)| {
        let watcher = list.cast::<Element>().zip(value.clone()).map(|(list, value)| {
            let (known, options) = (known.clone(), list.clone());
            let note = move || {
                read(&options, &value)
                    .into_iter()
                    .for_each(|label| known.set(Some((value.clone(), label))));
            };
            note();
            let watcher = MutationWatcher::new(move |_| note());
            watcher.watch_text(&list);
            watcher
        });
        move || drop(watcher)
    });
    match (&*known, value?) {
        (Some((labelled, label)), value) if *labelled == value => Some(label.clone()),
        (_, value) => read(&list.cast()?, &value),
    }
}
