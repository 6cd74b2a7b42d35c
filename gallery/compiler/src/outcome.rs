//! What the editor shows of a compiled draft.

use bowyer_token_compiler::{Basis, Diagnostic, MappedToken, Severity, brand_color};
use bowyer_tokens::{Brand, Kind, Theme, Tier};
use serde::{Deserialize, Serialize};

use crate::compile::{Compiled, OWN};
use crate::draft::{Draft, Edit};

const PROBLEMS_SHOWN: usize = 50;

/// The kinds of token that a mapping has.
pub const KINDS: [Kind; 4] = [Kind::Color, Kind::Dimension, Kind::FontFamily, Kind::Shadow];

#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// While something is half typed, it stays as it last was.
    #[serde(with = "theme_as_list")]
    pub theme: Theme,
    pub is_brand_wrong: bool,
    /// Each colour that had to move from the brand's, after the name of its mode.
    pub moved: Vec<(String, String)>,
    pub errors: usize,
    pub warnings: usize,
    pub problems: String,
    /// Each after the label of its edit.
    pub edit_errors: Vec<(String, String)>,
    /// The names of the files that bear on no component.
    pub idle_files: Vec<String>,
    pub mapping: Option<Mapping>,
    pub exports: Vec<Export>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Mapping {
    pub rows: Vec<MappingRow>,
    /// The aliases that there are for each of [`KINDS`].
    pub choices: [Vec<String>; KINDS.len()],
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct MappingRow {
    pub token: String,
    /// The name of its mode, unless it holds in all.
    pub mode: Option<String>,
    pub value: String,
    /// Its place in [`KINDS`].
    pub kind: Option<usize>,
    pub note: Option<Note>,
    pub error: Option<String>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Note {
    Guessed,
    Derived,
    MovedFrom(String),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub format: String,
    pub file: String,
    pub usage: String,
    pub text: String,
}

impl MappingRow {
    pub fn as_edit(&self) -> Edit {
        let mode = self.mode.as_ref().and_then(|mode| mode.parse().ok());
        Edit { token: self.token.clone(), mode, value: self.value.clone() }
    }
}

impl Outcome {
    pub fn of(draft: &Draft) -> Self {
        let compiled = Compiled::of(draft);
        let count = |severity: Severity| {
            compiled.diagnostics.iter().filter(|each| each.severity == severity).count()
        };
        // A mapping tells what moved in its own rows.
        let brand = compiled.brand.filter(|_| compiled.mapping.is_none());
        let moved = brand.into_iter().flat_map(|color| Brand::new(color).moved);
        let idle = draft.files.iter().filter(|file| compiled.is_idle(file, draft));
        Self {
            theme: compiled.theme.clone(),
            is_brand_wrong: !draft.brand.trim().is_empty()
                && brand_color(draft.brand.trim()).is_err(),
            moved: moved
                .map(|each| (each.mode.name().into(), each.to_string().replace('`', "")))
                .collect(),
            errors: count(Severity::Error),
            warnings: count(Severity::Warning),
            problems: listed(&compiled.diagnostics),
            edit_errors: draft
                .edits
                .iter()
                .filter_map(|edit| Some((edit.label(), compiled.edit_error(edit)?)))
                .collect(),
            idle_files: idle.map(|file| file.name.clone()).collect(),
            mapping: mapping(&compiled),
            exports: exports(&compiled),
        }
    }
}

fn listed(problems: &[Diagnostic]) -> String {
    let mut errors_first = Vec::from_iter(problems.iter());
    errors_first.sort_by_key(|problem| {
        (problem.severity != Severity::Error, problem.severity != Severity::Warning)
    });
    let more = problems
        .len()
        .checked_sub(PROBLEMS_SHOWN + 1)
        .map(|more| format!("… and {} more", more + 1));
    Vec::from_iter(errors_first.into_iter().take(PROBLEMS_SHOWN).map(describe).chain(more))
        .join("\n\n")
}

/// The visitor never sees the files that the editor makes, and has no command line.
fn describe(problem: &Diagnostic) -> String {
    let mut problem = problem.clone();
    problem.location.take_if(|at| at.file.starts_with(OWN));
    problem.help.take_if(|help| help.contains("`--"));
    problem.to_string()
}

fn mapping(compiled: &Compiled) -> Option<Mapping> {
    let mapping = compiled.mapping.as_ref()?;
    let is_ramp = |entry: &MappedToken| {
        entry.mode.is_none()
            && (entry.token.kind, entry.token.tier) == (Kind::Color, Tier::Primitive)
    };
    let row = |entry: &MappedToken| MappingRow {
        token: entry.token.path.into(),
        mode: entry.mode.map(|mode| mode.name().into()),
        value: entry.value.clone(),
        kind: KINDS.iter().position(|&kind| kind == entry.token.kind),
        note: match &entry.basis {
            Basis::Guessed => Some(Note::Guessed),
            Basis::Derived => Some(Note::Derived),
            Basis::Moved { from } => Some(Note::MovedFrom(from.clone())),
            _ => None,
        },
        error: compiled.correction_error(entry.token.path),
    };
    Some(Mapping {
        rows: mapping.entries().iter().filter(|entry| !is_ramp(entry)).map(row).collect(),
        choices: KINDS.map(|kind| mapping.choices(kind).map(String::from).collect()),
    })
}

fn exports(compiled: &Compiled) -> Vec<Export> {
    let Some(tokens) = &compiled.tokens else { return Vec::new() };
    let usage = "For the bowyer command, with your folder as its --source. Edits are not in it.";
    let mapping = compiled
        .mapping
        .as_ref()
        .map(|mapping| ("Mapping", "mapping.json", usage, mapping.to_json()));
    let whole = [
        ("DTCG", "theme.json", "For the bowyer command, or a build script.", tokens.to_json()),
        ("CSS", "theme.css", "Link it, and ThemeProvider switches its modes.", tokens.to_css()),
        ("Rust", "theme.rs", "Pass theme() to ThemeProvider.", tokens.to_rust()),
    ];
    let export = |(format, file, usage, text): (&str, &str, &str, String)| Export {
        format: format.into(),
        file: file.into(),
        usage: usage.into(),
        text,
    };
    whole.into_iter().chain(mapping).map(export).collect()
}

mod theme_as_list {
    use bowyer_tokens::Theme;
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub(super) fn serialize<S: Serializer>(theme: &Theme, out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(
            theme.overrides().map(|(mode, variable, value)| [mode.name(), variable, value]),
        )
    }

    pub(super) fn deserialize<'a, D: Deserializer<'a>>(input: D) -> Result<Theme, D::Error> {
        Vec::<[String; 3]>::deserialize(input)?.iter().try_fold(
            Theme::new(),
            |theme, [mode, variable, value]| {
                let mode = mode.parse().map_err(D::Error::custom)?;
                theme.define(Some(mode), variable, value).map_err(D::Error::custom)
            },
        )
    }
}

#[test]
fn a_theme_arrives_as_it_was_sent() {
    let edit = Edit { token: "radius.md".into(), mode: None, value: "{radius.full}".into() };
    let sent =
        Outcome::of(&Draft { brand: "#ffd400".into(), edits: vec![edit], ..Draft::default() });
    let arrived: Outcome = serde_json::from_str(&serde_json::to_string(&sent).unwrap()).unwrap();
    assert!(arrived == sent && !arrived.theme.is_empty());
}
