//! Reads a form's texts into a struct, and finds every field that does not parse.
//!
//! The crates for URL-encoded forms stop at the first error, and do not know that an unchecked box is `false`.

mod entry;
#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::fmt;

use entry::Entry;
use serde::de::value::MapDeserializer;
use serde::de::{self, DeserializeOwned};

use super::FormErrors;
use crate::support::words::{Word, Words};

#[derive(Debug)]
enum Error {
    /// Nothing was submitted under this name.
    Absent(&'static str),
    BuiltIn(Word),
    /// The greatest or the least that a type holds.
    Limit(Word, String),
    Custom(String),
}

impl Error {
    fn message(self, words: &Words) -> String {
        match self {
            Self::Absent(_) => words.get(Word::Required).to_string(),
            Self::BuiltIn(word) => words.fill(word, &[("example", "1234.5")]),
            Self::Limit(word, limit) => words.fill(word, &[("limit", &limit)]),
            Self::Custom(message) => message,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self:?}")
    }
}

impl std::error::Error for Error {}

impl de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::Custom(message.to_string())
    }

    fn missing_field(name: &'static str) -> Self {
        Self::Absent(name)
    }

    fn unknown_variant(text: &str, _: &'static [&'static str]) -> Self {
        Self::BuiltIn(if text.is_empty() { Word::Required } else { Word::InvalidValue })
    }

    fn invalid_value(found: de::Unexpected<'_>, _: &dyn de::Expected) -> Self {
        Self::BuiltIn(if found == de::Unexpected::Str("") {
            Word::Required
        } else {
            Word::InvalidValue
        })
    }
}

/// Serde stops at an error, so each round leaves out the fields that have failed, and gives an
/// empty entry to one that was missed.
pub(super) fn parse<T: DeserializeOwned>(
    texts: impl Iterator<Item = (String, String)>,
    words: &Words,
) -> Result<T, FormErrors> {
    let mut entries: Vec<(String, Vec<String>)> = Vec::new();
    for (name, text) in texts {
        match entries.iter_mut().find(|(own, _)| *own == name) {
            Some((_, texts)) => texts.push(text),
            None => entries.push((name, vec![text])),
        }
    }
    let mut errors: Vec<(String, String)> = Vec::new();
    loop {
        let reading = Cell::new(None);
        let pairs = entries.iter().enumerate().map(|(index, (name, texts))| {
            reading.set(Some(index));
            (name.as_str(), Entry(texts))
        });
        // Past the last entry, an error is the struct's own.
        let end = std::iter::from_fn(|| reading.take().and(None));
        let result = T::deserialize(MapDeserializer::<_, Error>::new(pairs.chain(end)));
        let is_known = |name: &str| {
            entries.iter().any(|(own, _)| own == name) || errors.iter().any(|(own, _)| own == name)
        };
        match (result, reading.get()) {
            (Ok(parsed), _) if errors.is_empty() => return Ok(parsed),
            (Err(error), Some(index)) => {
                errors.push((entries.remove(index).0, error.message(words)));
            }
            (Err(Error::Absent(name)), None) if !is_known(name) => {
                entries.push((name.into(), Vec::new()));
            }
            (Err(error), None) if errors.is_empty() => return Err(error.message(words).into()),
            _ => return Err(errors.into_iter().collect()),
        }
    }
}
