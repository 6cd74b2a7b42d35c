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
mod searches;
mod sheets;
mod structure;
mod tables;
mod tabs;
mod theme;
mod typed;

use bowyer_stories::Story;

pub(crate) fn all() -> Vec<Story> {
    [
        playgrounds::stories(),
        tabs::stories(),
        button::stories(),
        forms::stories(),
        playgrounds::controlled(),
        typed::stories(),
        lists::stories(),
        overlays::stories(),
        sheets::stories(),
        menus::stories(),
        data::stories(),
        searches::stories(),
        tables::stories(),
        frame::stories(),
        display::stories(),
        disclosure::stories(),
        structure::stories(),
        theme::stories(),
        navigation::stories(),
    ]
    .concat()
}
