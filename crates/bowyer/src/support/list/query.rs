//! What passes between a control and options that are data.

use std::rc::Rc;

use bowyer_primitives::Value;
use yew::prelude::*;

/// Which options a `Combobox` shows for what was typed. Case and accents do not count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filter {
    /// Those whose label has the text anywhere.
    #[default]
    Contains,
    /// Those whose label starts with it.
    StartsWith,
    /// All of them, since you pass only those that fit, as from a server.
    None,
}

impl Filter {
    /// Both texts are folded.
    pub(crate) fn fits(self, label: &str, typed: &str) -> bool {
        match self {
            Self::Contains => label.contains(typed),
            Self::StartsWith => label.starts_with(typed),
            Self::None => true,
        }
    }
}

/// It has a context of its own, since it changes with each key and plain options have no use for it.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Query {
    pub(crate) text: AttrValue,
    pub(crate) filter: Filter,
    pub(crate) is_open: bool,
    pub(crate) report: Callback<Option<Feed>>,
}

impl Query {
    pub(crate) fn around(self, options: &Html) -> Html {
        html! { <ContextProvider<Query> context={self}>{ options.clone() }</ContextProvider<Query>> }
    }
}

pub(crate) trait Catalogue {
    fn label(&self, value: &Value) -> Option<AttrValue>;
    /// The value of the enabled option whose whole label this is.
    fn named(&self, text: &str) -> Option<Value>;
}

/// What options that are data tell their control, which cannot read it from the page.
#[derive(Clone)]
pub(crate) struct Feed {
    pub(crate) catalogue: Rc<dyn Catalogue>,
    /// How many fit the query.
    pub(crate) count: usize,
    /// How the search stands, if they answer searches.
    pub(crate) remote: Option<Remote>,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Remote {
    Loading,
    Loaded,
    Failed(AttrValue),
}

impl PartialEq for Feed {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.catalogue, &other.catalogue)
            && (self.count, &self.remote) == (other.count, &other.remote)
    }
}

/// The latest feed, and the callback for a [`Query`].
#[hook]
pub(crate) fn use_feed() -> (Option<Feed>, Callback<Option<Feed>>) {
    let feed = use_state_eq(|| None);
    ((*feed).clone(), use_callback(feed.setter(), |next, feed| feed.set(next)))
}
