//! A story is a component of its own, so that it can gain props for controls, and be shown as source.

mod button;
mod forms;
mod navigation;
mod structure;
mod tabs;
mod theme;

use bowyer_stories::Story;

pub(crate) fn all() -> Vec<Story> {
    [
        tabs::stories(),
        button::stories(),
        forms::stories(),
        structure::stories(),
        theme::stories(),
        navigation::stories(),
    ]
    .concat()
}
