use std::fmt;

use gloo::timers::future::TimeoutFuture;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use super::Query;
use crate::channel::{self, Message};

// These are in `script/play.js`. An action is JSON, and a failure is the text of the promise's result.
#[wasm_bindgen(js_namespace = ["bws", "play"])]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn prepare(action: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch)]
    async fn perform(action: &str) -> Result<JsValue, JsValue>;
    pub(super) fn start();
    fn name(step: &str);
    /// How many steps the play has taken.
    fn taken() -> u32;
    pub(super) fn finish(run: &str, failure: Option<&str>);
}

/// Why a play failed: what was sought, and what was there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlayError(String);

impl From<String> for PlayError {
    fn from(message: String) -> Self {
        Self(message)
    }
}

impl fmt::Display for PlayError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for PlayError {}

/// What a play and each of its actions return.
pub type Played = Result<(), PlayError>;

/// Acts on a story. Whatever an action needs, it waits up to five seconds for.
#[derive(Clone, Copy, Debug)]
pub struct User {
    pub(super) is_real: bool,
}

fn is_paused() -> bool {
    let allowed = channel::frame()
        .and_then(|frame| frame.get_attribute(channel::ALLOWED)?.parse::<u32>().ok());
    allowed.is_some_and(|allowed| taken() >= allowed)
}

impl User {
    async fn act(self, words: String, mut action: Value) -> Played {
        (action["words"], action["real"]) = (words.as_str().into(), self.is_real.into());
        let check =
            |result: Result<JsValue, JsValue>| match result.map(|failure| failure.as_string()) {
                Ok(None) => Ok(()),
                Ok(Some(failure)) => Err(PlayError(format!("{words}: {failure}"))),
                Err(error) => Err(PlayError(format!("{words}: {error:?}"))),
            };
        Message::Step(words.clone(), false).send();
        check(prepare(&action.to_string()).await)?;
        while is_paused() {
            TimeoutFuture::new(30).await;
        }
        check(perform(&action.to_string()).await)
    }

    /// Names the actions that follow, for the Interactions panel and for a failure.
    pub fn step(self, title: &str) {
        name(title);
        Message::Step(title.into(), true).send();
    }

    /// Clicks the first thing that fits.
    pub async fn click(self, target: Query) -> Played {
        self.act(format!("Click {target}"), json!({ "kind": "click", "query": target.json() }))
            .await
    }

    /// Presses keys in turn, by their names in `KeyboardEvent.key`, as in `"Tab ArrowDown Shift+End Space"`.
    pub async fn press(self, keys: &str) -> Played {
        for key in keys.split_whitespace() {
            self.act(format!("Press {key}"), json!({ "kind": "press", "key": key })).await?;
        }
        Ok(())
    }

    /// Types into what has focus.
    pub async fn type_text(self, text: &str) -> Played {
        self.act(format!("Type “{text}”"), json!({ "kind": "type", "text": text })).await
    }

    /// Waits until something fits.
    pub async fn expect(self, target: Query) -> Played {
        self.act(format!("Expect {target}"), json!({ "kind": "expect", "query": target.json() }))
            .await
    }

    /// Waits until nothing fits.
    pub async fn expect_none(self, target: Query) -> Played {
        self.act(
            format!("Expect no {target}"),
            json!({ "kind": "expect", "query": target.json(), "absent": true }),
        )
        .await
    }

    /// Under `bowyer-test --screen-reader`, waits until each phrase has been said since the last action, and
    /// fails if one is said twice. Where browsers differ, give the forms with `|` between. Elsewhere it does nothing.
    pub async fn hears<const COUNT: usize>(self, phrases: [&str; COUNT]) -> Played {
        self.listen(&phrases, false).await
    }

    /// Like [`hears`](Self::hears), for what the screen reader repeats even in plain HTML.
    pub async fn hears_at_least_once<const COUNT: usize>(self, phrases: [&str; COUNT]) -> Played {
        self.listen(&phrases, true).await
    }

    async fn listen(self, phrases: &[&str], may_repeat: bool) -> Played {
        let words = format!("A screen reader says “{}”", phrases.join("”, “"));
        self.act(words, json!({ "kind": "hear", "phrases": phrases, "repeats": may_repeat })).await
    }
}
