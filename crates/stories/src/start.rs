//! Starting a gallery: in a browser, and on the machine that builds it.

use std::path::Path;
use std::rc::Rc;

use crate::address::Address;
use crate::canvas::{self, Canvas};
use crate::channel;
use crate::gallery::{Gallery, RootProps};
use crate::shell::Shell;
use crate::story::Story;

const STYLES: &str = concat!(include_str!("styles/content.css"), include_str!("styles/shell.css"));

impl Gallery {
    /// In a browser, shows the gallery in the page's body.
    ///
    /// On the build machine, as a Trunk hook, it writes `stories.json` into the site, and copies
    /// there the `axe.min.js` that `BOWYER_AXE` names. It exits with a message if it cannot.
    pub fn start(self) {
        if !cfg!(target_arch = "wasm32") {
            return self.write_files().unwrap_or_else(|error| {
                eprintln!("error: {error}");
                std::process::exit(1);
            });
        }
        if let Ok(sheet) = gloo::utils::document().create_element("style") {
            sheet.set_text_content(Some(STYLES));
            let _ = gloo::utils::head().append_child(&sheet);
        }
        let props = RootProps { gallery: Rc::new(self) };
        if channel::frame().is_some() || Address::current().is_canvas() {
            yew::set_custom_panic_hook(Box::new(canvas::show_panic));
            yew::Renderer::<Canvas>::with_props(props).render();
        } else {
            yew::Renderer::<Shell>::with_props(props).render();
        }
    }

    fn write_files(&self) -> Result<(), String> {
        let site = std::env::var_os("TRUNK_STAGING_DIR")
            .ok_or("a gallery runs in a browser: serve it with Trunk")?;
        let entry = |Story { id, definition }: &Story| serde_json::json!({ "id": id, "component": definition.component, "name": definition.name, "about": definition.about });
        let index =
            format!("{:#}\n", self.stories.iter().map(entry).collect::<serde_json::Value>());
        std::fs::write(Path::new(&site).join("stories.json"), index)
            .map_err(|error| format!("cannot write stories.json: {error}"))?;
        let Some(axe) = std::env::var_os("BOWYER_AXE") else { return Ok(()) };
        std::fs::copy(&axe, Path::new(&site).join("axe.min.js"))
            .map(drop)
            .map_err(|error| format!("cannot copy {}: {error}", axe.display()))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_styles_name_only_tokens_that_exist() {
        for (at, _) in super::STYLES.match_indices("--bw-") {
            let name = super::STYLES[at..].split([')', ',', ':']).next().unwrap();
            assert!(bowyer::tokens::TokenInfo::find(name).is_some(), "{name}");
        }
    }
}
