//! What a gallery knows of a component.

use crate::Gallery;
use crate::reference::{Docs, Guide, PartInfo};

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

    pub(crate) fn parts(&self) -> impl Iterator<Item = &'static PartInfo> {
        self.apis.iter().flat_map(|api| api.parts())
    }

    pub(crate) fn part(&self, name: &str) -> Option<&'static PartInfo> {
        self.parts().find(|part| part.name == name)
    }

    pub(crate) fn guide_in(&self, file: &str) -> Guide {
        self.guides
            .iter()
            .map(|&(_, guide)| guide)
            .find(|guide| guide.file == file)
            .unwrap_or_default()
    }

    /// The first paragraph of a component's doc comment, as HTML.
    pub(crate) fn description(&self, component: &str) -> &'static str {
        self.part(component).map_or("", |part| part.about)
    }

    pub(crate) fn docs_of(&self, component: &'static str) -> Docs {
        self.docs
            .iter()
            .find(|docs| docs.component == component)
            .cloned()
            .unwrap_or(Docs::new(component))
    }
}
