pub(crate) mod catalogue;
pub(crate) mod css;
pub(crate) mod json;
pub(crate) mod theme;

/// Our key in `$extensions`.
pub(crate) const EXTENSION: &str = "rs.bowyer";
