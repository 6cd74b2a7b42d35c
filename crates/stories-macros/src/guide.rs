//! A component's page of a manual, sorted into prose, keys and styling.

use proc_macro2::TokenStream;
use pulldown_cmark::{Event, HeadingLevel, Parser, Tag, TagEnd};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{LitStr, Token};

use crate::markdown;

pub(crate) struct Input {
    file: LitStr,
    section: Option<LitStr>,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (file, _comma, section) =
            (input.parse()?, input.parse::<Option<Token![,]>>()?, input.parse()?);
        Ok(Self { file, section })
    }
}

#[derive(Debug, Default, PartialEq)]
struct Guide {
    title: String,
    /// The prose, the keyboard and the styling.
    parts: [String; 3],
    tokens: Vec<String>,
    /// All of it in its own order, for a page of its own.
    html: String,
    markdown: String,
    /// The title and the text under each heading. The first has no title.
    sections: Vec<(String, String)>,
}

/// What is under a `##` heading.
fn excerpt<'a>(text: &'a str, section: &str) -> Option<&'a str> {
    let is_top = |(event, _): &(Event<'_>, _)| matches!(event, Event::Start(Tag::Heading { level, .. }) if *level <= HeadingLevel::H2);
    let mut headings = Parser::new(text).into_offset_iter().filter(is_top).map(|(_, range)| range);
    let start = headings.find(|range| markdown::plain(&text[range.clone()]) == section)?.end;
    Some(&text[start..headings.next().map_or(text.len(), |next| next.start)])
}

/// The top-level blocks: each paragraph, heading, table and so on.
fn blocks<'a, 'b>(events: &'a [Event<'b>]) -> impl Iterator<Item = &'a [Event<'b>]> {
    let mut depth = 0;
    events.split_inclusive(move |event| {
        depth +=
            i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        depth == 0
    })
}

fn sort(text: &str, section: Option<&str>) -> Option<Guide> {
    let text = section.map_or(Some(text), |section| excerpt(text, section))?;
    let (events, mut under) = (markdown::events(text), 0);
    let mut guide = Guide {
        markdown: text.trim().into(),
        sections: vec![Default::default()],
        ..Guide::default()
    };
    for block in blocks(&events) {
        let plain = markdown::text(block);
        match block[0] {
            Event::Start(Tag::Heading { level: HeadingLevel::H1, .. }) => guide.title = plain,
            Event::Start(Tag::Heading { level, .. }) => {
                let (id, inner) =
                    (markdown::anchor(&plain), markdown::html(&block[1..block.len() - 1]));
                let heading = |tag: HeadingLevel| {
                    format!("<{tag} id=\"{id}\" tabindex=\"-1\">{inner}</{tag}>")
                };
                under =
                    ["", "Keyboard", "Styling"].iter().position(|&name| name == plain).unwrap_or(0);
                if under == 0 {
                    guide.parts[0] += &heading(HeadingLevel::H3);
                }
                guide.html += &heading(level);
                guide.sections.push((plain, String::new()));
            }
            _ => {
                let first_cell =
                    block.iter().position(|event| *event == Event::End(TagEnd::TableCell));
                let part = match markdown::text(&block[..first_cell.unwrap_or(0)]).as_str() {
                    "Key" => 1,
                    "Class" => 2,
                    _ => under,
                };
                let html = markdown::html(block);
                guide.parts[part] += &html;
                guide.html += &html;
                if let Some((_, text)) = guide
                    .sections
                    .last_mut()
                    .filter(|_| !matches!(block[0], Event::Start(Tag::CodeBlock(_))))
                {
                    *text += &(plain + " ");
                }
                let names = block.iter().filter_map(|event| {
                    if let Event::Code(code) = event { code.strip_suffix(".*") } else { None }
                });
                guide.tokens.extend(names.filter(|_| part == 2).map(|group| format!("{group}.")));
            }
        }
    }
    Some(guide)
}

pub(crate) fn expand(Input { file, section }: &Input) -> syn::Result<TokenStream> {
    let (path, heading) = (crate::locate(file), section.as_ref().map(LitStr::value));
    let (text, tracker) = crate::read(&path, file)?;
    let Guide { title, parts: [prose, keyboard, styling], tokens, html, markdown, sections } =
        sort(&text, heading.as_deref()).ok_or_else(|| {
            syn::Error::new_spanned(section, format!("{} has no such `##` heading", file.value()))
        })?;
    let (stem, anchor) = (
        path.file_stem().unwrap_or_default().to_string_lossy(),
        markdown::anchor(heading.as_deref().unwrap_or_default()),
    );
    let title =
        heading.or(Some(title).filter(|title| !title.is_empty())).unwrap_or(stem.to_string());
    let sections = sections.iter().map(|(title, text)| {
        let id = markdown::anchor(title);
        quote! { Section { id: #id, title: #title, text: #text } }
    });
    Ok(quote! {{
        #tracker
        use ::bowyer_stories::__private::{Content, Section, guide};
        const CONTENT: &Content = &Content {
            prose: #prose, keyboard: #keyboard, styling: #styling, tokens: &[#(#tokens),*], html: #html, markdown: #markdown, sections: &[#(#sections),*],
        }
        .if_needed();
        guide(#stem, #anchor, #title, CONTENT)
    }})
}

#[cfg(test)]
mod tests {
    use super::sort;

    #[test]
    fn a_section_is_sorted_by_its_tables() {
        let text = "# All\n\nIntro.\n\n## One\n\nProse.\n\n| Key |\n|-|\n| Tab |\n\n| Class | Tokens |\n|-|-|\n| a | `b.*` |\n\n## Two\n\nOther.";
        let guide = sort(text, Some("One")).unwrap();
        assert_eq!(
            (guide.parts[0].as_str(), guide.tokens),
            ("<p>Prose.</p>\n", vec!["b.".to_owned()])
        );
        assert!(guide.parts[1].contains("<td>Tab</td>") && guide.parts[2].contains("<td>a</td>"));
        assert_eq!(sort(text, Some("Three")), None);
    }
}
