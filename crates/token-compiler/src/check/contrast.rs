//! The pairs of colours that Bowyer draws, against WCAG AA.

use bowyer_tokens::{Color, Mode, TokenInfo, contrast_pairs, shades, token};

use crate::diagnostic::Severity;
use crate::eval::color::to_srgb;
use crate::read::Origin;
use crate::report::{Problem, Report};
use crate::resolve::{Resolution, Token};
use crate::token_set::{Combination, TokenSet};

pub(super) fn contrast(set: &TokenSet, allow_low: bool, report: &mut Report) {
    let (mut failing_contexts, mut has_failed) = (indexmap::IndexMap::new(), false);
    for Combination { choice, resolution } in &set.combinations {
        let mut findings = report.fork();
        check_pairs(resolution, choice.mode, &mut findings);
        let departures = set.plan.departures(choice);
        let mut of_team = (departures.into_iter().chain(choice.alternative))
            .filter(|&(modifier, _)| set.plan.modifiers[modifier].origin == Origin::Team);
        let (first, is_alone) = (of_team.next(), of_team.next().is_none());
        for mut problem in findings.take() {
            if problem.severity == Severity::Error {
                // A theme is made for one of the team's contexts, and the others only follow.
                if let Some(context) = first {
                    if is_alone || failing_contexts.is_empty() {
                        failing_contexts.entry(context).or_insert(problem);
                    }
                    continue;
                }
                // Nobody chose these colours for this mode: they are dark's, on Bowyer's own.
                if choice.mode == Mode::DarkHighContrast && !set.plan.has_mode(choice.mode) {
                    if has_failed {
                        continue;
                    }
                    problem.severity = Severity::Notice;
                } else {
                    has_failed = true;
                    problem.severity = if allow_low { Severity::Warning } else { Severity::Error };
                }
            }
            report.add(problem);
        }
    }
    for ((modifier, context), Problem { at, message, .. }) in failing_contexts {
        let (name, context) =
            (&set.plan.modifiers[modifier].name, &set.plan.modifiers[modifier].contexts[context]);
        let help =
            format!("`bowyer theme map --context '{name}={context}'` makes a mapping for it");
        report.add(
            Problem::warning(at, format!("with `{name}` at `{context}`, {message}")).help(help),
        );
    }
}

fn check_pairs(resolution: &Resolution, mode: Mode, report: &mut Report) {
    let find = |token: bowyer_tokens::Token<Color>| {
        resolution.get(TokenInfo::find(token.variable())?.path)
    };
    let color = |token: &Token| Some(to_srgb(token.value.as_ref()?.color()?).0);
    let Some(page) = find(token::COLOR_BACKGROUND_PAGE).and_then(color) else { return };

    for pair in contrast_pairs() {
        let (Some(front), Some(back)) = (find(pair.foreground), find(pair.background)) else {
            continue;
        };
        let (Some(ink), Some(paper)) = (color(front), color(back).map(|paper| paper.over(page)))
        else {
            for unknown in [front, back]
                .into_iter()
                .filter(|side| side.is_given && side.value.is_some() && color(side).is_none())
            {
                let message = format!(
                    "the contrast of `{}` is not checked, since only a browser can work it out",
                    unknown.definition.path
                );
                report.add(Problem::warning(unknown.definition.value.at, message));
            }
            continue;
        };
        let ratio = ink.contrast_on(paper);
        if ratio >= pair.minimum {
            continue;
        }
        let (blamed, nearest) =
            match (given_behind(front, resolution), given_behind(back, resolution)) {
                (None, Some(blamed)) => (
                    Some(blamed),
                    shades::nearest(paper, |other| ink.contrast_on(other) >= pair.minimum),
                ),
                (blamed, _) => (
                    blamed,
                    shades::nearest(ink.over(paper), |other| {
                        other.contrast_on(paper) >= pair.minimum
                    }),
                ),
            };
        let message = format!(
            "`{}` on `{}` has a contrast of {:.2}:1 in {} mode, and WCAG AA needs {}:1",
            front.definition.path,
            back.definition.path,
            (ratio * 100.0).floor() / 100.0,
            mode.name(),
            pair.minimum,
        );
        let help = blamed.zip(nearest).map(|(blamed, nearest)| {
            format!("the nearest colour for `{}` that passes is {nearest}", blamed.definition.path)
        });
        report.add(
            Problem::error(blamed.map(|blamed| blamed.definition.value.at), message).help(help),
        );
    }
}

/// The first of the user's tokens on the way from a token to its colour.
fn given_behind<'a>(token: &'a Token, resolution: &'a Resolution) -> Option<&'a Token> {
    std::iter::successors(Some(token), |token| resolution.tokens.get(*token.uses.first()?))
        .find(|token| token.is_given)
}
