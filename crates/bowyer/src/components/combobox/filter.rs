use std::cell::{Cell, RefCell};
use std::rc::Rc;

use bowyer_primitives::Value;
use bowyer_primitives::dom::{self, MutationWatcher};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::support::list::{Feed, Filter, OPTION, OPTION_ATTRIBUTES};

/// Past this many options, those out of view are not laid out.
const LONG: usize = 300;

struct Indexed {
    option: Element,
    folded: String,
    shown: bool,
}

/// The options with their folded labels. They are read once, not for each key.
#[derive(Default)]
pub(super) struct Index {
    list: RefCell<NodeRef>,
    options: RefCell<Option<Vec<Indexed>>>,
    /// Whether the options have ever changed during a search, as those from a server do.
    pub(super) answers_searches: Cell<bool>,
    is_searching: Cell<bool>,
    /// Set while the options are data, which filters itself.
    pub(super) feed: RefCell<Option<Feed>>,
}

impl Index {
    /// Hides the options that do not fit, and counts the rest.
    fn narrow(&self, filter: Filter, query: &str) -> usize {
        let query = dom::fold(query.trim());
        let count = self.with(|options| {
            for Indexed { option, folded, shown } in options.iter_mut() {
                let fits =
                    if filter == Filter::None { *shown } else { filter.fits(folded, &query) };
                if std::mem::replace(shown, fits) != fits {
                    option.unchecked_ref::<HtmlElement>().set_hidden(!fits);
                }
            }
            options.iter().filter(|own| own.shown).count()
        });
        if let Some(list) = self.list.borrow().cast() {
            let is_long = count > LONG;
            if dom::matches(&list, "[data-bw-long]") != is_long {
                dom::set_attribute(&list, "data-bw-long", is_long.then_some(""));
            }
        }
        count
    }

    fn with<T>(&self, read: impl FnOnce(&mut [Indexed]) -> T) -> T {
        let index = |(option, label): (Element, String)| Indexed {
            folded: dom::fold(&label),
            shown: !option.unchecked_ref::<HtmlElement>().hidden(),
            option,
        };
        let list = self.list.borrow().cast::<Element>();
        let all = || {
            list.iter()
                .flat_map(|list| dom::labelled(list, &[OPTION, ":not([aria-setsize])"].concat()))
                .map(index)
                .collect()
        };
        read(self.options.borrow_mut().get_or_insert_with(all))
    }

    /// What text comes to when it is left: the option that it names, or else itself if that is allowed.
    pub(super) fn value_for(&self, text: &str, takes_free_text: bool) -> Option<Value> {
        self.named(text).or(Some(text.trim())
            .filter(|text| takes_free_text && !text.is_empty())
            .map(Value::from))
    }

    /// The value of the enabled option whose whole label this is. Among several, one with the same
    /// case and accents comes first, and then the selected one.
    fn named(&self, text: &str) -> Option<Value> {
        let (text, folded) = (text.trim(), dom::fold(text.trim()));
        if let Some(feed) = &*self.feed.borrow() {
            return feed.catalogue.named(text).filter(|_| !text.is_empty());
        }
        self.with(|options| {
            let fitting = options.iter().filter(|own| own.folded == folded && !folded.is_empty());
            let enabled =
                fitting.map(|own| &own.option).filter(|own| !own.has_attribute("data-disabled"));
            let best = enabled.min_by_key(|own| {
                (dom::label_of(own) != text, !own.has_attribute("data-selected"))
            });
            best?.get_attribute("data-value").map(Value::from)
        })
    }
}

/// Hides the options that do not fit, without rendering any, and counts the rest.
#[hook]
pub(super) fn use_filter(
    index: &Rc<Index>,
    list: &NodeRef,
    filter: Filter,
    query: AttrValue,
    is_searching: bool,
) -> usize {
    let (count, rerender) = (use_state_eq(|| 0), use_force_update());
    index.list.replace(list.clone());
    index.is_searching.set(is_searching);
    let outdated = index.clone();
    let fed = index.feed.borrow().as_ref().map(|feed| feed.count);
    use_effect_with((list.clone(), fed.is_some()), move |(list, is_fed)| {
        outdated.options.take();
        let watcher = MutationWatcher::new(move |_| {
            outdated.options.take();
            outdated
                .answers_searches
                .set(outdated.answers_searches.get() || outdated.is_searching.get());
            rerender.force_update();
        });
        if let Some(list) = list.cast().filter(|_| !is_fed) {
            watcher.watch_content(&list, OPTION_ATTRIBUTES);
        }
        move || drop(watcher)
    });

    // Before the list opens, so that the browser never lays out the options that do not fit.
    if fed.is_none() && is_searching && list.get().is_some() {
        index.narrow(filter, &query);
    }
    let (index, set_count) = (index.clone(), count.setter());
    use_effect(move || set_count.set(index.narrow(filter, &query)));
    fed.unwrap_or(*count)
}
