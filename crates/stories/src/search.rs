//! What the search looks through. `script/search.js` ranks it.

use std::collections::HashSet;

use serde_json::{Value, json};

use crate::Gallery;
use crate::reference::Guide;
use crate::target::Target;
use crate::widgets::uncompiled;

#[derive(Default)]
struct Index(Vec<Value>);

impl Index {
    /// `within` is the page or the part that it belongs to.
    fn add(&mut self, kind: &str, [title, within, href]: [&str; 3], [keywords, text]: [&str; 2]) {
        self.0.push(json!([kind, title, within, href, keywords, text]));
    }

    fn add_sections(&mut self, guide: &Guide, page: &Target, is_wanted: impl Fn(&str) -> bool) {
        for section in guide.content.sections.iter().skip(1).filter(|section| is_wanted(section.id))
        {
            self.add(
                "Section",
                [section.title, page.name(), &format!("{}#{}", page.href(), section.id)],
                ["", section.text],
            );
        }
    }
}

fn opening(guide: &Guide) -> &'static str {
    guide.content.sections.first().map_or("", |section| section.text)
}

impl Gallery {
    pub(crate) fn search_index(&self) -> String {
        let (mut index, mut named) = (Index::default(), HashSet::new());
        for target in self.targets() {
            let (name, href) = (target.name(), target.href());
            match &target {
                Target::Story(story) => {
                    index.add(
                        "Story",
                        [name, story.definition.component, &href],
                        [&story.definition.tags.join(","), story.definition.about],
                    );
                }
                Target::Page(page) => {
                    index.add("Page", [name, page.group.unwrap_or_default(), &href], ["", ""]);
                    page.keywords
                        .iter()
                        .for_each(|word| index.add("Name", [word, name, &href], ["", ""]));
                }
                Target::Guide(file, _) => {
                    let guide = self.guide_in(file);
                    index.add("Guide", [name, "", &href], ["", opening(&guide)]);
                    index.add_sections(&guide, &target, |id| {
                        self.place_of(file, id).is_some_and(|(place, _)| place == target)
                    });
                }
                Target::Docs(component) => self.index_component(&mut index, component, &mut named),
            }
        }
        for &(hook, about) in self.apis.iter().flat_map(|api| api.hooks()) {
            let mentions = |entry: &&Value| {
                entry[0] != "Story" && entry[5].as_str().is_some_and(|text| text.contains(hook))
            };
            if let Some([title, href]) = index.0.iter().find(mentions).map(|entry| {
                [1, 3].map(|field| entry[field].as_str().unwrap_or_default().to_owned())
            }) {
                index.add("Hook", [hook, &title, &href], ["", about]);
            }
        }
        Value::from(index.0).to_string()
    }

    /// Parts and tokens that several components share are listed once. `named` has those so far.
    fn index_component(
        &self,
        index: &mut Index,
        component: &'static str,
        named: &mut HashSet<&'static str>,
    ) {
        let (docs, target) = (self.docs_of(component), Target::Docs(component));
        let own = Vec::from_iter(docs.guides.iter().filter(|guide| {
            !guide.anchor.is_empty()
                || self.place_of(guide.file, "").is_some_and(|(place, _)| place == target)
        }));
        let text = own.iter().fold(uncompiled(self.description(component)), |text, guide| {
            text + " " + opening(guide)
        });
        let (href, mut is_new) = (target.href(), |name: &'static str| named.insert(name));
        index.add("Component", [component, docs.group, &href], [docs.keywords, &text]);
        own.iter().for_each(|guide| index.add_sections(guide, &target, |_| true));
        for part in docs.outline().into_iter().filter_map(|(_, name)| self.part(name)) {
            let has_own_page = self.stories_of(part.name).next().is_some();
            if (part.name == component || !has_own_page) && is_new(part.name) {
                if !has_own_page {
                    index.add(
                        "Part",
                        [part.name, component, &format!("{href}#{}", part.name)],
                        ["", &uncompiled(part.about)],
                    );
                }
                let is_first_to_have_them = is_new(part.props_name);
                for prop in part.props.iter().filter(|prop| {
                    is_first_to_have_them
                        && !["class", "id", "node_ref", "attrs", "children"].contains(&prop.name)
                }) {
                    index.add(
                        "Prop",
                        [prop.name, part.name, &format!("{href}#{}.{}", part.name, prop.name)],
                        ["", &uncompiled(prop.about)],
                    );
                }
            }
        }
        for token in docs.tokens().into_iter().filter(|token| is_new(token.path)) {
            index.add(
                "Token",
                [token.path, component, &format!("{href}#{}", token.path)],
                [token.variable, token.description],
            );
        }
    }
}
