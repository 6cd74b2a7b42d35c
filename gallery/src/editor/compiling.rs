//! Asks the compiler's own wasm what a draft comes to.

use std::rc::Rc;

use bowyer::primitives::Task;
use bowyer::tokens::Theme;
use bowyer_gallery_compiler::{Draft, Outcome};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// From `load-compiler.js`.
    #[wasm_bindgen(catch, js_name = compileDraft)]
    async fn compile_draft(stored: &str) -> Result<JsValue, JsValue>;
}

async fn outcome_of(stored: &str) -> Option<Outcome> {
    serde_json::from_str(&compile_draft(stored).await.ok()?.as_string()?).ok()
}

/// A stored draft as a theme for the whole gallery.
pub(crate) async fn draft_theme(stored: String) -> Theme {
    outcome_of(&stored).await.map(|outcome| outcome.theme).unwrap_or_default()
}

#[derive(Clone, PartialEq)]
pub(super) enum Compiling {
    Loading,
    Failed,
    Done(Rc<Outcome>),
}

/// A whole design system is slow to compile, so that waits for a pause in the typing.
#[hook]
pub(super) fn use_compiling(draft: &Rc<Draft>) -> Compiling {
    let state = use_state(|| Compiling::Loading);
    let pause = if draft.sources.is_empty() || *state == Compiling::Loading { 0 } else { 250 };
    use_effect_with((draft.clone(), state.setter()), move |(draft, state)| {
        let (draft, state) = (draft.clone(), state.clone());
        let task = Task::after(pause, async move {
            let outcome = outcome_of(&draft.write()).await;
            state.set(outcome.map_or(Compiling::Failed, |outcome| Compiling::Done(outcome.into())));
        });
        move || drop(task)
    });
    (*state).clone()
}
