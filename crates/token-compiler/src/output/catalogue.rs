//! The constants and the catalogue of the `bowyer-tokens` crate.

use std::fmt::Write;

use bowyer_tokens::Mode;

use super::theme::constant;
use crate::token_set::TokenSet;

/// The files that the built-in resolver reads first, in order. The component tier is read last.
const TIERS: [&str; 2] = ["Primitive", "Semantic"];

pub(crate) fn source(set: &TokenSet) -> String {
    let light = set.in_mode(Mode::Light);
    let mut files = Vec::from_iter(light.tokens.iter().map(|token| token.definition.at.file));
    files.dedup();
    let (mut constants, mut catalogue) = (String::new(), String::new());
    for token in &light.tokens {
        let Some(value) = &token.value else { continue };
        let (path, variable, kind, css) =
            (&token.definition.path, &token.variable, value.kind, &value.css);
        let tier = files
            .iter()
            .position(|&file| file == token.definition.at.file)
            .and_then(|index| TIERS.get(index));
        let description = token.definition.description().unwrap_or_default();
        // Component tokens are not declared, so each use carries the default.
        let reference =
            tier.map_or(format!("var({variable}, {css})"), |_| format!("var({variable})"));
        let values = Vec::from_iter(
            Mode::ALL
                .iter()
                .filter_map(|&mode| Some(&set.in_mode(mode).get(path)?.value.as_ref()?.css)),
        );
        let summary = format!("`{variable}`, by default `{css}`. {description}");
        let _ = writeln!(
            constants,
            "    /// {}\n    pub const {}: Token<{kind:?}> = Token::new({variable:?}, {reference:?});",
            summary.trim(),
            constant(path)
        );
        let _ = writeln!(
            catalogue,
            "    TokenInfo {{ path: {path:?}, variable: {variable:?}, kind: Kind::{kind:?}, tier: Tier::{}, description: {description:?}, values: {values:?} }},",
            tier.unwrap_or(&"Component"),
        );
    }
    format!(
        "// Generated from ../dtcg by `./make tokens`.\n\n\
         /// A constant for every token. Each prints as its `var(…)`, for use in a style sheet.\n\
         pub mod token {{\n    use crate::*;\n\n{constants}}}\n\n\
         /// Every token, for tools that list or check them. An app that does not read it does not link it.\n\
         pub static CATALOGUE: &[TokenInfo] = &[\n{catalogue}];\n"
    )
}
