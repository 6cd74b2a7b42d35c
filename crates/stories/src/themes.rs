//! The themes in the gallery's switch.

use std::rc::Rc;

use bowyer::prelude::Theme;
use bowyer::primitives::use_stored;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(crate) enum ThemeSource {
    Fixed(Theme),
    /// A key of local storage, and what makes a theme of its text.
    Stored(&'static str, Callback<AttrValue, Theme>),
}

#[hook]
pub(crate) fn use_theme(source: Option<ThemeSource>) -> Theme {
    let key = if let Some(ThemeSource::Stored(key, _)) = source { key } else { "" };
    let text = use_stored(key);
    let theme = use_memo((source, text), |both| match both {
        (Some(ThemeSource::Fixed(theme)), _) => theme.clone(),
        (Some(ThemeSource::Stored(_, make)), Some(text)) => make.emit(text.clone()),
        _ => Theme::new(),
    });
    Rc::unwrap_or_clone(theme)
}
