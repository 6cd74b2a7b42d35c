//! The themes in the gallery's switch.

use bowyer::prelude::{AsyncCallback, Theme};
use bowyer::primitives::{Task, use_stored};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(crate) enum ThemeSource {
    Fixed(Theme),
    /// A key of local storage, and what makes a theme of its text.
    Stored(&'static str, AsyncCallback<String, Theme>),
}

#[hook]
pub(crate) fn use_theme(source: Option<ThemeSource>) -> Theme {
    let key = if let Some(ThemeSource::Stored(key, _)) = source { key } else { "" };
    let (text, made) = (use_stored(key), use_state_eq(Theme::new));
    let set_made = made.setter();
    use_effect_with((source.clone(), text.clone()), |both| {
        let task = match both {
            (Some(ThemeSource::Stored(_, make)), Some(text)) => {
                let making = make.call(text.to_string());
                Some(Task::after(0, async move { set_made.set(making.await) }))
            }
            _ => None,
        };
        move || drop(task)
    });
    match (source, text) {
        (Some(ThemeSource::Fixed(theme)), _) => theme,
        (Some(ThemeSource::Stored(..)), Some(_)) => (*made).clone(),
        _ => Theme::new(),
    }
}
