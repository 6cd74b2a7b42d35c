//! A component's page of a manual, sorted into prose, keys and styling.

use proc_macro2::TokenStream;
use pulldown_cmark::{Event, HeadingLevel, Tag, TagEnd};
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
    /// The prose, the keyboard and the styling.
    parts: [String; 3],
    tokens: Vec<String>,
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
    let events = markdown::events(text);
    let (mut guide, mut is_inside, mut is_found, mut under) =
        (Guide::default(), section.is_none(), section.is_none(), 0);
    for block in blocks(&events) {
        if let Event::Start(Tag::Heading { level, .. }) = block[0] {
            let title = markdown::text(block);
            if level <= HeadingLevel::H2 && section.is_some() {
                is_inside = section == Some(&title);
                is_found |= is_inside;
                continue;
            }
            under = ["", "Keyboard", "Styling"].iter().position(|&name| name == title).unwrap_or(0);
            if is_inside && under == 0 && level > HeadingLevel::H1 {
                guide.parts[0] += &format!("<h3>{}</h3>", html_escape::encode_text(&title));
            }
        } else if is_inside {
            let first_cell = block.iter().position(|event| *event == Event::End(TagEnd::TableCell));
            let part = match markdown::text(&block[..first_cell.unwrap_or(0)]).as_str() {
                "Key" => 1,
                "Class" => 2,
                _ => under,
            };
            guide.parts[part] += &markdown::html(block);
            let names = block.iter().filter_map(|event| {
                if let Event::Code(code) = event { code.strip_suffix(".*") } else { None }
            });
            guide.tokens.extend(names.filter(|_| part == 2).map(|group| format!("{group}.")));
        }
    }
    is_found.then_some(guide)
}

pub(crate) fn expand(Input { file, section }: &Input) -> syn::Result<TokenStream> {
    let (text, tracker) = crate::read(&crate::locate(file), file)?;
    let Guide { parts: [prose, keyboard, styling], tokens } =
        sort(&text, section.as_ref().map(LitStr::value).as_deref()).ok_or_else(|| {
            syn::Error::new_spanned(section, format!("{} has no such `##` heading", file.value()))
        })?;
    Ok(quote! {{
        #tracker
        ::bowyer_stories::__private::guide(#prose, #keyboard, #styling, &[#(#tokens),*])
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
