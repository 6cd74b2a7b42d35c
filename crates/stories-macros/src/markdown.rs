//! Doc comments and Markdown, as text or HTML.

use pulldown_cmark::{BrokenLink, CodeBlockKind, Event, Options, Parser, Tag, TagEnd};
use syn::{Attribute, Expr, Lit};

use crate::highlight;

pub(crate) fn doc_comment(attributes: &[Attribute]) -> String {
    let line = |attribute: &Attribute| {
        let doc =
            attribute.meta.require_name_value().ok().filter(|meta| meta.path.is_ident("doc"))?;
        let Expr::Lit(literal) = &doc.value else { return None };
        let Lit::Str(text) = &literal.lit else { return None };
        Some(text.value().strip_prefix(' ').unwrap_or(&text.value()).to_owned())
    };
    Vec::from_iter(attributes.iter().filter_map(line)).join("\n")
}

/// The gallery knows which of its pages shows a file, so it finishes the links that start with this.
const TO_FILE: &str = "bws-link:";

/// Where a link leads in a gallery. Those to Rust items and to files that are not Markdown lead nowhere.
fn destination(url: &str) -> Option<String> {
    let (path, anchor) = url.split_once('#').unwrap_or((url, ""));
    match path.strip_suffix(".md") {
        _ if ["https://", "http://", "mailto:", "?"].iter().any(|start| url.starts_with(start)) => {
            Some(url.into())
        }
        Some(file) => Some(format!("{TO_FILE}{}#{anchor}", file.rsplit('/').next()?)),
        None => url.starts_with('#').then(|| [TO_FILE, url].concat()),
    }
}

/// Of an image, and of a link that leads nowhere, only the text is kept.
pub(crate) fn events(markdown: &str) -> Vec<Event<'_>> {
    let unresolved = |_: BrokenLink<'_>| Some(("".into(), "".into()));
    let mut is_kept = false;
    let keep = |mut event| {
        match &mut event {
            Event::Start(Tag::Link { dest_url, .. }) => {
                let url = destination(dest_url);
                is_kept = url.is_some();
                *dest_url = url?.into();
            }
            Event::End(TagEnd::Link) if !is_kept => return None,
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => return None,
            _ => {}
        }
        Some(event)
    };
    Parser::new_with_broken_link_callback(markdown, Options::ENABLE_TABLES, Some(unresolved))
        .filter_map(keep)
        .collect()
}

/// A heading's anchor, as GitHub makes it.
pub(crate) fn anchor(title: &str) -> String {
    title
        .to_lowercase()
        .replace(' ', "-")
        .replace(|letter: char| !(letter.is_alphanumeric() || "-_".contains(letter)), "")
}

pub(crate) fn text(events: &[Event<'_>]) -> String {
    let piece = |event: &Event<'_>| match event {
        Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) => text.to_string(),
        Event::SoftBreak | Event::End(TagEnd::Paragraph | TagEnd::TableCell | TagEnd::Item) => {
            " ".into()
        }
        _ => String::new(),
    };
    String::from_iter(events.iter().map(piece)).trim().into()
}

pub(crate) fn plain(markdown: &str) -> String {
    text(&events(markdown))
}

/// The first paragraph, as inline HTML.
pub(crate) fn summary(markdown: &str) -> String {
    let events = events(markdown)
        .into_iter()
        .skip_while(|event| *event != Event::Start(Tag::Paragraph))
        .skip(1);
    html(&Vec::from_iter(events.take_while(|event| *event != Event::End(TagEnd::Paragraph))))
}

pub(crate) fn html(events: &[Event<'_>]) -> String {
    let (mut html, mut in_rust) = (String::new(), false);
    let dress = |event: &Event<'_>| match event.clone().into_static() {
        Event::Start(Tag::CodeBlock(kind)) => {
            in_rust =
                matches!(kind, CodeBlockKind::Fenced(language) if language.starts_with("rust"));
            Event::Html("<pre tabindex=\"0\" class=\"bw-focusable\"><code>".into())
        }
        Event::End(TagEnd::CodeBlock) => {
            in_rust = false;
            Event::Html("</code></pre>".into())
        }
        Event::Code(code) => Event::InlineHtml(
            format!("<code>{}</code>", html_escape::encode_text(&code).replace("::", "::<wbr>"))
                .into(),
        ),
        Event::Text(code) if in_rust => Event::Html(highlight::rust(&code).into()),
        Event::Html(markup) | Event::InlineHtml(markup) => Event::Text(markup),
        other => other,
    };
    pulldown_cmark::html::push_html(&mut html, events.iter().map(dress));
    // A table scrolls where it is too wide, so that no name is broken.
    html.replace("<table>", "<div class=\"bws-scroll bw-focusable\" tabindex=\"0\"><table>")
        .replace("</table>", "</table></div>")
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_summary_is_one_paragraph_with_no_dead_link_or_markup() {
        assert_eq!(
            super::summary("A [`Tab`](super::Tab) or [`Menu`] <i>\n\nMore."),
            "A <code>Tab</code> or <code>Menu</code> &lt;i&gt;"
        );
    }
}
