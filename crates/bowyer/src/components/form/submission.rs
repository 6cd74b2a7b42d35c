use std::fmt;
use std::str::FromStr;

use wasm_bindgen::JsCast;
use web_sys::{File, FormData};
use yew::prelude::*;

use super::FormErrors;
use crate::support::words::{Word, Words};

/// What a valid [`Form`](super::Form) holds when it is submitted.
#[derive(Clone)]
#[non_exhaustive]
pub struct Submission {
    /// The browser's own record, with any files, ready to be a request's body.
    pub data: FormData,
    pub(super) words: Words,
    pub(super) reject: Callback<FormErrors>,
}

impl Submission {
    /// The first value under a name.
    pub fn get(&self, name: &str) -> Option<String> {
        self.data.get(name).as_string()
    }

    /// Every value under a name.
    pub fn all(&self, name: &str) -> Vec<String> {
        self.data.get_all(name).iter().filter_map(|value| value.as_string()).collect()
    }

    /// The files under a name.
    pub fn files(&self, name: &str) -> Vec<File> {
        let files =
            self.data.get_all(name).into_iter().filter_map(|value| value.dyn_into::<File>().ok());
        // An empty input submits a file with no name.
        files.filter(|file| !file.name().is_empty()).collect()
    }

    /// The value under a name as a number, a date or an enum of yours. If it is empty or does not
    /// parse, the error is for its field.
    pub fn value<T: FromStr>(&self, name: &str) -> Result<T, FormErrors> {
        self.optional(name)?
            .ok_or_else(|| FormErrors::field(name.to_owned(), self.words.get(Word::Required)))
    }

    /// The same, where it may be empty.
    pub fn optional<T: FromStr>(&self, name: &str) -> Result<Option<T>, FormErrors> {
        let text = self.get(name).filter(|text| !text.trim().is_empty());
        let parsed = text.map(|text| text.parse().or_else(|_| text.trim().parse())).transpose();
        parsed.map_err(|_| FormErrors::field(name.to_owned(), self.words.get(Word::InvalidValue)))
    }

    /// The whole form as a struct of yours, whose fields have the controls' names. It needs the `serde` feature.
    ///
    /// An empty control is `None`, a checkbox is a `bool`, and several values under one name are a `Vec`.
    /// Each value that does not parse gives an error for its field.
    #[cfg(feature = "serde")]
    pub fn parse<T: serde::de::DeserializeOwned>(&self) -> Result<T, FormErrors> {
        let entries =
            js_sys::Array::from(&self.data).into_iter().map(|entry| js_sys::Array::from(&entry));
        let texts =
            entries.filter_map(|entry| entry.get(0).as_string().zip(entry.get(1).as_string()));
        super::parse::parse(texts, &self.words)
    }

    /// Shows errors on the form that this came from, and moves focus to the first.
    pub fn reject(&self, errors: impl Into<FormErrors>) {
        self.reject.emit(errors.into());
    }
}

impl fmt::Debug for Submission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Submission").field("data", &self.data).finish()
    }
}
