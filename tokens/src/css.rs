use std::fmt::{self, Write};

/// CSS text that is known to stay inside its declaration and its `<style>` element. It can be
/// the value of any token, for what the typed values cannot say.
///
/// ```
/// use bowyer_tokens::{Css, Theme, token};
///
/// let theme = Theme::new().set(token::SPACE_4, Css::new("clamp(12px, 2vw, 20px)")?);
/// assert!(Css::new("red; } body { display: none").is_err());
/// # Ok::<(), bowyer_tokens::InvalidCss>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Css(String);

impl Css {
    /// Checks text.
    ///
    /// # Errors
    ///
    /// If it could end its declaration, or swallow the next.
    pub fn new(text: &str) -> Result<Self, InvalidCss> {
        fault(text).map_or_else(|| Ok(Self(text.into())), |fault| Err(InvalidCss(fault)))
    }

    /// Any text as a CSS string.
    pub fn quoted(text: &str) -> Self {
        let mut css = String::from('"');
        for letter in text.chars() {
            if letter.is_control() || matches!(letter, '"' | '\\' | '<' | '&') {
                let _ = write!(css, "\\{:x} ", u32::from(letter));
            } else {
                css.push(letter);
            }
        }
        Self(css + "\"")
    }
}

fn fault(text: &str) -> Option<&'static str> {
    let (mut open, mut escaped) = (Vec::new(), false);
    for (at, letter) in text.char_indices() {
        let after = &text[at + letter.len_utf8()..];
        match (open.last().copied(), letter) {
            _ if letter.is_control() => return Some("it has a control character"),
            (_, '<') => return Some("it has a `<`"),
            _ if escaped => escaped = false,
            (Some('"' | '\''), '\\') => escaped = true,
            (Some(quote @ ('"' | '\'')), _) => drop(open.pop_if(|_| letter == quote)),
            (_, ';' | '{' | '}' | '!' | '\\') => {
                return Some("it has one of `; { } ! \\` outside quotes");
            }
            (_, '/') if after.starts_with('*') => return Some("it has a comment"),
            // In an unquoted `url(`, quotes and brackets pair with nothing.
            (Some('u'), '"' | '\'' | '(' | '[' | ']') => return Some("its url() needs quotes"),
            (_, '(')
                if ends_with_url(&text[..at])
                    && !after.trim_start_matches(' ').starts_with(['"', '\'']) =>
            {
                open.push('u');
            }
            (_, '"' | '\'' | '(' | '[') => open.push(letter),
            (Some('(' | 'u'), ')') | (Some('['), ']') => drop(open.pop()),
            (_, ')' | ']') => return Some("its brackets do not pair"),
            _ => {}
        }
    }
    (!open.is_empty())
        .then_some("it leaves a bracket or a quote open")
        .or(text.trim().is_empty().then_some("it is empty"))
}

fn ends_with_url(text: &str) -> bool {
    text.as_bytes().last_chunk::<3>().is_some_and(|last| last.eq_ignore_ascii_case(b"url"))
}

pub(crate) fn check_variable(name: &str) -> Result<(), InvalidCss> {
    let is_plain = |letter: char| {
        letter.is_ascii_alphanumeric()
            || matches!(letter, '-' | '_')
            || !letter.is_ascii() && !letter.is_control()
    };
    let is_valid = name.len() > 2 && name.starts_with("--") && name.chars().all(is_plain);
    is_valid
        .then_some(())
        .ok_or(InvalidCss("a variable's name is `--` and then letters, digits, `-` or `_`"))
}

impl fmt::Display for Css {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// Why text cannot go into a style sheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidCss(&'static str);

impl fmt::Display for InvalidCss {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "as CSS, {}", self.0)
    }
}

impl std::error::Error for InvalidCss {}

#[cfg(test)]
mod tests {
    use super::Css;

    #[test]
    fn only_what_stays_in_its_declaration_passes() {
        for fine in ["calc(1px + (2 * 3px))", "url(a/b.png)", "url( 'data:a;b' )", r#""a\";}""#] {
            assert!(Css::new(fine).is_ok(), "{fine}");
        }
        for bad in [
            "a;b",
            "a}",
            "(",
            "\"",
            "'</style>'",
            "a /* b",
            "a !important",
            "a\\",
            "\"\n\"",
            r#"URL(a");x:y;")"#,
            "(]",
            " ",
        ] {
            assert!(Css::new(bad).is_err(), "{bad}");
        }
    }
}
