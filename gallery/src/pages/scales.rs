//! The tokens that are not colours.

use bowyer::prelude::*;
use bowyer_stories::PageProps;
use yew::prelude::*;

use super::{as_value, token_page, tokens_in};

/// A group of tokens, each with its value and a sample that `class` draws from it.
fn scale(
    props: &PageProps,
    title: &'static str,
    group: &str,
    class: &'static str,
    text: &'static str,
) -> Html {
    html! {
        <>
            <h2 class="bws-title">{ title }</h2>
            <dl class="scale">
                for token in tokens_in(group) {
                    <div>
                        <dt><code>{ token.path }</code><small>{ props.theme.resolve_variable(token.variable, props.mode) }</small></dt>
                        <dd><div {class} style={as_value(token)}>{ text }</div></dd>
                    </div>
                }
            </dl>
        </>
    }
}

#[component]
pub(crate) fn Spacing(props: &PageProps) -> Html {
    let content = html! {
        <>
            { scale(props, "Space", "space.", "length", "") }
            { scale(props, "Heights of controls", "control.height.", "height", "") }
        </>
    };
    token_page(
        props,
        "Spacing",
        "One scale for every gap and padding. Step n is n quarters of a rem.",
        content,
    )
}

#[component]
pub(crate) fn Type(props: &PageProps) -> Html {
    const SAMPLE: &str = "Season the stave for a year";
    let content = html! {
        <>
            { scale(props, "Families", "font.family.", "family", SAMPLE) }
            { scale(props, "Sizes", "font.size.", "size", SAMPLE) }
            { scale(props, "Line heights", "font.line-height.", "leading", SAMPLE) }
            { scale(props, "Weights", "font.weight.", "weight", SAMPLE) }
        </>
    };
    token_page(
        props,
        "Type",
        "Each size goes with the line height of the same name. No font is downloaded.",
        content,
    )
}

#[component]
pub(crate) fn Shape(props: &PageProps) -> Html {
    let content = html! {
        <>
            { scale(props, "Radii", "radius.", "radius", "") }
            { scale(props, "Shadows", "shadow.", "shadow", "") }
            { scale(props, "Border widths", "border-width.", "border", "") }
        </>
    };
    token_page(props, "Radii and shadows", "Corners, depth and outlines.", content)
}

#[component]
pub(crate) fn Motion(props: &PageProps) -> Html {
    let moved = use_state(|| false);
    let (is_moved, onclick) = (*moved, move |_| moved.set(!*moved));
    let content = html! {
        <div data-moved={is_moved.then_some("")}>
            <Button variant={ButtonVariant::Outline} {onclick}>{ "Play" }</Button>
            { scale(props, "Durations", "duration.", "motion duration", "") }
            { scale(props, "Easings", "easing.", "motion easing", "") }
        </div>
    };
    token_page(
        props,
        "Motion",
        "Short, and left out for those who ask for less. These samples move only when you press Play.",
        content,
    )
}
