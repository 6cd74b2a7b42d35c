//! Starting a gallery: in a browser, and on the machine that builds it.

use std::rc::Rc;

use bowyer::primitives::dom;

use crate::address::Address;
use crate::canvas::{self, Canvas};
use crate::gallery::{Gallery, RootProps};
use crate::shell::Shell;
use crate::{channel, site};

impl Gallery {
    /// In a browser, shows the gallery in the page's body.
    ///
    /// On the build machine, as a Trunk hook, it writes the docs pages, `stories.json` and `llms.txt` into the site,
    /// and copies there the `axe.min.js` that `BOWYER_AXE` names. It exits with a message if it cannot.
    pub fn start(self) {
        let gallery = Rc::new(self);
        #[cfg(not(target_arch = "wasm32"))]
        if let Err(error) = site::write::write_site(&gallery) {
            eprintln!("error: {error}");
            std::process::exit(1);
        }
        if cfg!(target_arch = "wasm32") {
            show(gallery);
        }
    }
}

/// Gives a page that no hook has written what the hook would have linked.
fn supply(gallery: &Gallery) {
    let index = format!("bws.index = {};", gallery.search_index());
    for (tag, text) in [("style", site::STYLES), ("script", site::SCRIPT), ("script", &index)] {
        if let Some(element) = dom::create(tag, &[]) {
            element.set_text_content(Some(text));
            let _ = gloo::utils::head().append_child(&element);
        }
    }
}

fn show(gallery: Rc<Gallery>) {
    let page = gloo::utils::document_element();
    if !cfg!(feature = "static-docs") && !site::is_written() {
        supply(&gallery);
    }
    dom::set_attribute(&page, "data-bws-started", Some(""));
    dom::find_all(&page, "[data-bws-until-started]").for_each(|sheet| sheet.remove());
    if dom::find_all(&page, "[data-story]").next().is_some() {
        yew::set_custom_panic_hook(Box::new(canvas::show_panic));
        site::start_examples(gallery);
    } else if channel::frame().is_some() || Address::current().is_canvas() {
        yew::set_custom_panic_hook(Box::new(canvas::show_panic));
        yew::Renderer::<Canvas>::with_props(RootProps { gallery }).render();
    } else {
        yew::Renderer::<Shell>::with_props(RootProps { gallery }).render();
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_styles_name_only_tokens_that_exist() {
        for (at, _) in crate::site::STYLES.match_indices("--bw-") {
            let name = crate::site::STYLES[at..].split([')', ',', ':']).next().unwrap();
            assert!(bowyer::tokens::TokenInfo::find(name).is_some(), "{name}");
        }
    }
}
