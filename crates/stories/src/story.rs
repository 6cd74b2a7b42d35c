use yew::prelude::*;
use yew::virtual_dom::VChild;

/// One example of a component.
#[derive(Clone, Debug)]
#[must_use]
pub struct Story {
    pub(crate) id: String,
    pub(crate) component: &'static str,
    pub(crate) name: &'static str,
    pub(crate) about: &'static str,
    pub(crate) view: fn() -> Html,
}

impl Story {
    /// A story that shows `C` with its default props. `component` is the Rust name of what it is about.
    pub fn of<C>(component: &'static str, name: &'static str) -> Self
    where
        C: BaseComponent<Properties: Default>,
    {
        Self {
            id: format!("{}--{}", slug(component), slug(name)),
            component,
            name,
            about: "",
            view: || VChild::<C>::new(Default::default(), None).into(),
        }
    }

    /// Adds a sentence or two on what to notice.
    pub fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    /// Its name in URLs, such as `theme-provider--nested`.
    pub fn id(&self) -> &str {
        &self.id
    }
}

pub(crate) fn slug(name: &str) -> String {
    let mut spaced = String::new();
    let mut after_lower_case = false;
    for letter in name.chars() {
        if after_lower_case && letter.is_uppercase() {
            spaced.push(' ');
        }
        after_lower_case = letter.is_lowercase();
        spaced.extend(letter.to_lowercase());
    }
    spaced
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("-")
}

#[cfg(test)]
mod tests {
    use super::slug;

    #[test]
    fn names_become_words_joined_by_hyphens() {
        assert_eq!(slug("ThemeProvider"), "theme-provider");
        assert_eq!(slug("Icons & counts!"), "icons-counts");
    }
}
