use bowyer::tokens::{Mode, Theme};
use yew::prelude::*;
use yew::virtual_dom::VChild;

/// What the component of a [`Page`] is given.
#[derive(Clone, Debug, PartialEq, Properties)]
#[non_exhaustive]
pub struct PageProps {
    /// The theme that is chosen.
    pub theme: Theme,
    /// The mode that is chosen, or that the system asks for.
    pub mode: Mode,
}

/// A page of your own, listed above the stories. It has its own `<h1>`, and its links to
/// `?story=…`, `?docs=…` and `?page=…` do not reload the gallery.
///
/// ```
/// use bowyer_stories::{Gallery, Page, PageProps};
/// use yew::prelude::*;
///
/// #[component]
/// fn Welcome(_: &PageProps) -> Html {
///     html! { <h1>{ "Acme UI" }</h1> }
/// }
///
/// let gallery = Gallery::new("Acme UI", []).page(Page::of::<Welcome>("Welcome"));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Page {
    pub(crate) name: &'static str,
    pub(crate) group: Option<&'static str>,
    pub(crate) keywords: Vec<&'static str>,
    pub(crate) view: fn(PageProps) -> Html,
}

impl Page {
    /// A page that shows `C`. In URLs, it has its name in lower case with hyphens.
    pub fn of<C: BaseComponent<Properties = PageProps>>(name: &'static str) -> Self {
        Self {
            name,
            group: None,
            keywords: Vec::new(),
            view: |props| VChild::<C>::new(props, None).into(),
        }
    }

    /// Names on the page that the search should find, such as those of tokens.
    pub fn keywords(mut self, keywords: impl IntoIterator<Item = &'static str>) -> Self {
        self.keywords.extend(keywords);
        self
    }

    /// Lists it under a heading, with the others that have the same.
    pub fn group(self, group: &'static str) -> Self {
        Self { group: Some(group), ..self }
    }
}

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
