//! The pages that are not stories. Their styles are in `pages.css`.

pub(crate) mod colour;
pub(crate) mod scales;
mod showcase;
mod welcome;

use bowyer::prelude::*;
use bowyer::tokens::{CATALOGUE, TokenInfo};
use bowyer_stories::PageProps;
use yew::prelude::*;

pub(crate) use showcase::Showcase;
pub(crate) use welcome::Welcome;

pub(crate) fn heading(title: &'static str, lead: &'static str) -> Html {
    html! { <><h1>{ title }</h1><p class="lead">{ lead }</p></> }
}

/// A page of tokens, which shows the theme that is chosen.
fn token_page(props: &PageProps, title: &'static str, lead: &'static str, content: Html) -> Html {
    html! { <>{ heading(title, lead) }<ThemeProvider theme={props.theme.clone()} class="tokens">{ content }</ThemeProvider></> }
}

fn tokens_in(group: &str) -> impl Iterator<Item = &'static TokenInfo> {
    CATALOGUE.iter().filter(move |token| token.path.starts_with(group))
}

/// Hands a token's value to a rule of `pages.css`.
fn as_value(token: &TokenInfo) -> String {
    format!("--value: var({})", token.variable)
}
