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
    /// Said as a dialog opens, where the screen reader would be silent.
    DialogOpened = "{name}, dialog.",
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
    TabClosed = "{name} closed",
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
    SelectAll = "Select all",
    SelectRow = "Select {name}",
    Selected = "{count} selected",
    Details = "Details",
    DetailsOf = "Details of {name}",
    ResizeHint = "On a header, Shift and the left or right arrow change the column's width.",
    ColumnWidth = "{name} is {count} pixels wide",
    RowsShown = "{first}–{last} of {count}",
    MoreTags = "{count} more",
    Removed = "{name} removed",
    Commands = "Commands",
    Search = "Search",
    /// While a field's async validator runs.
    Checking = "Checking",
    Required = "Fill in this field.",
    InvalidValue = "Enter a valid value.",
    NotANumber = "Enter a number, such as {example}.",
    NotWhole = "Enter a whole number.",
    AtLeast = "Enter {limit} or more.",
    AtMost = "Enter {limit} or less.",
    Increase = "Increase",
    Decrease = "Decrease",
    Minimum = "Minimum",
    Maximum = "Maximum",
    ChooseDate = "Choose a date",
    ChooseDates = "Choose dates",
    ChooseOtherEnd = "Now choose the other end.",
    PreviousMonth = "Previous month",
    NextMonth = "Next month",
    PreviousYear = "Previous year",
    NextYear = "Next year",
    /// The letters for the year, the month and the day in an empty date field, in this order.
    DateLetters = "yyyy mm dd",
    NotADate = "Write it like {example}.",
    ShortYear = "Write the year with four digits.",
    NoSuchDate = "There is no such date. Write it like {example}.",
    NotBefore = "Choose {limit} or later.",
    NotAfter = "Choose {limit} or earlier.",
    Unavailable = "{date} is not available.",
    EndBeforeStart = "The end is before the start.",
    ChooseFile = "Choose a file, or drop it here",
    ChooseFiles = "Choose files, or drop them here",
    FilesChosen = "Files chosen: {count}",
    WrongFileType = "{name} is not of an accepted type: {types}.",
    FileTooLarge = "{name} is {size}, and the limit is {limit}.",
    OneFileOnly = "{name} was left out, because only one file can be chosen.",
    IsFolder = "{name} is a folder. Choose the files in it.",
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
pub struct Words(Option<Rc<Vec<(Word, Translation)>>>, Option<AttrValue>);

impl Words {
    /// No translations.
    pub fn new() -> Self {
        Self::default()
    }

    fn with(mut self, word: Word, translation: Translation) -> Self {
        Rc::make_mut(self.0.get_or_insert_default()).push((word, translation));
        self
    }

    /// The locale of numbers and dates, such as `de-CH`. Left out, it is the browser's.
    pub fn locale(self, locale: impl Into<AttrValue>) -> Self {
        Self(self.0, Some(locale.into()))
    }

    pub(crate) fn locale_or(&self, prop: &Option<AttrValue>) -> Option<AttrValue> {
        prop.clone().or(self.1.clone())
    }

    /// Translates one text.
    pub fn set(self, word: Word, text: impl Into<AttrValue>) -> Self {
        self.with(word, Translation::Text(text.into()))
    }

    /// Translates a text that has a `{count}`, where the language has forms for different numbers.
    pub fn set_counted(self, word: Word, text: impl Fn(usize) -> String + 'static) -> Self {
        self.with(word, Translation::ByCount(text.into()))
    }

    pub(crate) fn merge(mut self, other: &Self) -> Self {
        self.1 = self.locale_or(&other.1);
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

    /// A text with each name in braces filled in. Braces in the values stay as they are.
    #[inline(always)]
    pub fn fill(&self, word: Word, values: &[(&str, &str)]) -> String {
        fill(&self.get(word), values)
    }

    /// A prop's own text, unless that is still the English that it has by default.
    #[inline(always)]
    pub(crate) fn or(&self, word: Word, prop: &AttrValue) -> AttrValue {
        self.translated(word, 0).filter(|_| prop == word.english()).unwrap_or_else(|| prop.clone())
    }
}

pub(crate) fn fill(text: &str, values: &[(&str, &str)]) -> String {
    let mut pieces = text.split('{');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |done, piece| {
        let named = piece
            .split_once('}')
            .and_then(|(name, rest)| Some((values.iter().find(|(own, _)| *own == name)?.1, rest)));
        let (value, rest) = named.unwrap_or(("{", piece));
        done + value + rest
    })
}

/// The translations in effect here, for a widget of your own.
#[hook]
pub fn use_words() -> Words {
    use_context().unwrap_or_default()
}
