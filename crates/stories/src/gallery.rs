use std::rc::Rc;

use bowyer::prelude::{AsyncCallback, Theme};
use yew::prelude::*;

use crate::reference::{Api, Docs, Guide};
use crate::themes::ThemeSource;
use crate::{Page, Story};

/// A titled set of stories. The [crate's docs](crate) have an example.
#[must_use]
pub struct Gallery {
    pub(crate) title: &'static str,
    pub(crate) stories: Vec<Story>,
    pub(crate) pages: Vec<Page>,
    pub(crate) docs: Vec<Docs>,
    /// Each with its heading in the sidebar.
    pub(crate) guides: Vec<(&'static str, Guide)>,
    /// What a screen reader said, as the test runner recorded it.
    pub(crate) speech: &'static str,
    pub(crate) apis: Vec<Api>,
    pub(crate) themes: Vec<(&'static str, ThemeSource)>,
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
        let (pages, docs, guides, speech, apis, themes) = Default::default();
        Self {
            title,
            stories,
            pages,
            docs,
            guides,
            speech,
            apis,
            themes,
            wrap: Callback::from(|story| story),
        }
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

    /// Adds pages of Markdown, under a heading in the sidebar. Each is at `docs/NAME/`, by the name of its file.
    pub fn guides(mut self, group: &'static str, guides: impl IntoIterator<Item = Guide>) -> Self {
        self.guides.extend(guides.into_iter().map(|guide| (group, guide)));
        self
    }

    /// Shows on each component's page what a screen reader said, from the file that `bowyer-test --speech` wrote.
    #[inline]
    pub fn speech(self, json: &'static str) -> Self {
        Self {
            speech: if cfg!(all(feature = "static-docs", target_arch = "wasm32")) {
                ""
            } else {
                json
            },
            ..self
        }
    }

    /// Adds a page of your own. The gallery opens at the first.
    pub fn page(mut self, page: Page) -> Self {
        self.pages.push(page);
        self
    }

    /// Adds a theme to the switch. In URLs, its name is its label in lower case with hyphens.
    pub fn theme(mut self, label: &'static str, theme: Theme) -> Self {
        self.themes.push((label, ThemeSource::Fixed(theme)));
        self
    }

    /// Adds a theme that is made from the text under a key of local storage, and follows its changes.
    pub fn stored_theme(
        mut self,
        label: &'static str,
        key: &'static str,
        make: impl AsyncFn(String) -> Theme + 'static,
    ) -> Self {
        self.themes.push((label, ThemeSource::Stored(key, AsyncCallback::new(make))));
        self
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
