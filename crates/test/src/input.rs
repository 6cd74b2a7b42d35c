//! Real keys and clicks.

use serde_json::{Value, json};

use crate::Browser;

/// Each key's name in `KeyboardEvent.key`, its code in WebDriver, and its name in X.
const KEYS: [(&str, char, &str); 19] = [
    ("Alt", '\u{e00a}', "alt"),
    ("ArrowDown", '\u{e015}', "Down"),
    ("ArrowLeft", '\u{e012}', "Left"),
    ("ArrowRight", '\u{e014}', "Right"),
    ("ArrowUp", '\u{e013}', "Up"),
    ("Backspace", '\u{e003}', "BackSpace"),
    ("Control", '\u{e009}', "ctrl"),
    ("Delete", '\u{e017}', "Delete"),
    ("End", '\u{e010}', "End"),
    ("Enter", '\u{e006}', "Return"),
    ("Escape", '\u{e00c}', "Escape"),
    ("Home", '\u{e011}', "Home"),
    ("Insert", '\u{e016}', "Insert"),
    ("Meta", '\u{e03d}', "super"),
    ("PageDown", '\u{e00f}', "Next"),
    ("PageUp", '\u{e00e}', "Prior"),
    ("Shift", '\u{e008}', "shift"),
    ("Space", ' ', "space"),
    ("Tab", '\u{e004}', "Tab"),
];

/// The keys of a chord such as `Shift+Tab`, as WebDriver and X know them.
pub(crate) fn keys(chord: &str) -> Result<Vec<(char, String)>, String> {
    let key = |name: &str| {
        let named =
            KEYS.iter().find(|(own, ..)| *own == name).map(|&(_, code, in_x)| (code, in_x.into()));
        let number = name
            .strip_prefix('F')
            .and_then(|number| number.parse::<u32>().ok())
            .filter(|number| (1..=12).contains(number));
        let function = || Some((char::from_u32(0xe030 + number?)?, name.into()));
        let letter = || {
            name.parse::<char>().ok().map(|letter| (letter, format!("U{:04X}", u32::from(letter))))
        };
        named.or_else(function).or_else(letter).ok_or_else(|| format!("no key is named “{name}”"))
    };
    let (held, last) = chord
        .strip_suffix('+')
        .map_or((chord, None), |held| (held.trim_end_matches('+'), Some("+")));
    held.split('+').filter(|name| !name.is_empty()).chain(last).map(key).collect()
}

impl Browser {
    async fn act(&self, source: Value) -> Result<(), String> {
        self.command("actions", Some(json!({ "actions": [source] }))).await.map(drop)
    }

    pub(crate) async fn press(&self, codes: &[char]) -> Result<(), String> {
        let downs = codes.iter().map(|code| json!({ "type": "keyDown", "value": code }));
        let ups = codes.iter().rev().map(|code| json!({ "type": "keyUp", "value": code }));
        self.act(
            json!({ "type": "key", "id": "keyboard", "actions": Vec::from_iter(downs.chain(ups)) }),
        )
        .await
    }

    /// It fails if something else would take the click.
    pub(crate) async fn click(&self, element: &Value) -> Result<(), String> {
        let id = element
            .as_object()
            .and_then(|reference| reference.values().next()?.as_str())
            .ok_or("it has gone")?;
        self.command(&format!("element/{id}/click"), Some(json!({}))).await.map(drop)
    }

    /// So that the next story does not begin hovered.
    pub(crate) async fn park_pointer(&self) -> Result<(), String> {
        self.act(json!({ "type": "pointer", "id": "default mouse", "actions": [{ "type": "pointerMove", "x": 0, "y": 0 }] })).await
    }
}

#[test]
fn a_chord_is_read_or_its_wrong_key_named() {
    let in_x = |chord| {
        keys(chord).map(|keys| Vec::from_iter(keys.into_iter().map(|(_, name)| name)).join(" "))
    };
    assert_eq!(
        ["Shift+F10", "Control++", "é"].map(in_x),
        ["shift F10", "ctrl U002B", "U00E9"].map(|names| Ok(names.into()))
    );
    assert_eq!(in_x("Ctrl+a"), Err("no key is named “Ctrl”".into()));
}
