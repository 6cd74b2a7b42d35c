//! The files' text, and places in it.

use super::{Node, json};
use crate::diagnostic::Location;
use crate::limits;
use crate::report::{Problem, Report};

/// Whose a file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Origin {
    /// Bowyer's own.
    BuiltIn,
    /// A theme's: its tokens override Bowyer's by name.
    Given,
    /// A team's source: its tokens can be aliased, and override nothing.
    Team,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub(crate) file: u32,
    pub(crate) start: u32,
    pub(crate) end: u32,
    pub(crate) origin: Origin,
}

#[derive(Default)]
pub(crate) struct Sources {
    files: Vec<(String, String)>,
    /// What the user's files hold, to set against the limits.
    count: usize,
    bytes: usize,
    size: json::Size,
    has_failure: bool,
}

impl Sources {
    /// Decodes and parses a file, or reports why it cannot.
    pub(crate) fn parse(
        &mut self,
        name: &str,
        bytes: &[u8],
        origin: Origin,
        report: &mut Report,
    ) -> Option<Node> {
        if self.is_full() {
            return None;
        }
        if origin != Origin::BuiltIn {
            (self.count, self.bytes) = (self.count + 1, self.bytes + bytes.len());
        }
        let (text, fault) = if self.is_full() { Default::default() } else { decode(bytes) };
        self.size.add(&text);
        if let Some(limit) = self.exceeded() {
            let message = format!("there is too much input at {name}: the limit is {limit}");
            report.add(Problem::error(None, message));
            return None;
        }
        let start = Span { file: self.files.len() as u32, start: 0, end: 0, origin };
        let parsed = match fault {
            None => json::parse(&text, start, report),
            Some(at) => {
                let at = Span { start: at as u32, end: at as u32, ..start };
                let help =
                    "its encoding cannot be told from its bytes: save it as UTF-8".to_owned();
                Err(Problem::error(at, "this file is neither UTF-8 nor UTF-16").help(help))
            }
        };
        self.files.push((name.into(), text));
        self.has_failure |= parsed.is_err();
        parsed.map_err(|problem| report.add(problem)).ok()
    }

    fn exceeded(&self) -> Option<String> {
        use limits::{FILES, INPUT_BYTES, JSON_CONTAINERS, JSON_VALUES};
        if self.bytes > INPUT_BYTES || self.count > FILES {
            return Some(format!("{} MB in {FILES} files", INPUT_BYTES >> 20));
        }
        self.size.is_too_much().then(|| {
            format!("{JSON_VALUES} JSON values, of which {JSON_CONTAINERS} are objects or lists")
        })
    }

    /// Whether a limit has been passed, so that nothing more is worth reading.
    pub(crate) fn is_full(&self) -> bool {
        self.exceeded().is_some()
    }

    pub(crate) fn all_parsed(&self) -> bool {
        !self.has_failure
    }

    pub(crate) fn name(&self, at: Span) -> &str {
        &self.files[at.file as usize].0
    }

    pub(crate) fn cursor(&self) -> Cursor<'_> {
        Cursor { sources: self, file: 0, offset: 0, line: 1, column: 1 }
    }
}

/// The text, and where it stops being valid if it does.
fn decode(bytes: &[u8]) -> (String, Option<usize>) {
    let is_tidy =
        |text: &&str| text.starts_with('{') && !text[1..].starts_with('\0') && !text.contains('\r');
    if let Some(text) = str::from_utf8(bytes).ok().filter(is_tidy) {
        return (text.into(), None);
    }
    // JSON starts with an ASCII character, which gives away UTF-16 that has no mark.
    let unit: Option<fn([u8; 2]) -> u16> = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => return (String::new(), Some(0)),
        [0xff, 0xfe, ..] | [_, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, _, ..] => Some(u16::from_be_bytes),
        _ => None,
    };
    let (text, valid) = match unit {
        Some(unit) => {
            let units: Vec<u16> =
                bytes.chunks(2).map(|pair| pair.try_into().map_or(0xd800, unit)).collect();
            (
                String::from_utf16_lossy(&units),
                char::decode_utf16(units).all(|letter| letter.is_ok()),
            )
        }
        None => (String::from_utf8_lossy(bytes).into_owned(), str::from_utf8(bytes).is_ok()),
    };
    let text = text.trim_start_matches('\u{feff}');
    let text = if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into()
    };
    let fault = text.find('\u{fffd}').filter(|_| !valid);
    (text, fault)
}

/// Finds places in rising order, reading each file once however many there are.
pub(crate) struct Cursor<'a> {
    sources: &'a Sources,
    file: u32,
    offset: usize,
    line: usize,
    column: usize,
}

impl Cursor<'_> {
    pub(crate) fn locate(&mut self, at: Span) -> Location {
        const CONTEXT: usize = 60;
        if at.file != self.file {
            *self = Self { file: at.file, ..self.sources.cursor() };
        }
        let (name, text) = &self.sources.files[at.file as usize];
        let start = (0..=text.len().min(at.start as usize))
            .rfind(|&index| text.is_char_boundary(index))
            .unwrap_or(0);
        for letter in text[self.offset..start].chars() {
            (self.line, self.column) =
                if letter == '\n' { (self.line + 1, 1) } else { (self.line, self.column + 1) };
        }
        self.offset = start;

        let on_line = |letter: &char| *letter != '\n';
        let before: usize =
            text[..start].chars().rev().take_while(on_line).take(CONTEXT).map(char::len_utf8).sum();
        let after: usize =
            text[start..].chars().take_while(on_line).take(CONTEXT).map(char::len_utf8).sum();
        let snippet = &text[start - before..start + after];
        let end = Some(before + (at.end as usize).saturating_sub(start))
            .filter(|&end| snippet.is_char_boundary(end));
        Location {
            file: name.clone(),
            line: self.line,
            column: self.column,
            snippet: snippet.into(),
            marked: before..end.unwrap_or(snippet.len()),
        }
    }
}
