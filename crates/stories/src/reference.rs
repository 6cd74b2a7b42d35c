//! What a component's docs page is made from.

use bowyer::tokens::{CATALOGUE, TokenInfo};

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
pub struct Api((&'static [PartInfo], Hooks));

/// Each name with its summary.
type Hooks = &'static [(&'static str, &'static str)];

impl Api {
    #[doc(hidden)]
    pub fn parts(&self) -> &'static [PartInfo] {
        self.0.0
    }

    pub(crate) fn hooks(&self) -> Hooks {
        self.0.1
    }
}

#[doc(hidden)]
pub fn api(parts: &'static [PartInfo], hooks: Hooks) -> Api {
    Api((parts, hooks))
}

#[doc(hidden)]
#[derive(Debug)]
pub struct Section {
    pub id: &'static str,
    pub title: &'static str,
    pub text: &'static str,
}

#[doc(hidden)]
#[derive(Debug)]
pub struct Content {
    pub prose: &'static str,
    pub keyboard: &'static str,
    pub styling: &'static str,
    pub tokens: &'static [&'static str],
    pub html: &'static str,
    pub markdown: &'static str,
    pub sections: &'static [Section],
}

impl Content {
    const NONE: Self = Self {
        prose: "",
        keyboard: "",
        styling: "",
        tokens: &[],
        html: "",
        markdown: "",
        sections: &[],
    };

    pub const fn if_needed(self) -> Self {
        if cfg!(all(feature = "static-docs", target_arch = "wasm32")) { Self::NONE } else { self }
    }
}

/// Markdown, as [`guide!`](crate::guide) read it. It can be a page of its own, or part of a component's.
///
/// On a component's page, a table whose first column is "Key" goes under Keyboard, and one whose first is "Class" under
/// Styling, as does all beneath a heading of either name. There, `` `button.*` `` lists those of Bowyer's tokens.
#[derive(Clone, Copy, Debug)]
pub struct Guide {
    /// The name of its file, without the ending.
    pub(crate) file: &'static str,
    /// That of its heading, unless it is the whole file.
    pub(crate) anchor: &'static str,
    pub(crate) title: &'static str,
    pub(crate) content: &'static Content,
}

impl Default for Guide {
    fn default() -> Self {
        guide("", "", "", &Content::NONE)
    }
}

#[doc(hidden)]
pub fn guide(
    file: &'static str,
    anchor: &'static str,
    title: &'static str,
    content: &'static Content,
) -> Guide {
    Guide { file, anchor, title, content }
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
    pub(crate) component: &'static str,
    pub(crate) anatomy: &'static str,
    pub(crate) guides: Vec<Guide>,
    pub(crate) group: &'static str,
    pub(crate) keywords: &'static str,
}

impl Docs {
    /// For the component of this name.
    pub fn new(component: &'static str) -> Self {
        Self {
            component,
            anatomy: component,
            guides: Vec::new(),
            group: "Components",
            keywords: "",
        }
    }

    /// Its parts, each followed by those inside it in brackets. Each gets a props table.
    pub fn anatomy(self, anatomy: &'static str) -> Self {
        Self { anatomy, ..self }
    }

    /// Lists it in the sidebar under this heading. Headings come in the order in which they are first used.
    pub fn group(self, group: &'static str) -> Self {
        Self { group, ..self }
    }

    /// Other names that people may search for, with commas between.
    pub fn keywords(self, keywords: &'static str) -> Self {
        Self { keywords, ..self }
    }

    /// Adds prose, keys and styling.
    pub fn guide(mut self, guide: Guide) -> Self {
        self.guides.push(guide);
        self
    }

    pub(crate) fn tokens(&self) -> Vec<&'static TokenInfo> {
        let groups = || self.guides.iter().flat_map(|guide| guide.content.tokens);
        CATALOGUE
            .iter()
            .filter(|token| groups().any(|group| token.path.starts_with(group)))
            .collect()
    }

    /// Each part's depth and name.
    pub(crate) fn outline(&self) -> Vec<(usize, &'static str)> {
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
