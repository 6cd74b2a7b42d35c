//! A mapping as a DTCG resolver file.

use bowyer_tokens::{Kind, Mode};
use serde_json::{Map, Value, json};

use super::{Basis, MappedToken, Mapping};
use crate::eval::color::from_srgb;
use crate::output::json::{color_value, insert, print};
use crate::read::Node;
use crate::types::Type;

/// The key in `$extensions` that tells a proposed mapping.
pub(crate) const MARK: &str = "rs.bowyer.mapping";
const NO_CHECKSUM: &str = "................";

/// The contexts that a mapping takes for modes, so that a build takes the same.
pub(crate) fn recorded_modes(root: &Node) -> impl Iterator<Item = (Mode, String)> {
    let modes =
        root.extension(MARK).and_then(|ours| ours.get("modes")).map_or(&[][..], Node::members);
    modes.iter().filter_map(|mode| Some((mode.key.parse().ok()?, mode.value.text()?.into())))
}

impl Mapping {
    /// A DTCG resolver file of aliases, for people to edit.
    pub fn to_json(&self) -> String {
        let in_mode =
            |mode: Option<Mode>| self.entries.iter().filter(move |entry| entry.mode == mode);
        // What the team's own modes agree on is written once.
        let sharing =
            Vec::from_iter(Mode::ALL.iter().copied().filter(|&mode| self.has_own_colors(mode)));
        let is_shared = |entry: &&MappedToken| {
            let has_it = |&mode: &Mode| {
                in_mode(Some(mode))
                    .any(|other| (other.token, &other.value) == (entry.token, &entry.value))
            };
            entry.mode.is_some_and(|mode| sharing.contains(&mode)) && sharing.iter().all(has_it)
        };
        let context = |&mode: &Mode| {
            let shared = sharing.contains(&mode).then(|| json!({ "$ref": "#/sets/colors" }));
            let own = tree(in_mode(Some(mode)).filter(|entry| !is_shared(entry)));
            (
                mode.name(),
                Value::from_iter(shared.into_iter().chain((!own.is_empty()).then(|| own.into()))),
            )
        };
        // Without a context of its own, dark high contrast follows dark through later edits.
        let is_listed = |mode: &&Mode| {
            **mode != Mode::DarkHighContrast
                || self.own_modes.contains(mode)
                || !sharing.contains(mode)
        };
        let modes: Value =
            self.said_modes.iter().map(|(mode, name)| (mode.name(), &**name)).collect();
        let text = print(&json!({
            "version": "2025.10",
            "description": "Points Bowyer's tokens at ours. Edit it freely, and build it with `--source`.",
            "sets": {
                "colors": { "sources": [tree(in_mode(Some(sharing[0])).filter(is_shared))] },
                "foundations": { "sources": [tree(in_mode(None))] },
            },
            "modifiers": { "bw-mode": { "default": "light", "contexts": Value::from_iter(Mode::ALL.iter().filter(is_listed).map(context)) } },
            "resolutionOrder": [{ "$ref": "#/sets/foundations" }, { "$ref": "#/modifiers/bw-mode" }],
            "$extensions": { MARK: { "modes": modes, "checksum": NO_CHECKSUM } },
        }));
        let (before, after) = text.rsplit_once(NO_CHECKSUM).unwrap_or_default();
        [before, &checksum(&[before, after]), after].concat()
    }

    /// Whether a file is a mapping just as it was proposed, so that nothing is lost with it.
    pub fn is_unedited(file: &str) -> bool {
        let Some(start) = file.rfind("\"checksum\": \"").map(|at| at + "\"checksum\": \"".len())
        else {
            return false;
        };
        let (before, rest) = file.split_at(start);
        rest.split_at_checked(NO_CHECKSUM.len())
            .is_some_and(|(sum, after)| sum == checksum(&[before, after]))
    }
}

/// FNV-1a, which unlike the standard hasher stays the same from one Rust to the next.
fn checksum(parts: &[&str]) -> String {
    let bytes = parts.iter().flat_map(|part| part.bytes()).filter(|byte| *byte != b'\r');
    let sum = bytes.fold(0xcbf2_9ce4_8422_2325_u64, |sum, byte| {
        (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    format!("{sum:016x}")
}

fn tree<'a>(entries: impl Iterator<Item = &'a MappedToken>) -> Map<String, Value> {
    let mut tree = Map::new();
    for entry in entries {
        let mut token = match (entry.value.parse(), entry.value.rsplit_once("}, ")) {
            (Ok(color), _) => {
                json!({ "$type": Type::Color.name(), "$value": color_value(from_srgb(color)) })
            }
            (_, Some((alias, fallback))) if entry.token.kind == Kind::FontFamily => {
                let names = [format!("{alias}}}")]
                    .into_iter()
                    .chain(fallback.split(", ").map(String::from));
                json!({ "$type": Type::FontFamily.name(), "$value": Value::from_iter(names) })
            }
            _ => json!({ "$value": entry.value }),
        };
        match &entry.basis {
            Basis::Guessed => token["$description"] = "A guess: check it.".into(),
            Basis::Moved { from } => {
                token["$description"] = format!("Moved from {from}, to meet WCAG AA.").into();
            }
            Basis::Named | Basis::Derived | Basis::Chosen => {}
        }
        insert(&mut tree, entry.token.path.split('.'), token);
    }
    tree
}
