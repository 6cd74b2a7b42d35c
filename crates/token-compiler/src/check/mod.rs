//! What can be wrong with tokens that each have a value.

mod conformance;
mod contrast;
mod names;
mod overlap;
mod untyped;

pub(crate) use conformance::conformance;

use crate::compiler::Settings;
use crate::read::Sources;
use crate::report::{Problem, Report};
use crate::token_set::TokenSet;

pub(crate) fn all(set: &TokenSet, settings: &Settings, sources: &Sources, report: &mut Report) {
    if set.combinations.is_empty() {
        return;
    }
    for each in &set.combinations {
        names::names(&each.resolution, report);
    }
    overlap::overlap(set, sources, report);
    untyped::untyped(set, settings, report);
    if set.themes_bowyer {
        contrast::contrast(set, settings.allow_low_contrast, report);
    }

    let mut tokens = set.combinations.iter().flat_map(|each| &each.resolution.tokens);
    if !tokens.clone().any(|token| token.is_given) {
        let help = "a token is an object with a `$value`".to_owned();
        report.add(Problem::error(None, "the input defines no tokens").help(help));
    } else if !report.has_error() && !tokens.any(|token| token.is_given && token.value.is_some()) {
        report.add(Problem::error(None, "none of the tokens can be read"));
    }
}
