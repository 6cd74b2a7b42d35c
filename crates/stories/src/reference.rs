//! What a component's docs page is made from.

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
pub struct Api(pub(crate) &'static [PartInfo]);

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
    pub(crate) prose: &'static str,
    pub(crate) keyboard: &'static str,
    pub(crate) styling: &'static str,
    pub(crate) tokens: &'static [&'static str],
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
    pub(crate) component: &'static str,
    pub(crate) anatomy: &'static str,
    pub(crate) guides: Vec<Guide>,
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
