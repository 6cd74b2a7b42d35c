use std::path::Path;
use std::rc::Rc;

use bowyer::prelude::Theme;
use yew::prelude::*;

use crate::address::Address;
use crate::canvas::{self, Canvas};
use crate::shell::Shell;
use crate::{Api, Docs, Page, Story, channel};

const STYLES: &str = concat!(include_str!("styles/content.css"), include_str!("styles/shell.css"));

/// A titled set of stories. The [crate's docs](crate) have an example.
#[must_use]
pub struct Gallery {
    pub(crate) title: &'static str,
    pub(crate) stories: Vec<Story>,
    pub(crate) pages: Vec<Page>,
    pub(crate) docs: Vec<Docs>,
    pub(crate) apis: Vec<Api>,
    pub(crate) themes: Vec<(&'static str, Theme)>,
    pub(crate) wrap: Callback<Html, Html>,
}

/// The props of both roots.
#[derive(PartialEq, Properties)]
pub(crate) struct RootProps {
    pub(crate) gallery: Rc<Gallery>,
}

impl Gallery {
    /// A gallery that lists components by name, and each one's stories in this order.
    ///
    /// # Panics
    ///
    /// If two stories have the same id.
    pub fn new(title: &'static str, stories: impl IntoIterator<Item = Story>) -> Self {
        let stories = Vec::from_iter(stories);
        for (index, story) in stories.iter().enumerate() {
            assert!(!stories[..index].contains(story), "two stories have the id `{}`", story.id);
        }
        let (pages, docs, apis, themes) = Default::default();
        Self { title, stories, pages, docs, apis, themes, wrap: Callback::from(|story| story) }
    }

    /// Puts your providers around every story, inside any that were added before.
    pub fn wrap(self, wrap: impl Fn(Html) -> Html + 'static) -> Self {
        Self { wrap: self.wrap.reform(wrap), ..self }
    }

    /// Adds props tables to the docs pages.
    pub fn api(mut self, api: Api) -> Self {
        self.apis.push(api);
        self
    }

    /// Adds anatomy and prose to the docs pages.
    pub fn docs(mut self, docs: impl IntoIterator<Item = Docs>) -> Self {
        self.docs.extend(docs);
        self
    }

    /// Adds a page of your own. The gallery opens at the first.
    pub fn page(mut self, page: Page) -> Self {
        self.pages.push(page);
        self
    }

    /// Adds a theme to the switch. In URLs, its name is its label in lower case with hyphens.
    pub fn theme(mut self, label: &'static str, theme: Theme) -> Self {
        self.themes.push((label, theme));
        self
    }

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

    pub(crate) fn stories_of<'a>(&'a self, component: &'a str) -> impl Iterator<Item = &'a Story> {
        self.stories.iter().filter(move |story| story.definition.component == component)
    }
}

impl PartialEq for Gallery {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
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
