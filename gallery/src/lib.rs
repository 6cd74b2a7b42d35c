//! Bowyer's own stories.

mod icons;
mod stories;
mod style;

/// A theme that the build script compiled.
macro_rules! compiled {
    ($name:literal) => {{
        #[expect(unreachable_pub)]
        mod generated {
            include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));
        }
        generated::theme()
    }};
}

/// The gallery.
pub fn gallery() -> bowyer_stories::Gallery {
    bowyer_stories::Gallery::new("Bowyer", stories::all())
        .theme("Material-like", compiled!("material-like"))
        .theme("Bootstrap-like", compiled!("bootstrap-like"))
        .theme("Bulma-like", compiled!("bulma-like"))
}
