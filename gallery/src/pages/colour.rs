use bowyer::prelude::*;
use bowyer::tokens::{Color, Mode, TokenInfo, contrast_pairs};
use bowyer_stories::PageProps;
use yew::prelude::*;

use super::{as_value, token_page, tokens_in};

/// Rounded down, so that a ratio which fails is never shown as passing.
pub(crate) fn ratio_text(ratio: f64) -> String {
    format!("{:.1}:1", (ratio * 10.0).floor() / 10.0)
}

struct Palette<'a>(&'a Theme, Mode);

impl Palette<'_> {
    fn value(&self, variable: &'static str) -> &str {
        self.0.resolve_variable(variable, self.1)
    }

    fn contrast(&self, front: &'static str, back: &'static str) -> Option<f64> {
        let color = |variable: &'static str| self.value(variable).parse::<Color>().ok();
        Some(
            color(front)?
                .contrast_on(color(back)?.over(color(token::COLOR_BACKGROUND_PAGE.variable())?)),
        )
    }

    /// The lowest ratio of the pairs that a colour is used in, against what that pair needs.
    fn weakest_use(&self, token: &TokenInfo) -> Option<String> {
        let uses = contrast_pairs().filter(|pair| {
            [pair.foreground, pair.background].iter().any(|side| side.variable() == token.variable)
        });
        let measured = uses.filter_map(|pair| {
            Some((
                self.contrast(pair.foreground.variable(), pair.background.variable())?,
                pair.minimum,
            ))
        });
        let (ratio, minimum) =
            measured.min_by(|one, other| (one.0 / one.1).total_cmp(&(other.0 / other.1)))?;
        Some(format!(
            "{} {} {minimum}:1",
            ratio_text(ratio),
            if ratio < minimum { "fails" } else { "meets" }
        ))
    }

    fn swatch(
        &self,
        token: &'static TokenInfo,
        name: &'static str,
        contrast: Option<String>,
    ) -> Html {
        html! {
            <li>
                <div class="swatch" style={as_value(token)} />
                <div>
                    <code>{ name }</code>
                    <small>{ self.value(token.variable) }</small>
                    <small>{ contrast }</small>
                </div>
            </li>
        }
    }
}

#[component]
pub(crate) fn Colour(props: &PageProps) -> Html {
    let palette = Palette(&props.theme, props.mode);
    let page = token::COLOR_BACKGROUND_PAGE.variable();
    let content = html! {
        <>
            <h2 class="bws-title">{ "Ramps" }</h2>
            <p class="bws-quiet">{ "Each step, with its contrast on the page." }</p>
            for ramp in ["brand", "gray", "red", "amber", "green"] {
                <h3><code>{ format!("color.{ramp}") }</code></h3>
                <ul class="ramp">
                    for token in tokens_in(&format!("color.{ramp}.")) {
                        { palette.swatch(token, token.path.rsplit('.').next().unwrap_or_default(), palette.contrast(token.variable, page).map(ratio_text)) }
                    }
                </ul>
            }
            <h2 class="bws-title">{ "By purpose" }</h2>
            <p class="bws-quiet">{ "Each colour, with the weakest pair that a component uses it in and what WCAG AA asks of that pair." }</p>
            for group in ["color.text.", "color.background.", "color.border.", "color.action."] {
                <h3><code>{ group.trim_end_matches('.') }</code></h3>
                <ul class="purposes">
                    for token in tokens_in(group) {
                        { palette.swatch(token, &token.path[group.len()..], palette.weakest_use(token)) }
                    }
                </ul>
            }
        </>
    };
    token_page(
        props,
        "Colour",
        "Five ramps, and the colours that take a step of one for each purpose and mode.",
        content,
    )
}
