use std::collections::HashMap;

use bowyer_primitives::Value;
use bowyer_primitives::dom::{self, MutationWatcher};
use web_sys::Element;
use yew::prelude::*;
use yew_hooks::use_effect_once;

use super::options::OPTION_ATTRIBUTES;
use super::query::Feed;

/// What a select or a combobox has to show.
pub(crate) struct Shown {
    pub(crate) label: Option<AttrValue>,
    /// The selected value, unless it has no label and so the control looks empty.
    pub(crate) value: Option<Value>,
}

fn read(list: &Element, value: &Value) -> Option<AttrValue> {
    let selector =
        format!("[role=option][data-value=\"{}\"]", web_sys::css::escape(value.as_str()));
    dom::find_all(list, &selector).next().map(|option| dom::label_of(&option).into())
}

/// Follows the label of the option with this value, and until that arrives gives `preset`.
/// With `remembers`, the label outlasts its option, which a search may have taken away.
#[hook]
pub(crate) fn use_selected_label(
    list: &NodeRef,
    value: Option<Value>,
    preset: &Option<AttrValue>,
    remembers: bool,
) -> Shown {
    let known = use_state_eq(|| None::<(Value, Option<AttrValue>)>);
    use_effect_with(
        (list.clone(), value.clone(), remembers, known.setter()),
        |(list, value, remembers, known)| {
            let watcher = list.cast::<Element>().zip(value.clone()).map(|(list, value)| {
                let (known, options, remembers) = (known.clone(), list.clone(), *remembers);
                let note = move || {
                    let label = read(&options, &value);
                    if label.is_some() || !remembers {
                        known.set(Some((value.clone(), label)));
                    }
                };
                note();
                let watcher = MutationWatcher::new(move |_| note());
                watcher.watch_content(&list, OPTION_ATTRIBUTES);
                watcher
            });
            move || drop(watcher)
        },
    );
    // A server cannot read its options, and its page must submit the value all the same.
    let is_mounted = use_state_eq(|| false);
    let set_mounted = is_mounted.setter();
    use_effect_once(move || set_mounted.set(true));

    let label = value.as_ref().and_then(|value| {
        let own = match &*known {
            Some((labelled, label)) if labelled == value => label.clone(),
            _ => list.cast().and_then(|list| read(&list, value)),
        };
        own.or_else(|| preset.clone())
    });
    Shown { value: value.filter(|_| label.is_some() || !*is_mounted), label }
}

/// The labels of several values. Each outlasts its option, which a search may have taken away.
#[hook]
pub(crate) fn use_labels(
    list: &NodeRef,
    values: &[Value],
    feed: &Option<Feed>,
) -> HashMap<Value, AttrValue> {
    let (known, rerender) = (use_mut_ref(HashMap::new), use_force_update());
    use_effect_with(
        (list.clone(), feed.is_none() && !values.is_empty()),
        move |(list, is_read)| {
            let watcher = list.cast().filter(|_| *is_read).map(|list| {
                rerender.force_update();
                let watcher = MutationWatcher::new(move |_| rerender.force_update());
                watcher.watch_content(&list, OPTION_ATTRIBUTES);
                watcher
            });
            move || drop(watcher)
        },
    );
    let (mut before, list) = (known.take(), list.cast::<Element>());
    let label = |value: &Value| {
        let now = match feed {
            Some(feed) => feed.catalogue.label(value),
            None => list.as_ref().and_then(|list| read(list, value)),
        };
        Some((value.clone(), now.or(before.remove(value))?))
    };
    known.replace(values.iter().filter_map(label).collect());
    known.borrow().clone()
}
