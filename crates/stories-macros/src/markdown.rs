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

/// Links to other files and to Rust items lead nowhere in a gallery, so only their text is kept.
pub(crate) fn events(markdown: &str) -> Vec<Event<'_>> {
    let unresolved = |_: BrokenLink<'_>| Some(("".into(), "".into()));
    let mut is_kept = false;
    let keep = |event: &Event<'_>| match event {
        Event::Start(Tag::Link { dest_url, .. }) => {
            is_kept = dest_url.starts_with("https://") || dest_url.starts_with('?');
            is_kept
        }
        Event::End(TagEnd::Link) => is_kept,
        _ => true,
    };
    Parser::new_with_broken_link_callback(markdown, Options::ENABLE_TABLES, Some(unresolved))
        .filter(keep)
        .collect()
}

pub(crate) fn text(events: &[Event<'_>]) -> String {
    let piece = |event: &Event<'_>| match event {
        Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) => text.to_string(),
        Event::SoftBreak | Event::End(TagEnd::Paragraph) => " ".into(),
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
        Event::Text(code) if in_rust => Event::Html(highlight::rust(&code).into()),
        Event::Html(markup) | Event::InlineHtml(markup) => Event::Text(markup),
        other => other,
    };
    pulldown_cmark::html::push_html(&mut html, events.iter().map(dress));
    html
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
