//! The pairs of colours that Bowyer draws, against WCAG AA.

use bowyer_tokens::{Color, Mode, TokenInfo, contrast_pairs, token};

use crate::brand::Shades;
use crate::diagnostic::{Problem, Report, Severity};
use crate::eval::color::to_srgb;
use crate::resolve::{Resolution, Token};

pub(crate) fn contrast(
    resolution: &Resolution,
    mode: Mode,
    severity: Severity,
    report: &mut Report,
) {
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
                    Shades::of(paper).nearest(|other| ink.contrast_on(other) >= pair.minimum),
                ),
                (blamed, _) => (
                    blamed,
                    Shades::of(ink.over(paper))
                        .nearest(|other| other.contrast_on(paper) >= pair.minimum),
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
        report.add(Problem {
            severity,
            ..Problem::error(blamed.map(|blamed| blamed.definition.value.at), message).help(help)
        });
    }
}

/// The first of the user's tokens on the way from a token to its colour.
fn given_behind<'a>(token: &'a Token, resolution: &'a Resolution) -> Option<&'a Token> {
    std::iter::successors(Some(token), |token| resolution.tokens.get(*token.uses.first()?))
        .find(|token| token.is_given)
}
