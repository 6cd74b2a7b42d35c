//! Keeps the draft in the browser, as far as the browser allows.

use std::rc::Rc;

use bowyer::primitives::dom;
use bowyer_gallery_compiler::{Draft, Unreadable};
use yew::prelude::*;

pub(crate) const KEY: &str = "bowyer.theme-draft";
const NOT_SAVED: &str = "This browser would not store the draft, so it will be gone when you close or reload this tab. Export it to keep it.";

#[derive(Clone, PartialEq)]
pub(super) struct Stored {
    pub(super) draft: Rc<Draft>,
    pub(super) notice: Option<String>,
    /// Off while what is stored is unreadable and has no copy.
    may_save: bool,
}

/// Copies text to a key that holds nothing else, and returns that.
fn set_aside(text: &str) -> Option<String> {
    let is_free = |key: &String| dom::stored(key).is_none_or(|held| held == text);
    let mut keys = (1..100).map(|number| format!("{KEY}.unread-{number}"));
    keys.find(is_free).filter(|key| dom::store(key, text))
}

impl Stored {
    pub(super) fn load() -> Self {
        let empty = Self { draft: Rc::default(), notice: None, may_save: true };
        let Some(text) = dom::stored(KEY) else { return empty };
        let cause = match Draft::read(&text) {
            Ok(draft) => return Self { draft: draft.into(), ..empty },
            Err(Unreadable::Newer) => "is from a newer version of the gallery",
            Err(Unreadable::Damaged) => "is damaged",
        };
        let copy = set_aside(&text);
        let notice = format!(
            "The stored draft {cause}, so this one is new. Local storage keeps the old one as “{}”.",
            copy.as_deref().unwrap_or(KEY)
        );
        Self { notice: Some(notice), may_save: copy.is_some(), ..empty }
    }
}

pub(super) type DraftChange = Box<dyn FnOnce(&mut Draft)>;

impl Reducible for Stored {
    type Action = DraftChange;

    fn reduce(self: Rc<Self>, change: DraftChange) -> Rc<Self> {
        let mut draft = Draft::clone(&self.draft);
        change(&mut draft);
        let is_saved = self.may_save && dom::store(KEY, &draft.write());
        Rc::new(Self {
            draft: draft.into(),
            notice: (!is_saved).then(|| NOT_SAVED.into()),
            may_save: self.may_save,
        })
    }
}
