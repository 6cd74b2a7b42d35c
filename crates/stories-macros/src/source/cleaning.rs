//! Takes out of an item what means something only in its own crate, or in a gallery.

use crate::highlight::tokens;

/// The index just past the bracket that closes the first one from here on.
pub(super) fn past_group(tokens: &[&str], from: usize) -> usize {
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate().skip(from) {
        match *token {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" if depth == 1 => return index + 1,
            ")" | "]" | "}" => depth -= 1,
            _ => {}
        }
    }
    tokens.len()
}

pub(super) fn texts(code: &str) -> Vec<&str> {
    tokens(code).into_iter().map(|(_, text)| text).collect()
}

/// `has_log` is whether `log` is the gallery's.
pub(super) fn clean(code: &str, has_log: bool) -> String {
    let (tokens, mut cleaned, mut at) = (texts(code), String::new(), 0);
    let past_space = |index: usize| {
        index + usize::from(tokens.get(index).is_some_and(|token| token.trim().is_empty()))
    };
    while at < tokens.len() {
        let end = || past_group(&tokens, at);
        at = match tokens[at..] {
            ["pub", "(", ..] | ["#", "[", "arg", ..] => past_space(end()),
            ["#", "[", "derive", ..] => {
                let list = tokens.get(at + 4..end() - 2).unwrap_or_default().concat();
                let is_kept =
                    |name: &&str| !matches!(name.rsplit("::").next(), Some("Args" | "Choice" | ""));
                let kept = Vec::from_iter(list.split(',').map(str::trim).filter(is_kept));
                if kept.is_empty() {
                    past_space(end())
                } else {
                    cleaned += &format!("#[derive({})]", kept.join(", "));
                    end()
                }
            }
            ["log", "(", ..] | ["log", ":", ":", "<", ..]
                if has_log && !cleaned.ends_with(['.', ':']) =>
            {
                cleaned += "|_| {}";
                end()
            }
            _ => {
                cleaned += tokens[at];
                at + 1
            }
        };
    }
    cleaned
}
