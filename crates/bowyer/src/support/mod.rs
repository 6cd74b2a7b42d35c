//! What the components share. Nothing here is a component, and nothing here imports one.

#[macro_use]
pub(crate) mod lenient;
#[macro_use]
pub(crate) mod option_prop;
#[macro_use]
pub(crate) mod part;
#[macro_use]
pub(crate) mod control;
pub(crate) mod orca;
#[macro_use]
pub(crate) mod overlay;

pub(crate) mod disclosure;
pub(crate) mod host;
pub(crate) mod icon;
pub(crate) mod intl;
pub(crate) mod item;
pub(crate) mod link;
pub(crate) mod list;
pub(crate) mod options;
pub(crate) mod styles;
pub(crate) mod words;
