//! Bowyer's own gallery.

mod editor;
mod icons;
mod pages;
mod plays;
mod stories;
mod style;

use bowyer::tokens::{CATALOGUE, Tier};
use bowyer_stories::{Gallery, Page};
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

/// A page of tokens, on which the search finds those of some groups.
fn tokens(page: Page, groups: &[&str]) -> Page {
    let shown = CATALOGUE.iter().filter(|token| {
        token.tier != Tier::Component && groups.iter().any(|group| token.path.starts_with(group))
    });
    page.group("Tokens").keywords(shown.map(|token| token.path))
}

fn gallery() -> Gallery {
    manual::add_to(Gallery::new("Bowyer", stories::all()))
        .page(Page::of::<pages::Welcome>("Welcome"))
        .page(Page::of::<editor::Editor>("Theme editor"))
        .page(tokens(Page::of::<colour::Colour>("Colour"), &["color."]))
        .page(tokens(Page::of::<scales::Spacing>("Spacing"), &["space.", "control.height."]))
        .page(tokens(Page::of::<scales::Type>("Type"), &["font."]))
        .page(tokens(
            Page::of::<scales::Shape>("Radii and shadows"),
            &["radius.", "shadow.", "border-width."],
        ))
        .page(tokens(Page::of::<scales::Motion>("Motion"), &["duration.", "easing."]))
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
