//! What a user does with each component, and what they should then see and hear.

pub(crate) mod forms;
pub(crate) mod frame;
pub(crate) mod layers;
pub(crate) mod lists;
pub(crate) mod tabs;
