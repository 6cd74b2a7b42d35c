//! Pieces that the shell, the canvas and a team's own pages share.

mod code;
mod color_input;
pub(crate) mod icon;

use bowyer::prelude::*;
use yew::prelude::*;

use crate::{Page, PageProps};
pub use code::{Code, CodeBlock, CodeBlockProps};
pub use color_input::{ColorInput, ColorInputProps};

/// HTML that a macro made from the gallery's own files.
pub(crate) fn compiled(html: impl Into<AttrValue>) -> Html {
    Html::from_html_unchecked(html.into())
}

pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The text of such HTML.
pub(crate) fn uncompiled(html: &str) -> String {
    let text = String::from_iter(
        html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)),
    );
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

#[derive(PartialEq, Properties)]
pub(crate) struct NoticesProps {
    pub(crate) notices: Vec<String>,
}

/// What is wrong with the URL.
#[component]
pub(crate) fn Notices(NoticesProps { notices }: &NoticesProps) -> Html {
    html! {
        if !notices.is_empty() {
            <Alert tone={Tone::Warning} class="bws-notices">
                for notice in notices {
                    <div>{ notice }</div>
                }
            </Alert>
        }
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct PageViewProps {
    pub(crate) page: Page,
    pub(crate) theme: Theme,
}

#[component]
pub(crate) fn PageView(PageViewProps { page, theme }: &PageViewProps) -> Html {
    let mode = use_mode();
    html! { <div class="bws-page">{ (page.view)(PageProps { theme: theme.clone(), mode }) }</div> }
}
