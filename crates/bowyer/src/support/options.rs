//! Choices that several components offer.

use bowyer_primitives::translatable;
use yew::prelude::*;

use super::icon::{self, icon};
use super::words::{Word, Words};

/// What selects an item from the keyboard.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Activation {
    /// Moving to it.
    #[default]
    Automatic,
    /// Enter or Space. Choose this where selecting is slow, or has effects.
    Manual,
}

keywords! {
    /// How large a control is.
    pub enum Size {
        /// For dense layouts.
        Small = "small",
        /// For most uses.
        #[default]
        Medium = "medium",
        /// For emphasis, and for touch.
        Large = "large",
    }
}

keywords! {
    /// A heading's place in the page's outline.
    pub enum HeadingLevel {
        /// `<h1>`
        H1 = "h1",
        /// `<h2>`
        #[default]
        H2 = "h2",
        /// `<h3>`
        H3 = "h3",
        /// `<h4>`
        H4 = "h4",
        /// `<h5>`
        H5 = "h5",
        /// `<h6>`
        H6 = "h6",
    }
}

keywords! {
    /// What kind of news a message is.
    pub enum Tone {
        /// Worth knowing.
        #[default]
        Info = "info",
        /// It worked.
        Success = "success",
        /// It needs care.
        Warning = "warning",
        /// It failed.
        Danger = "danger",
    }
}

impl Tone {
    /// A shape and a word, so that the tone does not rest on colour.
    pub(crate) fn icon(self, label: &Option<AttrValue>, words: &Words) -> Html {
        let shape = match self {
            Self::Info => icon::INFO,
            Self::Success => icon::SUCCESS,
            Self::Warning => icon::WARNING,
            Self::Danger => icon::DANGER,
        };
        html! { <>{ icon(shape) }<span class="bw-visually-hidden">{ translatable([&self.word(label, words), ":"].concat()) }</span></> }
    }

    pub(crate) fn word(self, label: &Option<AttrValue>, words: &Words) -> AttrValue {
        label.clone().unwrap_or_else(|| match self {
            Self::Info => words.get(Word::Note),
            Self::Success => words.get(Word::Success),
            Self::Warning => words.get(Word::Warning),
            Self::Danger => words.get(Word::Error),
        })
    }
}
