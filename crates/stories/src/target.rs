//! What an address leads to, and what is wrong with it.

use crate::address::{self, Address, PLACES};
use crate::story::slug;
use crate::themes::ThemeSource;
use crate::{Gallery, Page, Story, site};

#[derive(Clone, PartialEq)]
pub(crate) enum Target {
    Story(Story),
    Docs(&'static str),
    /// The name of its file, and its title.
    Guide(&'static str, &'static str),
    Page(Page),
}

impl Target {
    pub(crate) fn parameter(&self) -> (&'static str, String) {
        match self {
            Self::Story(story) => ("story", story.id.clone()),
            Self::Docs(name) | Self::Guide(name, _) => ("docs", slug(name)),
            Self::Page(page) => ("page", slug(page.name)),
        }
    }

    pub(crate) fn address(&self) -> Address {
        let (name, value) = self.parameter();
        Address::default().with(name, Some(&value))
    }

    /// The folder of its own page, if the site has one for it.
    pub(crate) fn folder(&self) -> Option<String> {
        let (kind, slug) = self.parameter();
        (kind == "docs" && site::is_written()).then(|| format!("docs/{slug}/"))
    }

    /// From the root of the site.
    pub(crate) fn href(&self) -> String {
        self.folder().unwrap_or_else(|| self.address().href())
    }

    /// Its name in the sidebar.
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Story(story) => story.definition.name,
            Self::Docs(name) | Self::Guide(_, name) => name,
            Self::Page(page) => page.name,
        }
    }

    pub(crate) fn component(&self) -> Option<&'static str> {
        match self {
            Self::Story(story) => Some(story.definition.component),
            Self::Docs(component) => Some(component),
            _ => None,
        }
    }

    pub(crate) fn title(&self) -> String {
        match self {
            Self::Story(story) => format!("{}: {}", story.definition.component, self.name()),
            _ => self.name().into(),
        }
    }

    pub(crate) fn settings(&self) -> &'static str {
        if let Self::Story(story) = self { story.definition.settings } else { "" }
    }
}

/// An address with defaults in place of whatever is wrong in it.
#[derive(Clone, PartialEq)]
pub(crate) struct Resolved {
    /// `None` only in an empty gallery.
    pub(crate) target: Option<Target>,
    /// With the story's settings.
    pub(crate) shown: Address,
    pub(crate) theme: Option<ThemeSource>,
    pub(crate) notices: Vec<String>,
}

impl Gallery {
    /// The sidebar's headings, each with its pages. Those with no heading come first.
    pub(crate) fn groups(&self) -> Vec<(&'static str, Vec<Target>)> {
        let mut components =
            Vec::from_iter(self.stories.iter().map(|story| story.definition.component));
        components.sort_unstable();
        components.dedup();
        let pages = self
            .pages
            .iter()
            .map(|page| (page.group.unwrap_or_default(), Target::Page(page.clone())));
        // A guide that is named after a component is that component's page.
        let guides = self.guides.iter().filter(|(_, guide)| {
            components.iter().all(|component| slug(component) != slug(guide.file))
        });
        let guides = guides.map(|(group, guide)| (*group, Target::Guide(guide.file, guide.title)));
        let all = Vec::from_iter(
            guides.chain(pages).chain(
                components
                    .iter()
                    .map(|&component| (self.docs_of(component).group, Target::Docs(component))),
            ),
        );
        let headings = self
            .guides
            .iter()
            .map(|(group, _)| *group)
            .chain(self.pages.iter().filter_map(|page| page.group));
        let mut groups: Vec<(&str, Vec<Target>)> = Vec::new();
        for heading in [""]
            .into_iter()
            .chain(headings)
            .chain(self.docs.iter().map(|docs| docs.group))
            .chain(all.iter().map(|(group, _)| *group))
        {
            if groups.iter().all(|(known, _)| *known != heading) {
                groups.push((
                    heading,
                    all.iter()
                        .filter(|(group, _)| *group == heading)
                        .map(|(_, target)| target.clone())
                        .collect(),
                ));
            }
        }
        groups.retain(|(_, targets)| !targets.is_empty());
        groups
    }

    /// In the sidebar's order, with each component's stories after it.
    pub(crate) fn targets(&self) -> Vec<Target> {
        let with_stories = |target: Target| {
            let stories = target
                .component()
                .into_iter()
                .flat_map(|component| self.stories_of(component).cloned().map(Target::Story));
            [target].into_iter().chain(stories)
        };
        self.groups().into_iter().flat_map(|(_, targets)| targets).flat_map(with_stories).collect()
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

        let address = &address.or(target.as_ref().map_or("", Target::settings));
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
            address::COMPARE,
            address::FORCE,
            address::INSPECT,
        ];
        let listed = switches
            .iter()
            .filter(|switch| **switch != address::VIEWPORT || address.free_size().is_none());
        let unknown = listed.filter_map(|switch| {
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
        Resolved {
            target,
            shown: address.clone(),
            theme: theme.map(|(_, theme)| theme.clone()),
            notices,
        }
    }
}

fn refusal(story: &Story, name: &str, text: &str) -> Option<String> {
    let Some(control) = story.controls().into_iter().find(|control| control.name == name) else {
        return Some(format!("This story has no argument “{name}”."));
    };
    let expected = control.kind.refusal(text)?;
    Some(format!("The argument “{name}” must be {expected}, not “{text}”, so its default is used."))
}
