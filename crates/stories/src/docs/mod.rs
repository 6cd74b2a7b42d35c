//! What a component's docs page is made from.

mod examples;
mod page;
mod tables;

pub(crate) use page::DocsPage;

use crate::Gallery;

#[doc(hidden)]
#[derive(Debug)]
pub struct PropInfo {
    pub name: &'static str,
    pub kind: &'static str,
    /// `None` if it is required.
    pub default: Option<&'static str>,
    pub about: &'static str,
}

#[doc(hidden)]
#[derive(Debug)]
pub struct PartInfo {
    pub name: &'static str,
    pub about: &'static str,
    pub props_name: &'static str,
    pub props: &'static [PropInfo],
}

/// Components and their props, as [`api!`](crate::api) read them from the code.
#[derive(Clone, Copy, Debug)]
pub struct Api(&'static [PartInfo]);

#[doc(hidden)]
pub fn api(parts: &'static [PartInfo]) -> Api {
    Api(parts)
}

/// Markdown, as [`guide!`](crate::guide) read it.
///
/// A table whose first column is "Key" goes under Keyboard, and one whose first is "Class" under
/// Styling, as does all beneath a heading of either name. There, `` `button.*` `` lists those of Bowyer's tokens.
#[derive(Clone, Copy, Debug, Default)]
pub struct Guide {
    prose: &'static str,
    keyboard: &'static str,
    styling: &'static str,
    tokens: &'static [&'static str],
}

#[doc(hidden)]
pub fn guide(
    prose: &'static str,
    keyboard: &'static str,
    styling: &'static str,
    tokens: &'static [&'static str],
) -> Guide {
    Guide { prose, keyboard, styling, tokens }
}

/// What a component's docs page has beside its stories and its own props.
///
/// ```
/// use bowyer_stories::Docs;
///
/// let docs = Docs::new("Menu").anatomy("Menu(MenuTrigger MenuContent(MenuItem))");
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Docs {
    component: &'static str,
    anatomy: &'static str,
    guides: Vec<Guide>,
}

impl Docs {
    /// For the component of this name.
    pub fn new(component: &'static str) -> Self {
        Self { component, anatomy: component, guides: Vec::new() }
    }

    /// Its parts, each followed by those inside it in brackets. Each gets a props table.
    pub fn anatomy(self, anatomy: &'static str) -> Self {
        Self { anatomy, ..self }
    }

    /// Adds prose, keys and styling.
    pub fn guide(mut self, guide: Guide) -> Self {
        self.guides.push(guide);
        self
    }

    /// Each part's depth and name.
    fn outline(&self) -> Vec<(usize, &'static str)> {
        let (mut outline, mut depth) = (Vec::new(), 0_usize);
        for piece in self.anatomy.split_inclusive(|letter: char| !is_in_name(letter)) {
            let name = piece.trim_end_matches(|letter| !is_in_name(letter));
            outline.extend((!name.is_empty()).then_some((depth, name)));
            depth = (depth + usize::from(piece.ends_with('(')))
                .saturating_sub(piece.ends_with(')').into());
        }
        outline
    }
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

impl Gallery {
    /// The components of the [`api`](Self::api) that no docs page shows, and the parts of an anatomy that
    /// are not among them. Assert in a test that there are none.
    pub fn undocumented(&self) -> Vec<&'static str> {
        let outlines = self
            .stories
            .iter()
            .flat_map(|story| self.docs_of(story.definition.component).outline());
        let shown = Vec::from_iter(outlines.map(|(_, name)| name));
        let unshown = self.parts().map(|part| part.name).filter(|name| !shown.contains(name));
        let listed =
            self.docs.iter().filter(|docs| docs.anatomy != docs.component).flat_map(Docs::outline);
        unshown
            .chain(listed.map(|(_, name)| name).filter(|name| self.part(name).is_none()))
            .collect()
    }

    fn parts(&self) -> impl Iterator<Item = &'static PartInfo> {
        self.apis.iter().flat_map(|api| api.0)
    }

    fn part(&self, name: &str) -> Option<&'static PartInfo> {
        self.parts().find(|part| part.name == name)
    }

    /// The first paragraph of a component's doc comment, as HTML.
    pub(crate) fn description(&self, component: &str) -> &'static str {
        self.part(component).map_or("", |part| part.about)
    }

    fn docs_of(&self, component: &'static str) -> Docs {
        self.docs
            .iter()
            .find(|docs| docs.component == component)
            .cloned()
            .unwrap_or(Docs::new(component))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn brackets_nest_an_anatomy() {
        assert_eq!(
            super::Docs::new("A").anatomy("A(B(C) D)) E").outline(),
            [(0, "A"), (1, "B"), (2, "C"), (1, "D"), (0, "E")]
        );
    }
}
