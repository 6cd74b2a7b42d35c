//! A story is a component of its own, so that it can gain props for controls, and be shown as source.

mod button;
mod navigation;
mod tabs;
mod theme;

use bowyer_stories::Story;

pub(crate) fn all() -> Vec<Story> {
    [tabs::stories(), button::stories(), theme::stories(), navigation::stories()].concat()
}
