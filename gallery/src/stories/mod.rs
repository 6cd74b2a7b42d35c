mod button;
mod data;
mod disclosure;
mod display;
mod forms;
mod frame;
mod lists;
mod menus;
mod navigation;
mod overlays;
mod playgrounds;
mod sheets;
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
        sheets::stories(),
        menus::stories(),
        data::stories(),
        frame::stories(),
        display::stories(),
        disclosure::stories(),
        structure::stories(),
        theme::stories(),
        navigation::stories(),
    ]
    .concat()
}
