//! What an address leads to, and what is wrong with it.

use crate::address::{self, Address, PLACES};
use crate::story::slug;
use crate::themes::ThemeSource;
use crate::{Gallery, Page, Story};

#[derive(Clone, PartialEq)]
pub(crate) enum Target {
    Story(Story),
    Docs(&'static str),
    Page(Page),
}

impl Target {
    fn parameter(&self) -> (&'static str, String) {
        match self {
            Self::Story(story) => ("story", story.id.clone()),
            Self::Docs(component) => ("docs", slug(component)),
            Self::Page(page) => ("page", slug(page.name)),
        }
    }

    pub(crate) fn address(&self) -> Address {
        let (name, value) = self.parameter();
        Address::default().with(name, Some(&value))
    }

    /// The branch of the sidebar that it is in, and its name there.
    pub(crate) fn listing(&self) -> (Option<&'static str>, &'static str) {
        match self {
            Self::Story(story) => (Some(story.definition.component), story.definition.name),
            Self::Docs(component) => (Some(component), "Docs"),
            Self::Page(page) => (page.group, page.name),
        }
    }

    pub(crate) fn title(&self) -> String {
        match self {
            Self::Story(story) => {
                format!("{}: {}", story.definition.component, story.definition.name)
            }
            Self::Docs(component) => (*component).into(),
            Self::Page(page) => page.name.into(),
        }
    }
}

/// An address with defaults in place of whatever is wrong in it.
#[derive(Clone, PartialEq)]
pub(crate) struct Resolved {
    /// `None` only in an empty gallery.
    pub(crate) target: Option<Target>,
    pub(crate) theme: Option<ThemeSource>,
    pub(crate) notices: Vec<String>,
}

impl Gallery {
    /// In the sidebar's order: the pages, then each component's docs and stories.
    pub(crate) fn targets(&self) -> Vec<Target> {
        let mut components =
            Vec::from_iter(self.stories.iter().map(|story| story.definition.component));
        components.sort_unstable();
        components.dedup();
        let of_component = |component: &'static str| {
            [Target::Docs(component)]
                .into_iter()
                .chain(self.stories_of(component).cloned().map(Target::Story))
        };
        self.pages
            .iter()
            .cloned()
            .map(Target::Page)
            .chain(components.into_iter().flat_map(of_component))
            .collect()
    }

    pub(crate) fn resolve(&self, address: &Address) -> Resolved {
        let mut notices = Vec::new();
        let asked = PLACES.into_iter().find_map(|name| Some((name, address.get(name)?.to_owned())));
        let found = self.targets().into_iter().find(|target| Some(target.parameter()) == asked);
        if let (Some((kind, name)), None) = (&asked, &found) {
            let kind = if *kind == "docs" { "component" } else { kind };
            notices.push(format!("There is no {kind} “{name}”."));
        }
        if let Some(Target::Story(story)) = &found {
            notices.extend(address.args().filter_map(|(name, text)| refusal(story, name, text)));
        }
        let first_page =
            self.pages.first().cloned().map(Target::Page).filter(|_| !address.is_canvas());
        let target = found.or(first_page).or(self.stories.first().cloned().map(Target::Story));

        let theme =
            self.themes.iter().find(|(label, _)| address.get("theme") == Some(&slug(label)));
        let unknown_theme = address
            .get("theme")
            .filter(|&name| theme.is_none() && name != "default")
            .map(|name| ("theme", name));
        let switches = [
            address::MODE,
            address::DIRECTION,
            address::BACKGROUND,
            address::VIEWPORT,
            address::PANEL,
        ];
        let unknown = switches.iter().filter_map(|switch| {
            Some((
                switch.name,
                address.get(switch.name).filter(|&given| given != address.chosen(switch))?,
            ))
        });
        notices.extend(
            unknown_theme.into_iter().chain(unknown).map(|(kind, name)| {
                format!("There is no {kind} “{name}”, so the default is used.")
            }),
        );
        Resolved { target, theme: theme.map(|(_, theme)| theme.clone()), notices }
    }
}

fn refusal(story: &Story, name: &str, text: &str) -> Option<String> {
    let Some(control) = story.controls().into_iter().find(|control| control.name == name) else {
        return Some(format!("This story has no argument “{name}”."));
    };
    let expected = control.kind.refusal(text)?;
    Some(format!("The argument “{name}” must be {expected}, not “{text}”, so its default is used."))
}
