//! What the editor keeps, and its stored form.
//!
//! Version 1: `{ version, brand, edits: [{ token, mode, value }], files: [{ name, text | bytes }] }`.
//! A `mode` of `null` is every mode. `bytes` holds a file that is not UTF-8.

use bowyer::tokens::Mode;
use serde_json::{Value, json};

const VERSION: u64 = 1;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Draft {
    /// As it was typed. Empty keeps Bowyer's.
    pub(super) brand: String,
    pub(super) edits: Vec<Edit>,
    pub(super) files: Vec<File>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Edit {
    pub(super) token: String,
    pub(super) mode: Option<Mode>,
    pub(super) value: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct File {
    pub(super) name: String,
    pub(super) bytes: Vec<u8>,
}

#[derive(Debug, PartialEq)]
pub(super) enum Unreadable {
    Newer,
    Damaged,
}

impl Draft {
    pub(super) fn write(&self) -> String {
        let edits = self.edits.iter().map(|edit| json!({ "token": edit.token, "mode": edit.mode.map(Mode::name), "value": edit.value }));
        let files =
            self.files.iter().map(|File { name, bytes }| match std::str::from_utf8(bytes) {
                Ok(text) => json!({ "name": name, "text": text }),
                Err(_) => json!({ "name": name, "bytes": bytes }),
            });
        json!({ "version": VERSION, "brand": self.brand, "edits": Value::from_iter(edits), "files": Value::from_iter(files) }).to_string()
    }

    pub(super) fn read(text: &str) -> Result<Self, Unreadable> {
        let stored: Value = serde_json::from_str(text).unwrap_or_default();
        match stored["version"].as_u64() {
            Some(VERSION) => Self::from_version_1(&stored).ok_or(Unreadable::Damaged),
            Some(version) if version > VERSION => Err(Unreadable::Newer),
            _ => Err(Unreadable::Damaged),
        }
    }

    fn from_version_1(stored: &Value) -> Option<Self> {
        let text = |value: &Value| value.as_str().map(String::from);
        let edit = |edit: &Value| {
            let mode = Mode::ALL.iter().copied().find(|mode| edit["mode"] == mode.name());
            (mode.is_some() || edit["mode"].is_null()).then_some(Edit {
                token: text(&edit["token"])?,
                mode,
                value: text(&edit["value"])?,
            })
        };
        let file = |file: &Value| {
            let listed = || {
                file["bytes"]
                    .as_array()?
                    .iter()
                    .map(|byte| byte.as_u64()?.try_into().ok())
                    .collect()
            };
            Some(File {
                name: text(&file["name"])?,
                bytes: text(&file["text"]).map(String::into_bytes).or_else(listed)?,
            })
        };
        Some(Self {
            brand: text(&stored["brand"])?,
            edits: stored["edits"].as_array()?.iter().map(edit).collect::<Option<_>>()?,
            files: stored["files"].as_array()?.iter().map(file).collect::<Option<_>>()?,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Visitors have this in their browsers, so it must open in every later release.
    const VERSION_1: &str = r##"{"version":1,"brand":"#7c3aed","edits":[{"token":"radius.md","mode":null,"value":"2px"},{"token":"color.text.muted","mode":"dark","value":"{color.white}"}],"files":[{"name":"a.json","text":"{}"},{"name":"b.json","bytes":[255,254]}]}"##;

    #[test]
    fn version_1_opens_whole() {
        let draft = Draft::read(VERSION_1).unwrap();
        assert_eq!(
            (draft.edits[1].mode, &draft.files[1].bytes[..]),
            (Some(Mode::Dark), &[255, 254][..])
        );
        assert_eq!(draft.write(), VERSION_1);
    }

    #[test]
    fn what_cannot_be_read_whole_is_refused() {
        assert_eq!(Draft::read(&VERSION_1.replace(":1,", ":2,")), Err(Unreadable::Newer));
        let cut = (0..VERSION_1.len()).map(|end| VERSION_1[..end].to_owned());
        for text in cut.chain([
            "[]".into(),
            VERSION_1.replace("dark", "dusk"),
            VERSION_1.replace("255", "256"),
        ]) {
            assert_eq!(Draft::read(&text), Err(Unreadable::Damaged), "{text}");
        }
    }
}
