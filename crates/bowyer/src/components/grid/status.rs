//! What a grid shows under its head while it has no rows.

use bowyer_primitives::dom::{self, MutationWatcher};
use bowyer_primitives::translatable;
use yew::prelude::*;

use crate::support::words::{Word, use_words};

#[hook]
pub(super) fn use_status(table: &NodeRef, empty: &Option<Html>, loading: bool) -> Html {
    let (is_empty, words) = (use_state_eq(|| false), use_words());
    use_effect_with(
        (table.clone(), empty.is_some() || loading, is_empty.setter()),
        |(table, matters, set)| {
            let watcher = table.cast().filter(|_| *matters).map(|table: web_sys::Element| {
                let (own, set) = (table.clone(), set.clone());
                let look = move || set.set(!dom::matches(&own, ":has(> tbody > .bw-grid-row)"));
                look();
                let watcher = MutationWatcher::new(move |_| look());
                watcher.watch_tree(&table, &[]);
                watcher
            });
            move || drop(watcher)
        },
    );
    let content = if loading { Some(words.get(Word::Loading).into()) } else { empty.clone() };
    html! {
        if let Some(content) = content.filter(|_| *is_empty) {
            <div class="bw-grid-status">{ translatable(content) }</div>
        }
    }
}
