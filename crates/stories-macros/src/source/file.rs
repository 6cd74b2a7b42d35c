//! A file of Rust as its top-level items, with their text as it was written.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use rustc_lexer::TokenKind;

use crate::highlight::tokens;
use crate::imports::{Import, flatten};

#[derive(Default)]
pub(super) struct Item {
    pub(super) text: String,
    pub(super) words: Vec<String>,
    /// The words outside any brackets.
    head: Vec<String>,
    pub(super) is_story: bool,
}

impl Item {
    fn kind(&self) -> Option<(&str, usize)> {
        let kinds = [
            "fn",
            "struct",
            "enum",
            "const",
            "static",
            "type",
            "trait",
            "impl",
            "mod",
            "use",
            "macro_rules",
        ];
        kinds
            .into_iter()
            .find_map(|kind| Some((kind, self.head.iter().position(|word| word == kind)?)))
    }

    /// What it defines, or for an `impl` or a macro call what it is about.
    pub(super) fn name(&self) -> Option<&String> {
        match self.kind() {
            Some(("use" | "mod", _)) => None,
            Some(("impl", _)) => self.head.last(),
            // `#[component(Name)]` names it otherwise.
            Some(("fn", _))
                if self.text.contains("component(") && self.words[0].ends_with("component") =>
            {
                self.words.get(1)
            }
            Some((_, at)) => self.head.get(at + 1),
            None => self.words.get(1),
        }
    }
}

#[derive(Default)]
pub(super) struct File {
    pub(super) items: Vec<Item>,
    pub(super) imports: Vec<Import>,
}

impl File {
    /// Each story of a file asks for it again.
    pub(super) fn parse(text: String) -> Rc<Self> {
        thread_local!(static PARSED: RefCell<HashMap<String, Rc<File>>> = RefCell::default());
        PARSED.with_borrow_mut(|parsed| {
            parsed.entry(text).or_insert_with_key(|text| Self::new(text).into()).clone()
        })
    }

    fn new(text: &str) -> Self {
        let (mut items, mut item, mut depth) = (Vec::new(), Item::default(), 0_usize);
        let mut tokens =
            tokens(text).into_iter().filter(|(_, text)| !text.starts_with("//!")).peekable();
        while let Some((kind, text)) = tokens.next() {
            item.text += text;
            match kind {
                TokenKind::OpenBrace | TokenKind::OpenParen | TokenKind::OpenBracket => depth += 1,
                TokenKind::CloseBrace | TokenKind::CloseParen | TokenKind::CloseBracket => {
                    depth = depth.saturating_sub(1);
                }
                TokenKind::Ident => {
                    item.is_story |= text == "story" && depth == 1 && item.head.is_empty();
                    item.words.push(text.into());
                    item.head.extend((depth == 0).then(|| text.into()));
                }
                _ => {}
            }
            if depth == 0
                && (text == ";"
                    || text == "}" && tokens.peek().is_none_or(|&(_, next)| next != ";"))
            {
                items.push(std::mem::take(&mut item));
            }
        }
        let uses = items.iter().filter(|item| matches!(item.kind(), Some(("use", _))));
        let uses = uses.filter_map(|item| syn::parse_str::<syn::ItemUse>(&item.text).ok());
        Self { imports: uses.flat_map(|item| flatten(&item.tree, &[])).collect(), items }
    }
}
