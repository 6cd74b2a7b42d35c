//! What the editor keeps, and its stored form.
//!
//! Version 1: `{ version, brand, edits: [{ token, mode, value }], files: [{ name, text | bytes }] }`.
//! A `mode` of `null` is every mode. `bytes` holds a file that is not UTF-8.
//!
//! Version 2 adds `beneathBrand`, `sources`, which are like files, and `corrections`, which are like
//! edits. A draft that uses none of them is still written as version 1.

use std::rc::Rc;

use bowyer_tokens::Mode;
use serde_json::{Value, json};

const VERSION: u64 = 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    /// As it was typed. Empty keeps Bowyer's, or the design system's.
    pub brand: String,
    pub edits: Vec<Edit>,
    /// Files that override Bowyer's tokens by name.
    pub files: Vec<File>,
    /// How many of those were there when the brand was last set, and so lie beneath it.
    pub beneath_brand: usize,
    /// A design system's files, by their paths.
    pub sources: Vec<File>,
    /// Changes to the mapping that is proposed for those.
    pub corrections: Vec<Edit>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Edit {
    pub token: String,
    pub mode: Option<Mode>,
    pub value: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct File {
    pub name: String,
    pub bytes: Rc<[u8]>,
}

impl Edit {
    pub fn label(&self) -> String {
        self.mode.map_or(self.token.clone(), |mode| format!("{} in {mode}", self.token))
    }

    /// Replaces the edit of the same token and mode, or else joins the list.
    pub fn put_in(self, edits: &mut Vec<Self>) {
        match edits.iter_mut().find(|known| known.label() == self.label()) {
            Some(known) => *known = self,
            None => edits.push(self),
        }
    }
}

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    Newer,
    Damaged,
}

impl Draft {
    /// Takes a file out of `files`, if it is there.
    pub fn take_file(&mut self, name: &str) -> Option<File> {
        let index = self.files.iter().position(|file| file.name == name)?;
        self.beneath_brand -= usize::from(index < self.beneath_brand);
        Some(self.files.remove(index))
    }

    pub fn write(&self) -> String {
        let edit = |edit: &Edit| json!({ "token": edit.token, "mode": edit.mode.map(Mode::name), "value": edit.value });
        let file = |File { name, bytes }: &File| match std::str::from_utf8(bytes) {
            Ok(text) => json!({ "name": name, "text": text }),
            Err(_) => json!({ "name": name, "bytes": **bytes }),
        };
        let mut stored = json!({ "version": 1, "brand": self.brand });
        stored["edits"] = self.edits.iter().map(edit).collect();
        stored["files"] = self.files.iter().map(file).collect();
        if self.beneath_brand > 0 || !self.sources.is_empty() || !self.corrections.is_empty() {
            stored["version"] = VERSION.into();
            stored["beneathBrand"] = self.beneath_brand.into();
            stored["sources"] = self.sources.iter().map(file).collect();
            stored["corrections"] = self.corrections.iter().map(edit).collect();
        }
        stored.to_string()
    }

    pub fn read(text: &str) -> Result<Self, Unreadable> {
        let stored: Value = serde_json::from_str(text).unwrap_or_default();
        match stored["version"].as_u64() {
            Some(1) => Self::from_version_1(&stored).ok_or(Unreadable::Damaged),
            Some(VERSION) => Self::from_version_2(&stored).ok_or(Unreadable::Damaged),
            Some(version) if version > VERSION => Err(Unreadable::Newer),
            _ => Err(Unreadable::Damaged),
        }
    }

    fn from_version_1(stored: &Value) -> Option<Self> {
        let (edits, files) = (edits(&stored["edits"])?, files(&stored["files"])?);
        Some(Self { brand: text(&stored["brand"])?, edits, files, ..Self::default() })
    }

    fn from_version_2(stored: &Value) -> Option<Self> {
        let first = Self::from_version_1(stored)?;
        let beneath = usize::try_from(stored["beneathBrand"].as_u64()?).ok();
        Some(Self {
            beneath_brand: beneath.filter(|&count| count <= first.files.len())?,
            sources: files(&stored["sources"])?,
            corrections: edits(&stored["corrections"])?,
            ..first
        })
    }
}

fn text(value: &Value) -> Option<String> {
    value.as_str().map(String::from)
}

fn edits(list: &Value) -> Option<Vec<Edit>> {
    let edit = |edit: &Value| {
        let mode =
            if edit["mode"].is_null() { None } else { Some(edit["mode"].as_str()?.parse().ok()?) };
        Some(Edit { token: text(&edit["token"])?, mode, value: text(&edit["value"])? })
    };
    list.as_array()?.iter().map(edit).collect()
}

fn files(list: &Value) -> Option<Vec<File>> {
    let file = |file: &Value| {
        let listed = || {
            file["bytes"].as_array()?.iter().map(|byte| byte.as_u64()?.try_into().ok()).collect()
        };
        let bytes: Vec<u8> = text(&file["text"]).map(String::into_bytes).or_else(listed)?;
        Some(File { name: text(&file["name"])?, bytes: bytes.into() })
    };
    list.as_array()?.iter().map(file).collect()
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

    const VERSION_2: &str = r#"{"version":2,"brand":"teal","edits":[],"files":[{"name":"a.json","text":"{}"}],"beneathBrand":1,"sources":[{"name":"tokens/b.json","text":"{}"}],"corrections":[{"token":"color.text.muted","mode":"dark-high-contrast","value":"{ink}"}]}"#;

    #[test]
    fn version_2_opens_whole() {
        let draft = Draft::read(VERSION_2).unwrap();
        assert_eq!((draft.beneath_brand, &*draft.sources[0].name), (1, "tokens/b.json"));
        assert_eq!(draft.write(), VERSION_2);
    }

    #[test]
    fn what_cannot_be_read_whole_is_refused() {
        assert_eq!(Draft::read(&VERSION_1.replace(":1,", ":3,")), Err(Unreadable::Newer));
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
