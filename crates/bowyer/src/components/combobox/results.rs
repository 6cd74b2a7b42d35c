//! Narrows a list to what was typed, and says how the search stands.

use std::rc::Rc;

use bowyer_primitives::{Aria, translatable, use_announcer};
use web_sys::Element;
use yew::prelude::*;
use yew_hooks::use_debounce_effect_with_deps;

use super::filter::{Index, use_filter};
use crate::Size;
use crate::spinner::Spinner;
use crate::support::list::{Feed, Filter, Query, Remote, use_feed};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

/// The count is announced when typing pauses, and not over each letter.
const ANNOUNCE_DELAY_MS: u32 = 500;

#[derive(Clone)]
pub(crate) struct Finder {
    pub(super) index: Rc<Index>,
    pub(crate) feed: Option<Feed>,
    report: Callback<Option<Feed>>,
}

#[hook]
pub(crate) fn use_finder() -> Finder {
    let (index, (feed, report)) = (use_ref(Index::default), use_feed());
    if feed.as_ref().is_some_and(|feed| feed.remote.is_some()) {
        index.answers_searches.set(true);
    }
    index.feed.replace(feed.clone());
    Finder { index, feed, report }
}

pub(crate) struct Search<'a> {
    pub(crate) finder: &'a Finder,
    pub(crate) list: &'a NodeRef,
    /// What scrolls the list.
    pub(crate) scroller: &'a NodeRef,
    pub(crate) filter: Filter,
    pub(crate) text: AttrValue,
    pub(crate) is_open: bool,
    pub(crate) is_typing: bool,
    pub(crate) is_loading: bool,
    pub(crate) options: &'a Html,
}

/// A component's own props for the status.
#[derive(Default)]
pub(crate) struct Labels {
    pub(crate) loading: Option<AttrValue>,
    pub(crate) empty: Option<AttrValue>,
    pub(crate) count: Option<Callback<usize, String>>,
}

/// The options, and what the list shows beside them.
#[hook]
pub(crate) fn use_results(search: Search<'_>, labels: Labels) -> (Html, Html) {
    use_sheet(&sheets::COMBOBOX);
    let Search { finder, filter, text, is_open, .. } = search;
    use_effect_with((text.clone(), search.scroller.clone()), |(_, scroller)| {
        if let Some(scroller) = scroller.cast::<Element>() {
            scroller.set_scroll_top(0);
        }
    });
    let count = use_filter(&finder.index, search.list, filter, text.clone(), search.is_typing);
    let (announcer, words) = (use_announcer(), use_words());
    let remote = finder.feed.as_ref().and_then(|feed| feed.remote.clone());
    let is_loading = search.is_loading || remote == Some(Remote::Loading);
    let status = match (&remote, count, labels.count) {
        _ if is_loading => labels.loading.unwrap_or(words.get(Word::Loading)).to_string(),
        (Some(Remote::Failed(error)), ..) => error.to_string(),
        (_, 0, _) => labels.empty.unwrap_or(words.get(Word::NoResults)).to_string(),
        (.., Some(label)) => label.emit(count),
        (.., None) => words.count(Word::Results, count),
    };
    let news = is_open.then(|| status.clone());
    let said = news.clone();
    use_debounce_effect_with_deps(
        move || _ = said.map(|said| announcer.polite(&said)),
        ANNOUNCE_DELAY_MS,
        news,
    );
    let status = html! {
        if is_loading || count == 0 {
            <div class="bw-combobox-status" data-failed={matches!(remote, Some(Remote::Failed(_))).then_some("")}>
                if is_loading {
                    <Spinner size={Size::Small} attrs={Aria::new().hidden(true)} />
                }
                { translatable(status) }
            </div>
        }
    };
    (Query { text, filter, is_open, report: finder.report.clone() }.around(search.options), status)
}
