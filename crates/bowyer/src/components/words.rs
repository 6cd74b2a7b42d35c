//! [`WordsProvider`]: translates the built-in texts once, for a whole app.

use yew::prelude::*;

pub use crate::support::words::{Word, Words, use_words};

/// The props of [`WordsProvider`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct WordsProviderProps {
    /// The translations, on top of those of the providers around it.
    pub words: Words,
    /// The app.
    #[prop_or_default]
    pub children: Html,
}

/// Translates the built-in texts of every component inside. A component's own prop still wins.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let words = Words::new().set(Word::Loading, "Wird geladen");
/// let _ = html! { <WordsProvider {words}><Spinner /></WordsProvider> };
/// ```
#[component]
pub fn WordsProvider(props: &WordsProviderProps) -> Html {
    let context = use_words().merge(&props.words);
    html! { <ContextProvider<Words> {context}>{ props.children.clone() }</ContextProvider<Words>> }
}
