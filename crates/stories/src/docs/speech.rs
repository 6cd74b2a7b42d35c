//! What a screen reader said in a recorded run.

use serde_json::Value;
use yew::prelude::*;

use crate::Gallery;

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().into()
}

pub(super) fn speech(gallery: &Gallery, component: &str) -> Option<Html> {
    let runs: Value = serde_json::from_str(gallery.speech).ok()?;
    let mut tables = Vec::new();
    for story in gallery.stories_of(component) {
        for run in items(&runs).iter().filter(|run| run["stories"][story.id()].is_array()) {
            tables.push(html! {
                <table>
                    <caption>{ format!("{}, with {} and {}", story.definition.name, text(&run["reader"]), text(&run["browser"])) }</caption>
                    <thead><tr><th scope="col">{ "Action" }</th><th scope="col">{ "What is said" }</th></tr></thead>
                    <tbody>
                        for step in items(&run["stories"][story.id()]) {
                            <tr><th scope="row">{ text(&step[0]) }</th><td>{ text(&step[1]) }</td></tr>
                        }
                    </tbody>
                </table>
            });
        }
    }
    (!tables.is_empty()).then(|| html! { <div class="bws-prose bws-speech">{ for tables }</div> })
}
