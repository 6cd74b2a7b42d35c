//! The ways of writing a reference: `{a.b}`, `$a.b`, and JSON Pointers.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece<'a> {
    Text(&'a str),
    Alias(&'a str),
}

/// Splits text into aliases and what lies between them.
pub(crate) fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let (piece, length) = match alias_at(rest) {
            Some((path, length)) => (Piece::Alias(path), length),
            None => {
                let next = (0..rest.len()).find(|&at| {
                    matches!(rest.as_bytes()[at], b'{' | b'$') && alias_at(&rest[at..]).is_some()
                });
                let length = Some(next.unwrap_or(rest.len())).filter(|&length| length > 0)?;
                (Piece::Text(&rest[..length]), length)
            }
        };
        rest = &rest[length..];
        Some(piece)
    })
}

/// The path of the alias that text starts with, and how long the alias is.
pub(crate) fn alias_at(text: &str) -> Option<(&str, usize)> {
    if let Some(inner) = text.strip_prefix('{') {
        let end = inner
            .bytes()
            .position(|byte| matches!(byte, b'{' | b'}' | b'"' | b';' | b'\n'))
            .filter(|&end| inner[end..].starts_with('}'))?;
        return Some((inner[..end].trim(), end + 2)).filter(|(path, _)| !path.is_empty());
    }
    let inner = text.strip_prefix('$')?;
    let end = inner
        .find(|letter: char| !letter.is_alphanumeric() && !"._-".contains(letter))
        .unwrap_or(inner.len());
    let path = inner[..end].trim_end_matches(['.', '-']);
    // Without a letter first and a dot within, it is a price or a Sass variable.
    (path.starts_with(char::is_alphabetic) && path.contains('.')).then_some((path, path.len() + 1))
}

/// The path, if the text is one alias and nothing more.
pub(crate) fn whole_alias(text: &str) -> Option<&str> {
    alias_at(text.trim()).filter(|&(_, length)| length == text.trim().len()).map(|(path, _)| path)
}

/// The steps of a JSON Pointer, given without its `#`.
pub(crate) fn pointer_steps(fragment: &str) -> Vec<String> {
    let decoded = percent_decoded(fragment);
    let steps =
        decoded.strip_prefix('/').unwrap_or(&decoded).split('/').filter(|_| !decoded.is_empty());
    steps.map(|step| step.replace("~1", "/").replace("~0", "~")).collect()
}

pub(crate) fn percent_decoded(text: &str) -> String {
    percent_encoding::percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// Whether an address has a scheme or a host. One letter before a colon is a Windows drive.
pub(crate) fn is_remote(address: &str) -> bool {
    let has_scheme = address
        .split_once(':')
        .is_some_and(|(scheme, _)| scheme.len() > 1 && !scheme.contains('/'));
    has_scheme || address.chars().take(2).filter(|letter| matches!(letter, '/' | '\\')).count() == 2
}

#[cfg(test)]
mod tests {
    use super::Piece::{Alias, Text};
    use super::*;

    #[test]
    fn both_spellings_are_found_inside_text() {
        let found: Vec<_> = pieces("rgba({a b.c}, $d.e-f) $5.00 $sass {").collect();
        assert_eq!(
            found,
            [Text("rgba("), Alias("a b.c"), Text(", "), Alias("d.e-f"), Text(") $5.00 $sass {")]
        );
    }

    #[test]
    fn pointers_are_unescaped() {
        assert_eq!(pointer_steps("/a~1b/c%20d/~01"), ["a/b", "c d", "~1"]);
    }
}
