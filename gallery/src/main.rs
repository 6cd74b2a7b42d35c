//! Bowyer's own gallery.

mod editor;
mod icons;
mod manual;
mod pages;
mod stories;
mod style;

use bowyer_stories::{Gallery, Page, api};
use pages::{colour, scales};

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

fn gallery() -> Gallery {
    Gallery::new("Bowyer", stories::all())
        .api(api!("../crates/bowyer/src"))
        .docs(manual::all())
        .page(Page::of::<pages::Welcome>("Welcome"))
        .page(Page::of::<editor::Editor>("Theme editor"))
        .page(Page::of::<colour::Colour>("Colour").group("Tokens"))
        .page(Page::of::<scales::Spacing>("Spacing").group("Tokens"))
        .page(Page::of::<scales::Type>("Type").group("Tokens"))
        .page(Page::of::<scales::Shape>("Radii and shadows").group("Tokens"))
        .page(Page::of::<scales::Motion>("Motion").group("Tokens"))
        .theme("Material-like", compiled!("material-like"))
        .theme("Bootstrap-like", compiled!("bootstrap-like"))
        .theme("Bulma-like", compiled!("bulma-like"))
        .stored_theme("Draft", editor::DRAFT_KEY, editor::draft_theme)
}

fn main() {
    gallery().start();
}

#[test]
fn every_public_component_is_on_a_docs_page() {
    assert_eq!(gallery().undocumented(), [""; 0]);
}
