//! A story is a component of its own, so that it can gain props for controls, and be shown as source.

mod button;
mod data;
mod forms;
mod lists;
mod menus;
mod navigation;
mod overlays;
mod structure;
mod tabs;
mod theme;

use bowyer_stories::Story;

pub(crate) fn all() -> Vec<Story> {
    [
        tabs::stories(),
        button::stories(),
        forms::stories(),
        lists::stories(),
        overlays::stories(),
        menus::stories(),
        data::stories(),
        structure::stories(),
        theme::stories(),
        navigation::stories(),
    ]
    .concat()
}
