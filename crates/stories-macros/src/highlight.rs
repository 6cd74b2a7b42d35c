//! Rust as HTML, with a class on each kind of token.

use rustc_lexer::{LiteralKind, TokenKind};

const KEYWORDS: &str = "as async await break const continue crate dyn else enum false fn for if impl in let loop \
    match mod move mut pub ref return self static struct super trait true type use where while";

pub(crate) fn tokens(code: &str) -> Vec<(TokenKind, &str)> {
    let mut rest = code;
    let take = |token: rustc_lexer::Token| {
        let (text, after) = rest.split_at(token.len);
        rest = after;
        (token.kind, text)
    };
    rustc_lexer::tokenize(code).map(take).collect()
}

pub(crate) fn rust(code: &str) -> String {
    let tokens = tokens(code);
    let text_at = |index: usize| tokens.get(index).map_or("", |&(_, text)| text);
    let mut html = String::new();
    for (index, &(kind, text)) in tokens.iter().enumerate() {
        let is_name = matches!(kind, TokenKind::Ident | TokenKind::RawIdent);
        let class = match kind {
            TokenKind::LineComment | TokenKind::BlockComment { .. } => "comment",
            TokenKind::Literal {
                kind: LiteralKind::Int { .. } | LiteralKind::Float { .. },
                ..
            } => "prop",
            TokenKind::Literal { .. } => "string",
            _ if !is_name => "",
            _ if text_at(index + 1) == "=" && text_at(index + 2) != "=" => "prop",
            _ if text_at(index + 1) == "!" || KEYWORDS.split(' ').any(|word| word == text) => {
                "keyword"
            }
            _ if text.starts_with(char::is_uppercase) => "type",
            _ => "",
        };
        let text = html_escape::encode_text(text);
        match class {
            "" => html += &text,
            _ => html += &format!("<span class=\"bws-{class}\">{text}</span>"),
        }
    }
    html
}

#[cfg(test)]
mod tests {
    #[test]
    fn markup_in_code_stays_text() {
        assert_eq!(
            super::rust("<Tab id=\"</b>\" />"),
            "&lt;<span class=\"bws-type\">Tab</span> <span class=\"bws-prop\">id</span>=\
             <span class=\"bws-string\">\"&lt;/b&gt;\"</span> /&gt;"
        );
    }
}
