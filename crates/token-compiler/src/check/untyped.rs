//! Figma's numbers and strings, where nothing says what they stand for.

use crate::compiler::Settings;
use crate::maps::IndexSet;
use crate::merge::is_within;
use crate::read::Node;
use crate::report::{Problem, Report, listed};
use crate::resolve::Token;
use crate::token_set::TokenSet;
use crate::types::Type;

pub(super) fn untyped(set: &TokenSet, settings: &Settings, report: &mut Report) {
    let tokens = set.combinations.iter().flat_map(|each| &each.resolution.tokens);
    for (group, _) in &settings.bare_types {
        if !tokens.clone().any(|token| is_within(&token.definition.path, group)) {
            let message = format!("there is no group or token `{group}` to give a type");
            report.add(Problem::error(None, message));
        }
    }
    let is_unscoped = |token: &&Token| {
        let scopes = token.definition.node.extension("com.figma.scopes").map(Node::items);
        let path = &token.definition.path;
        scopes.is_some_and(|scopes| scopes.iter().all(|scope| scope.text() == Some("ALL_SCOPES")))
            && token
                .value
                .as_ref()
                .is_some_and(|value| matches!(value.kind, Type::Number | Type::Text))
            && (settings.all_sources || !token.is_team())
            && !settings.bare_types.iter().any(|(group, _)| is_within(path, group))
    };
    let mut unscoped = tokens.filter(is_unscoped).peekable();
    let Some(first) = unscoped.peek().map(|token| token.definition.clone()) else { return };
    let paths: IndexSet<&str> = unscoped.map(|token| &*token.definition.path).collect();
    let message =
        format!("Figma's scopes do not say what these are, so they stay bare: {}", listed(paths));
    let help = format!(
        "`--type '{}=px'` says it of a group, and so do rem, ms, percent, weight, font and number",
        first.names[0]
    );
    report.add(Problem::notice(first.at, message).help(help));
}
