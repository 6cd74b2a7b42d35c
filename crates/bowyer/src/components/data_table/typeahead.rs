//! Finds a row by the first letters of its name, drawn or not.

use std::ops::Range;

use bowyer_primitives::navigation::{
    Items, KeyOutcome, KeyPress, NavigationOptions, Navigator, Start,
};
use bowyer_primitives::{Reason, dom};
use yew::prelude::*;

pub(super) struct Names<'a> {
    pub(super) rows: &'a Range<usize>,
    pub(super) name: &'a Callback<usize, Option<String>>,
}

impl Items for Names<'_> {
    type Item = usize;

    fn count(&self) -> usize {
        self.rows.len()
    }

    fn get(&self, index: usize) -> usize {
        self.rows.start + index
    }

    fn position(&self, row: &usize) -> Option<usize> {
        self.rows.contains(row).then(|| row - self.rows.start)
    }

    fn is_reachable(&self, _: &usize) -> bool {
        true
    }

    fn find(&self, _: &Start) -> Option<usize> {
        None
    }

    fn label_starts_with(&self, row: &usize, typed: &str) -> bool {
        self.name.emit(*row).is_some_and(|name| dom::fold(&name).starts_with(&dom::fold(typed)))
    }
}

impl Names<'_> {
    /// The row that a letter leads to. With `None`, the key is not part of a search.
    pub(super) fn search(
        &self,
        navigator: &mut Navigator<usize>,
        from: usize,
        key: &KeyboardEvent,
    ) -> Option<usize> {
        if navigator.current() != Some(&from) {
            navigator.move_to(from, self, Reason::Focus);
        }
        let mut press = KeyPress::new(&key.key());
        press.time = key.time_stamp();
        match navigator.press(&press, self, &NavigationOptions::new("").typeahead(true)) {
            KeyOutcome::Ignored => None,
            KeyOutcome::Handled(_) => navigator.current().copied(),
        }
    }
}
