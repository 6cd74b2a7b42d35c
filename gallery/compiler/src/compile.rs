//! A draft as token files, through the compiler that the `bowyer` command uses.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_token_compiler::{
    Compiler, Diagnostic, Mapping, Severity, TokenSet, brand_color, brand_theme,
};
use bowyer_tokens::{CATALOGUE, Color, Mode, Theme, TokenInfo};
use serde_json::{Value, json};

use crate::draft::{Draft, Edit, File};

/// Starts the names of the files that the editor makes itself, which no visitor sees.
pub(crate) const OWN: &str = "the editor/";
const MAPPING: &str = "the editor/mapping";

/// What a draft comes to.
#[derive(Default)]
pub(crate) struct Compiled {
    /// `None` after an error, and for an empty draft.
    pub(crate) tokens: Option<TokenSet>,
    /// With the corrections.
    pub(crate) mapping: Option<Mapping>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// While something is half typed, these two stay as they last were.
    pub(crate) theme: Theme,
    pub(crate) brand: Option<Color>,
}

impl Compiled {
    /// The editor and the gallery's theme ask for the same draft, so the last answer is kept.
    pub(crate) fn of(draft: &Draft) -> Rc<Self> {
        thread_local!(static LAST: RefCell<(Draft, Rc<Compiled>)> = RefCell::default());
        LAST.with_borrow_mut(|(known, compiled)| {
            if known != draft {
                (*known, *compiled) = (draft.clone(), compile(draft, compiled).into());
            }
            compiled.clone()
        })
    }

    fn error_in(&self, file: &str, token: &str) -> Option<String> {
        let is_about = |each: &&Diagnostic| {
            each.severity == Severity::Error
                && each.location.as_ref().is_some_and(|at| at.file == file)
                && (file != MAPPING || each.message.starts_with(&format!("`{token}`")))
        };
        let Diagnostic { message, help, .. } = self.diagnostics.iter().find(is_about)?;
        let message = message.replacen(&format!("`{token}`"), "This", 1);
        Some(help.as_ref().map_or(message.clone(), |help| format!("{message} ({help})")))
    }

    pub(crate) fn edit_error(&self, edit: &Edit) -> Option<String> {
        self.error_in(&[OWN, &edit.label()].concat(), &edit.token)
    }

    pub(crate) fn correction_error(&self, token: &str) -> Option<String> {
        self.error_in(MAPPING, token)
    }

    /// Whether a file compiled, and bears on no component.
    pub(crate) fn is_idle(&self, file: &File, draft: &Draft) -> bool {
        let Some(tokens) = &self.tokens else { return false };
        let is_used = |file: &File| tokens.files_in_theme().contains(&file.name);
        !is_used(file) && !draft.files.iter().any(|other| is_used(other) && refers_to(file, other))
    }
}

/// A token's present value, as an edit would write it.
pub fn editable_value(token: &TokenInfo, theme: &Theme, mode: Mode) -> String {
    let value = theme.resolve_variable(token.variable, mode);
    match token.alias(mode).filter(|target| theme.resolve_variable(target.variable, mode) == value)
    {
        Some(target) => format!("{{{}}}", target.path),
        None => value.into(),
    }
}

/// A file for each edit, so that a problem's place tells its field.
fn edit_file(edit: &Edit) -> String {
    let token = json!({ "$value": edit.value });
    let tokens = edit.token.rsplit('.').fold(token, |inner, name| json!({ name: inner }));
    let resolver =
        |step: Value| json!({ "version": "2025.10", "resolutionOrder": [step] }).to_string();
    let Some(own) = edit.mode else {
        return resolver(json!({ "type": "set", "name": "edit", "sources": [tokens] }));
    };
    // An edit for dark holds in dark high contrast too, as it does in a theme.
    let applies = |mode: Mode| mode == own || own == Mode::Dark && mode.is_dark();
    let context =
        |&mode: &Mode| (mode.name(), Value::from_iter(applies(mode).then(|| tokens.clone())));
    let contexts = Value::from_iter(Mode::ALL.iter().map(context));
    resolver(
        json!({ "type": "modifier", "name": "mode", "default": "light", "contexts": contexts }),
    )
}

/// Whether a file is a resolver that reads another, and so decides when that applies.
fn refers_to(resolver: &File, file: &File) -> bool {
    let text = String::from_utf8_lossy(&resolver.bytes).replace('\0', "");
    resolver.name != file.name
        && text.contains("resolutionOrder")
        && ["\"", "\"./"].iter().any(|start| text.contains(&format!("{start}{}", file.name)))
}

