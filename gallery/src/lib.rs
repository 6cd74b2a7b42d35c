//! Bowyer's own stories.

mod icons;
mod stories;
mod style;

/// The gallery.
pub fn gallery() -> bowyer_stories::Gallery {
    bowyer_stories::Gallery::new("Bowyer", stories::all())
}
