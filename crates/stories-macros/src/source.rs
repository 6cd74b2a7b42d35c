//! A story's text as it stands in its file, with the items there that it uses.

use rustc_lexer::TokenKind;

use crate::highlight::tokens;

#[derive(Default)]
struct Item<'a> {
    text: String,
    words: Vec<&'a str>,
    /// The words outside any brackets.
    head: Vec<&'a str>,
    is_story: bool,
}

impl<'a> Item<'a> {
    /// What it defines, or for an `impl` or a macro call what it is about.
    fn name(&self) -> Option<&'a str> {
        let kinds =
            ["fn", "struct", "enum", "const", "static", "type", "trait", "impl", "mod", "use"];
        let kind = kinds.iter().find_map(|kind| self.head.iter().position(|word| word == kind));
        match kind.map(|at| (self.head[at], at)) {
            Some(("use" | "mod", _)) => None,
            Some(("impl", _)) => self.head.last().copied(),
            Some((_, at)) => self.head.get(at + 1).copied(),
            None => self.words.get(1).copied(),
        }
    }
}

fn items(file: &str) -> Vec<Item<'_>> {
    let (mut items, mut item, mut depth) = (Vec::new(), Item::default(), 0_usize);
    let mut tokens = tokens(file).into_iter().peekable();
    while let Some((kind, text)) = tokens.next() {
        item.text += text;
        match kind {
            TokenKind::OpenBrace | TokenKind::OpenParen | TokenKind::OpenBracket => depth += 1,
            TokenKind::CloseBrace | TokenKind::CloseParen | TokenKind::CloseBracket => {
                depth = depth.saturating_sub(1);
            }
            TokenKind::Ident => {
                item.is_story |= text == "story" && depth == 1 && item.head.is_empty();
                item.words.push(text);
                item.head.extend((depth == 0).then_some(text));
            }
            _ => {}
        }
        if depth == 0
            && (text == ";" || text == "}" && tokens.peek().is_none_or(|&(_, next)| next != ";"))
        {
            items.push(std::mem::take(&mut item));
        }
    }
    items
}

/// `None` if the story is not at the top level of the file.
pub(crate) fn excerpt(file: &str, story: &str) -> Option<String> {
    let items = items(file);
    let mut shown =
        vec![items.iter().position(|item| item.is_story && item.name() == Some(story))?];
    let mut next = 0;
    while let Some(user) = shown.get(next).map(|&index| &items[index]) {
        for (index, item) in items.iter().enumerate() {
            if !item.is_story
                && !shown.contains(&index)
                && item.name().is_some_and(|name| user.words.contains(&name))
            {
                shown.push(index);
            }
        }
        next += 1;
    }
    // The page shows the story's own doc comment already.
    let own = items[shown[0]].text.trim().lines().skip_while(|line| line.starts_with("///"));
    let helpers = shown[1..].iter().map(|&index| items[index].text.trim().to_owned());
    Some(Vec::from_iter([Vec::from_iter(own).join("\n")].into_iter().chain(helpers)).join("\n\n"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_story_brings_what_it_uses_and_nothing_else() {
        let file = "use a::{b};\nconst N: u8 = { 1 };\nfn unused() {}\n/// About.\n#[story(X)]\nfn one() { two; helper(\"}\") }\n\
            #[story(X)]\nfn two() {}\nfn helper() { N }\n";
        assert_eq!(
            super::excerpt(file, "one").unwrap(),
            "#[story(X)]\nfn one() { two; helper(\"}\") }\n\nfn helper() { N }\n\nconst N: u8 = { 1 };"
        );
        assert_eq!(super::excerpt(file, "helper"), None);
    }
}
