//! A draft as token files, through the compiler that the `bowyer` command uses.

use bowyer::tokens::{Mode, Theme, TokenInfo};
use bowyer_token_compiler::{Compiler, Diagnostics, TokenSet};
use serde_json::{Value, json};

use super::draft::{Draft, Edit, File};

pub(super) const EDITS: &str = "the edits";

/// A token's present value, as an edit would write it.
pub(super) fn editable_value(token: &TokenInfo, theme: &Theme, mode: Mode) -> String {
    let value = theme.resolve_variable(token.variable, mode);
    match token.alias(mode).filter(|target| theme.resolve_variable(target.variable, mode) == value)
    {
        Some(target) => format!("{{{}}}", target.path),
        None => value.into(),
    }
}

fn edits_file(edits: &[Edit]) -> String {
    let tokens = |mode: Option<Mode>| {
        let mut tokens = json!({});
        for edit in edits.iter().filter(|edit| edit.mode == mode) {
            edit.token.split('.').fold(&mut tokens, |group, name| &mut group[name])["$value"] =
                edit.value.as_str().into();
        }
        tokens
    };
    if edits.iter().all(|edit| edit.mode.is_none()) {
        return format!("{:#}", tokens(None));
    }
    let contexts =
        Value::from_iter(Mode::ALL.iter().map(|&mode| (mode.name(), json!([tokens(Some(mode))]))));
    let resolver = json!({
        "version": "2025.10",
        "sets": { "edits": { "sources": [tokens(None)] } },
        "modifiers": { "mode": { "default": "light", "contexts": contexts } },
        "resolutionOrder": [{ "$ref": "#/sets/edits" }, { "$ref": "#/modifiers/mode" }],
    });
    format!("{resolver:#}")
}

/// Whether a resolver among the others reads it, and so decides when it applies.
fn is_referred_to(file: &File, files: &[File]) -> bool {
    let mentions = |other: &File| {
        let text = String::from_utf8_lossy(&other.bytes).replace('\0', "");
        text.contains("resolutionOrder")
            && ["\"", "\"./"].iter().any(|start| text.contains(&format!("{start}{}", file.name)))
    };
    files.iter().any(|other| other.name != file.name && mentions(other))
}

/// The brand's file, then the visitor's, then the edits. `None` if there is none of them.
pub(super) fn compile(draft: &Draft, brand: Option<&str>) -> Option<Result<TokenSet, Diagnostics>> {
    let mut compiler =
        brand.iter().fold(Compiler::new().allow_low_contrast(true), |compiler, &brand| {
            compiler.source("brand colour", brand)
        });
    for file in &draft.files {
        let add = if is_referred_to(file, &draft.files) {
            Compiler::attachment
        } else {
            Compiler::source
        };
        compiler = add(compiler, file.name.clone(), file.bytes.clone());
    }
    let edits =
        Vec::from_iter(draft.edits.iter().filter(|edit| !edit.token.contains('$')).cloned());
    if !edits.is_empty() {
        compiler = compiler.source(EDITS, edits_file(&edits));
    }
    (brand.is_some() || !draft.files.is_empty() || !edits.is_empty()).then(|| compiler.compile())
}

#[cfg(test)]
mod tests {
    use bowyer::tokens::{CATALOGUE, token};

    use super::*;

    fn theme_of(draft: &Draft, brand: Option<&str>) -> Theme {
        compile(draft, brand).unwrap().unwrap().to_theme()
    }

    #[test]
    fn an_edit_that_is_left_as_it_starts_changes_nothing() {
        let built_in = Theme::new();
        let edit = |token: &TokenInfo| Edit {
            token: token.path.into(),
            mode: None,
            value: editable_value(token, &built_in, Mode::Light),
        };
        let edited = theme_of(
            &Draft { edits: CATALOGUE.iter().map(edit).collect(), ..Draft::default() },
            None,
        );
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
        let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
        let resolver = r##"{ "version": "2025.10", "modifiers": { "theme": { "contexts": { "day": [], "night": [{ "$ref": "./night.json" }] } } },
            "resolutionOrder": [{ "$ref": "#/modifiers/theme" }] }"##;
        let draft = Draft {
            brand: String::new(),
            edits: vec![Edit {
                token: "color.text.muted".into(),
                mode: Some(Mode::Dark),
                value: "#eeeeee".into(),
            }],
            files: vec![
                file("night.json", r#"{ "radius": { "md": { "$value": "1px" } } }"#),
                file("team.json", resolver),
            ],
        };
        let theme = theme_of(&draft, Some(&bowyer_token_compiler::brand_theme("#7c3aed").unwrap()));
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
