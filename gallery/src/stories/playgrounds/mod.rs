//! Stories whose props are controls.

mod fields;
mod looks;

pub(super) use fields::controlled;

pub(super) fn stories() -> Vec<bowyer_stories::Story> {
    [looks::stories(), fields::stories()].concat()
}
