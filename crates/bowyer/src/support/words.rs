//! The words that components show or say by themselves.

use std::rc::Rc;

use yew::prelude::*;

macro_rules! words {
    ($($(#[$meta:meta])* $word:ident = $english:literal,)*) => {
        /// A built-in text. A name in braces is filled in, and may stand anywhere in a translation.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Word {
            $($(#[$meta])* #[doc = concat!("In English, “", $english, "”.")] $word,)*
        }

        impl Word {
            /// Every one, so that a test can check a translation for gaps.
            pub const ALL: &[Self] = &[$(Self::$word,)*];

            /// The built-in text.
            // Inlined, so that an app links only the texts that it uses.
            #[inline(always)]
            pub const fn english(self) -> &'static str {
                match self {
                    $(Self::$word => $english,)*
                }
            }
        }
    };
}

words! {
    Loading = "Loading",
    Close = "Close",
    Cancel = "Cancel",
    Confirm = "Confirm",
    Clear = "Clear",
    Remove = "Remove",
    TryAgain = "Try again",
    /// Before an alert or a toast of the `Info` tone.
    Note = "Note",
    Success = "Success",
    Warning = "Warning",
    Error = "Error",
    Notifications = "Notifications",
    Dismiss = "Dismiss",
    /// After the label of a toast's action.
    ToastHint = "Press F8 to reach it.",
    ChooseOne = "Choose at least one.",
    FieldsNeedAttention = "{count} fields need attention",
    ShowOptions = "Show options",
    NoResults = "No results",
    Results = "{count} results",
    SortedAscending = "sorted ascending",
    SortedDescending = "sorted descending",
    AllTabs = "All tabs",
    ScrollBack = "Scroll back",
    ScrollForward = "Scroll forward",
    TabMoveHint = "Control, Shift and an arrow key move a tab",
    TabMoved = "{name} moved to position {position} of {count}",
    MoveCancelled = "Move cancelled",
    SkipToContent = "Skip to content",
    Sidebar = "Sidebar",
    Breadcrumbs = "Breadcrumbs",
    ShowWholePath = "Show the whole path",
    Pagination = "Pagination",
    PreviousPage = "Previous page",
    NextPage = "Next page",
    Page = "Page {count}",
    OpensInNewTab = "opens in a new tab",
    ContextMenu = "Context menu",
    Percent = "{count}%",
}

#[derive(Clone, PartialEq)]
enum Translation {
    Text(AttrValue),
    ByCount(Callback<usize, String>),
}

/// Translations of the built-in texts, for a `WordsProvider`. What it lacks stays English.
///
/// ```
/// use bowyer::prelude::*;
///
/// let french = Words::new()
///     .set(Word::Close, "Fermer")
///     .set_counted(Word::Results, |count| format!("{count} résultat{}", if count > 1 { "s" } else { "" }));
///
/// assert_eq!(french.get(Word::Close), "Fermer");
/// assert_eq!(french.count(Word::Results, 2), "2 résultats");
/// ```
#[derive(Clone, Default, PartialEq)]
#[must_use]
pub struct Words(Option<Rc<Vec<(Word, Translation)>>>);

impl Words {
    /// No translations.
    pub fn new() -> Self {
        Self::default()
    }

    fn with(mut self, word: Word, translation: Translation) -> Self {
        Rc::make_mut(self.0.get_or_insert_default()).push((word, translation));
        self
    }

    /// Translates one text.
    pub fn set(self, word: Word, text: impl Into<AttrValue>) -> Self {
        self.with(word, Translation::Text(text.into()))
    }

    /// Translates a text that has a `{count}`, where the language has forms for different numbers.
    pub fn set_counted(self, word: Word, text: impl Fn(usize) -> String + 'static) -> Self {
        self.with(word, Translation::ByCount(text.into()))
    }

    pub(crate) fn merge(self, other: &Self) -> Self {
        other
            .entries()
            .iter()
            .cloned()
            .fold(self, |all, (word, translation)| all.with(word, translation))
    }

    fn entries(&self) -> &[(Word, Translation)] {
        self.0.as_deref().map_or(&[], Vec::as_slice)
    }

    fn translated(&self, word: Word, count: usize) -> Option<AttrValue> {
        Some(match &self.entries().iter().rfind(|(own, _)| *own == word)?.1 {
            Translation::Text(text) => text.clone(),
            Translation::ByCount(text) => text.emit(count).into(),
        })
    }

    /// A text, translated if it can be.
    #[inline(always)]
    pub fn get(&self, word: Word) -> AttrValue {
        self.translated(word, 0).unwrap_or(AttrValue::Static(word.english()))
    }

    /// A text with its `{count}` filled in.
    #[inline(always)]
    pub fn count(&self, word: Word, count: usize) -> String {
        let english = match (word, count) {
            (Word::Results, 1) => "1 result",
            (Word::FieldsNeedAttention, 1) => "1 field needs attention",
            _ => word.english(),
        };
        self.translated(word, count)
            .as_deref()
            .unwrap_or(english)
            .replace("{count}", &count.to_string())
    }

    /// A prop's own text, unless that is still the English that it has by default.
    #[inline(always)]
    pub(crate) fn or(&self, word: Word, prop: &AttrValue) -> AttrValue {
        self.translated(word, 0).filter(|_| prop == word.english()).unwrap_or_else(|| prop.clone())
    }
}

/// The translations in effect here, for a widget of your own.
#[hook]
pub fn use_words() -> Words {
    use_context().unwrap_or_default()
}
