use std::rc::Rc;

use bowyer::prelude::Theme;

use crate::Story;
use crate::shell::{Shell, ShellProps};

/// A titled set of stories.
#[derive(Clone, Debug)]
pub struct Gallery {
    pub(crate) title: &'static str,
    pub(crate) stories: Rc<[Story]>,
    /// Each with its name in URLs and its label.
    pub(crate) themes: Vec<(String, &'static str, Theme)>,
}

impl Gallery {
    /// A gallery that lists these stories in order, and opens at the first.
    ///
    /// # Panics
    ///
    /// If two stories have the same id.
    pub fn new(title: &'static str, stories: impl IntoIterator<Item = Story>) -> Self {
        let stories: Rc<[Story]> = stories.into_iter().collect();
        for (index, story) in stories.iter().enumerate() {
            assert!(
                stories[..index].iter().all(|other| other.id != story.id),
                "two stories have the id `{}`",
                story.id
            );
        }
        Self { title, stories, themes: Vec::new() }
    }

    /// Adds a theme to the switch. In URLs, its name is its label in lower case with hyphens.
    #[must_use]
    pub fn theme(mut self, label: &'static str, theme: Theme) -> Self {
        self.themes.push((crate::story::slug(label), label, theme));
        self
    }

    /// Shows it in the page's body.
    pub fn start(self) {
        yew::Renderer::<Shell>::with_props(ShellProps { gallery: self }).render();
    }

    /// The text of `stories.json`: an array with each story's `id`, `component`, `name` and `about`.
    pub fn index_json(&self) -> String {
        let entry = |story: &Story| serde_json::json!({ "id": story.id, "component": story.component, "name": story.name, "about": story.about });
        format!("{:#}\n", self.stories.iter().map(entry).collect::<serde_json::Value>())
    }

    /// The story with this id, or without one the first.
    pub(crate) fn find(&self, id: Option<&str>) -> Option<&Story> {
        self.stories.iter().find(|story| id.is_none_or(|id| story.id == id))
    }
}

impl PartialEq for Gallery {
    fn eq(&self, other: &Self) -> bool {
        self.title == other.title
            && self.themes == other.themes
            && Rc::ptr_eq(&self.stories, &other.stories)
    }
}