/// The visitor's files, with the mapping or the brand's file among them, and then the edits.
fn compile(draft: &Draft, last: &Compiled) -> Compiled {
    let brand = Some(draft.brand.trim()).filter(|text| !text.is_empty());
    let brand = brand.and_then(|text| brand_color(text).ok().or(last.brand));
    let mut compiled = Compiled { brand, theme: last.theme.clone(), ..Compiled::default() };
    let mut compiler = Compiler::new().allow_low_contrast(true).leave_out_unreadable(true);
    let mut base = brand
        .and_then(|brand| brand_theme(&brand.to_string()).ok())
        .map(|text| ([OWN, "brand"].concat(), text));
    if !draft.sources.is_empty() {
        compiler =
            compiler.team_folder(draft.sources.iter().map(|file| (&file.name, &*file.bytes)));
        let mut mapping = match Mapping::propose(&compiler, brand) {
            Ok(mapping) => mapping,
            Err(problems) => return Compiled { diagnostics: problems.to_vec(), ..compiled },
        };
        for Edit { token, mode, value } in &draft.corrections {
            CATALOGUE
                .iter()
                .filter(|known| known.path == token)
                .for_each(|token| mapping.set(token, *mode, value));
        }
        base = Some((MAPPING.into(), mapping.to_json()));
        compiled.mapping = Some(mapping);
    }
    let mut edits = Vec::from_iter(draft.edits.iter().filter(|edit| !edit.token.contains('$')));
    if base.is_none() && draft.files.is_empty() && edits.is_empty() {
        return Compiled::default();
    }

    let add = |compiler: Compiler, file: &File| match draft
        .files
        .iter()
        .any(|other| refers_to(other, file))
    {
        true => compiler.attachment(&file.name, &*file.bytes),
        false => compiler.source(&file.name, &*file.bytes),
    };
    let (beneath, above) = draft.files.split_at(draft.beneath_brand);
    compiler = beneath.iter().fold(compiler, add);
    if let Some((name, text)) = base {
        compiler = compiler.source(name, text);
    }
    compiler = above.iter().fold(compiler, add);
    edits.sort_by_key(|edit| edit.mode.map(|mode| mode as usize));
    for edit in edits {
        compiler = compiler.source([OWN, &edit.label()].concat(), edit_file(edit));
    }
    match compiler.compile() {
        Ok(tokens) => {
            let diagnostics = [&**tokens.warnings(), tokens.notices()].concat();
            Compiled { theme: tokens.to_theme(), tokens: Some(tokens), diagnostics, ..compiled }
        }
        Err(problems) => Compiled { diagnostics: problems.to_vec(), ..compiled },
    }
}

#[cfg(test)]
mod tests {
    use bowyer_tokens::{CATALOGUE, token};

    use super::*;

    fn theme_of(draft: &Draft) -> Theme {
        let compiled = Compiled::of(draft);
        compiled.tokens.as_ref().unwrap_or_else(|| panic!("{:?}", compiled.diagnostics)).to_theme()
    }

    fn file(name: &str, text: &str) -> File {
        File { name: name.into(), bytes: text.as_bytes().into() }
    }

    #[test]
    fn a_new_brand_goes_over_an_export_of_the_old_one() {
        let old = Draft { brand: "#7c3aed".into(), ..Draft::default() };
        let files =
            vec![file("theme.json", &Compiled::of(&old).tokens.as_ref().unwrap().to_json())];
        let fresh = theme_of(&Draft { brand: "#ffd400".into(), ..Draft::default() });
        let over = theme_of(&Draft {
            brand: "#ffd400".into(),
            files,
            beneath_brand: 1,
            ..Draft::default()
        });
        for (token, &mode) in
            CATALOGUE.iter().flat_map(|token| Mode::ALL.iter().map(move |mode| (token, mode)))
        {
            let [fresh, over] =
                [&fresh, &over].map(|theme| theme.resolve_variable(token.variable, mode));
            assert_eq!(over, fresh, "{} in {mode}", token.path);
        }
    }

    #[test]
    fn an_edit_that_is_left_as_it_starts_changes_nothing() {
        let built_in = Theme::new();
        let edit = |token: &TokenInfo| Edit {
            token: token.path.into(),
            mode: None,
            value: editable_value(token, &built_in, Mode::Light),
        };
        let edited =
            theme_of(&Draft { edits: CATALOGUE.iter().map(edit).collect(), ..Draft::default() });
        for token in CATALOGUE {
            let [before, after] = [&built_in, &edited]
                .map(|theme| theme.resolve_variable(token.variable, Mode::Light));
            // A theme writes a translucent colour in hexadecimal.
            let before = before
                .replace("rgb(8 10 16 / 0.56)", "#080a108f")
                .replace("rgb(0 0 0 / 0)", "#00000000");
            assert_eq!(after, before, "{}", token.path);
        }
    }

    #[test]
    fn an_edit_for_one_mode_goes_over_a_resolver_and_the_brand() {
        let resolver = r##"{ "version": "2025.10", "modifiers": { "theme": { "contexts": { "day": [], "night": [{ "$ref": "./night.json" }] } } },
            "resolutionOrder": [{ "$ref": "#/modifiers/theme" }] }"##;
        let draft = Draft {
            brand: "#7c3aed".into(),
            edits: vec![Edit {
                token: "color.text.muted".into(),
                mode: Some(Mode::Dark),
                value: "#eeeeee".into(),
            }],
            files: vec![
                file("night.json", r#"{ "radius": { "md": { "$value": "1px" } } }"#),
                file("team.json", resolver),
            ],
            ..Draft::default()
        };
        let theme = theme_of(&draft);
        let values = |mode| {
            [theme.resolve(token::COLOR_BRAND_600, mode), theme.resolve(token::RADIUS_MD, mode)]
        };
        assert_eq!([Mode::Light, Mode::Dark].map(values), [["#7c3aed", "6px"], ["#7c3aed", "1px"]]);
        assert_eq!(
            [Mode::Light, Mode::Dark]
                .map(|mode| theme.resolve(token::COLOR_TEXT_MUTED, mode) == "#eeeeee"),
            [false, true]
        );
    }
}
