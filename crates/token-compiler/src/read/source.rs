//! The files' text, and places in it.

use super::{Node, json};
use crate::diagnostic::{Location, Problem, Report};
use crate::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub(crate) file: u32,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

#[derive(Default)]
pub(crate) struct Sources {
    files: Vec<(String, String)>,
    bytes: usize,
    has_failure: bool,
}

impl Sources {
    /// Decodes and parses a file, or reports why it cannot.
    pub(crate) fn parse(&mut self, name: &str, bytes: &[u8], report: &mut Report) -> Option<Node> {
        self.bytes += bytes.len();
        if self.bytes > limits::INPUT_BYTES || self.files.len() >= limits::FILES {
            let limit =
                format!("the limit is {} MB in {} files", limits::INPUT_BYTES >> 20, limits::FILES);
            report.add(Problem::error(None, format!("there is too much input at {name}: {limit}")));
            return None;
        }
        let file = self.files.len() as u32;
        let (text, fault) = decode(bytes);
        let parsed = match fault {
            None => json::parse(&text, file, report),
            Some(at) => {
                let at = Span { file, start: at as u32, end: at as u32 };
                let help =
                    "its encoding cannot be told from its bytes: save it as UTF-8".to_owned();
                Err(Problem::error(at, "this file is neither UTF-8 nor UTF-16").help(help))
            }
        };
        self.files.push((name.into(), text));
        self.has_failure |= parsed.is_err();
        parsed.map_err(|problem| report.add(problem)).ok()
    }

    pub(crate) fn count(&self) -> u32 {
        self.files.len() as u32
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
