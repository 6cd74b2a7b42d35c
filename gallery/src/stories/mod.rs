mod button;
mod data;
mod forms;
mod lists;
mod menus;
mod navigation;
mod overlays;
mod playgrounds;
mod structure;
mod tabs;
mod theme;

use bowyer_stories::Story;

pub(crate) fn all() -> Vec<Story> {
    [
        playgrounds::stories(),
        tabs::stories(),
        button::stories(),
        forms::stories(),
        playgrounds::controlled(),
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
