//! Which files are taken, and why the others are not.

use web_sys::File;
use yew::AttrValue;

use crate::NumberFormat;
use crate::support::words::{Word, Words};

pub(super) struct Screening {
    pub(super) accept: AttrValue,
    pub(super) max_bytes: Option<u64>,
    pub(super) is_multiple: bool,
    pub(super) words: Words,
}

/// By HTML's rules, which browsers apply only as a hint in their own dialog.
fn is_accepted(accept: &str, name: &str, media_type: &str) -> bool {
    let (accept, name) = (accept.to_lowercase(), name.to_lowercase());
    let mut kinds = accept.split(',').map(str::trim).filter(|kind| !kind.is_empty()).peekable();
    kinds.peek().is_none()
        || kinds.any(|kind| match kind.strip_suffix('*') {
            Some(family) => family == "*/" || media_type.starts_with(family),
            None if kind.starts_with('.') => name.ends_with(kind),
            None => media_type == kind,
        })
}

impl Screening {
    pub(super) fn size(&self, bytes: f64) -> String {
        let (mut amount, mut unit) = ((bytes / 1000.0).max(bytes.min(0.1)), "kilobyte");
        for larger in ["megabyte", "gigabyte"] {
            if amount >= 1000.0 {
                (amount, unit) = (amount / 1000.0, larger);
            }
        }
        let intl = NumberFormat::Unit(unit.into()).formatter(&self.words.locale_or(&None), 1);
        intl.map(|intl| intl.format(amount)).unwrap_or_default()
    }

    fn refusal(&self, file: &File) -> Option<String> {
        let name = file.name();
        if !is_accepted(&self.accept, &name, &file.type_()) {
            let types = Vec::from_iter(self.accept.split(',').map(str::trim)).join(", ");
            return Some(
                self.words.fill(Word::WrongFileType, &[("name", &name), ("types", &types)]),
            );
        }
        let limit =
            self.max_bytes.map(|limit| limit as f64).filter(|&limit| file.size() > limit)?;
        // Rounded up, so that it never reads the same as the limit.
        let step = [1e9, 1e6, 1e3]
            .into_iter()
            .find(|&unit| file.size() >= unit)
            .map_or(1.0, |unit| unit / 10.0);
        let (size, limit) = (self.size((file.size() / step).ceil() * step), self.size(limit));
        Some(
            self.words
                .fill(Word::FileTooLarge, &[("name", &name), ("size", &size), ("limit", &limit)]),
        )
    }

    /// The files once some are added, and what to say of those that are refused. Each comes with whether it is a folder.
    pub(super) fn add(
        &self,
        mut files: Vec<File>,
        added: Vec<(File, bool)>,
    ) -> (Vec<File>, Vec<String>) {
        let (mut refusals, mut has_taken_one) = (Vec::new(), false);
        for (file, is_folder) in added {
            let say = |word: Word| self.words.fill(word, &[("name", &file.name())]);
            let is_extra = has_taken_one && !self.is_multiple;
            match is_folder
                .then(|| say(Word::IsFolder))
                .or_else(|| self.refusal(&file))
                .or(is_extra.then(|| say(Word::OneFileOnly)))
            {
                Some(refusal) => refusals.push(refusal),
                None => {
                    let identity = |file: &File| (file.name(), file.size(), file.last_modified());
                    files.retain(|other| self.is_multiple && identity(other) != identity(&file));
                    files.push(file);
                    has_taken_one = true;
                }
            }
        }
        (files, refusals)
    }
}

#[test]
fn a_file_is_accepted_by_its_ending_its_type_or_its_family() {
    let accepts = |accept| is_accepted(accept, "Plan.tar.GZ", "application/gzip");
    assert_eq!(
        ["", ".gz", "image/*, .TAR.gz", "application/*", "application/gzip", "*/*"].map(accepts),
        [true; 6]
    );
    assert_eq!([".tar", "image/*", "gz", "application/gzi"].map(accepts), [false; 4]);
}
