//! Real keys, clicks and taps.

use crate::page::*;

/// Moves this far from the middle of an element.
pub(crate) fn over(element: &WebElement, x: i32, y: i32) -> Value {
    json!({ "type": "pointerMove", "origin": element.to_json().unwrap(), "x": x, "y": y })
}

pub(crate) fn at(x: i32, y: i32) -> Value {
    json!({ "type": "pointerMove", "x": x, "y": y })
}

pub(crate) fn down(button: u8) -> Value {
    json!({ "type": "pointerDown", "button": button })
}

pub(crate) fn up(button: u8) -> Value {
    json!({ "type": "pointerUp", "button": button })
}

impl Page {
    /// Clicks once nothing is in the way, such as a layer that is still moving.
    pub(crate) async fn click(&self, role: &str, name: &str) {
        let click = async || {
            // It is found anew, since a live example may have replaced its still copy.
            let element = self.get(role, name).await;
            let error = element.click().await.err()?;
            // WebKit's driver does not scroll to what an inner scroller hides.
            let _ = element.scroll_into_view().await;
            Some(format!("{name}: {error}"))
        };
        eventually(click, None).await;
    }

    /// Types over a control's text.
    pub(crate) async fn fill(&self, role: &str, name: &str, text: &str) {
        self.click(role, name).await;
        self.chord(&[Key::Control], 'a').await;
        self.type_text(text).await;
    }

    pub(crate) async fn press(&self, key: impl Into<char>) {
        self.chord(&[], key).await;
    }

    pub(crate) async fn chord(&self, held: &[Key], key: impl Into<char>) {
        let keys = Vec::from_iter(held.iter().map(Key::value).chain([key.into()]));
        let downs = keys.iter().map(|key| json!({ "type": "keyDown", "value": key }));
        let ups = keys.iter().rev().map(|key| json!({ "type": "keyUp", "value": key }));
        self.act(
            json!({ "type": "key", "id": "keyboard", "actions": Vec::from_iter(downs.chain(ups)) }),
        )
        .await;
    }

    /// Types into what has focus. A tab or a line break is that key.
    pub(crate) async fn type_text(&self, text: &str) {
        for letter in text.chars() {
            self.press(match letter {
                '\t' => Key::Tab.value(),
                '\n' => Key::Enter.value(),
                _ => letter,
            })
            .await;
        }
    }

    pub(crate) async fn mouse<const N: usize>(&self, actions: [Value; N]) {
        self.act(json!({ "type": "pointer", "id": "mouse", "actions": &actions[..] })).await;
    }

    pub(crate) async fn tap(&self, place: Value) {
        let actions = [place, down(0), up(0)];
        self.act(json!({ "type": "pointer", "id": "finger", "parameters": { "pointerType": "touch" }, "actions": actions })).await;
    }

    pub(crate) async fn act(&self, source: Value) {
        self.browser.command("actions", Some(json!({ "actions": [source] }))).await.unwrap();
    }
}
