use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::VChild;

use crate::Code;
use crate::address::Address;
use crate::args::Control;
use crate::play::{Playing, User};

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub component: &'static str,
    pub name: &'static str,
    pub about: &'static str,
    pub source: &'static str,
    pub args_pattern: &'static str,
    pub is_whole_page: bool,
    pub tags: &'static [&'static str],
    pub settings: &'static str,
    pub wrap: fn(Html) -> Html,
    pub play: Option<fn(User) -> Playing>,
    pub variants: &'static [&'static str],
    pub controls: fn() -> Vec<Control>,
    pub view: fn(Rc<[String]>) -> Html,
}

#[doc(hidden)]
#[derive(PartialEq, Properties)]
pub struct StoryProps {
    pub values: Rc<[String]>,
}

#[doc(hidden)]
pub fn view<C: BaseComponent<Properties = StoryProps>>(values: Rc<[String]>) -> Html {
    VChild::<C>::new(StoryProps { values }, None).into()
}

/// One example of a component. [`story`](macro@crate::story) makes it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Story {
    pub(crate) id: String,
    pub(crate) definition: Definition,
}

impl From<Definition> for Story {
    fn from(definition: Definition) -> Self {
        Self {
            id: format!("{}--{}", slug(definition.component), slug(definition.name)),
            definition,
        }
    }
}

impl PartialEq for Story {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Story {
    /// Its name in URLs, such as `theme-provider--nested`.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The story with its default args, for a [`Page`](crate::Page).
    pub fn view(&self) -> Html {
        self.view_at(&Address::default())
    }

    /// Its code as a component, with the imports and helpers that it uses.
    pub fn source(&self) -> Code {
        Code::highlighted(self.source_at(&Address::default()))
    }

    pub(crate) fn controls(&self) -> Vec<Control> {
        (self.definition.controls)()
    }

    pub(crate) fn view_at(&self, address: &Address) -> Html {
        let values = self.controls().iter().map(|control| address.arg(control).into()).collect();
        (self.definition.wrap)((self.definition.view)(values))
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
    Vec::from_iter(
        spaced.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()),
    )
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
