//! Components put together, and on a page that is not theirs alone.

mod forms;
mod layers;
mod page_sharing;
mod values;
