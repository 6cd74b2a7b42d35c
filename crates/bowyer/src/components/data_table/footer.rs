//! What stands under the rows: an error, the count and the pages.

use std::ops::Range;

use bowyer_primitives::focus::{Rescue, try_focus};
use bowyer_primitives::{
    Change, UseControllableHandle, dom, translatable, use_announcer, use_effect_on_change,
};
use web_sys::Element;
use yew::prelude::*;

use crate::alert::Alert;
use crate::button::{Button, ButtonVariant};
use crate::pagination::Pagination;
use crate::support::words::{Word, fill, use_words};
use crate::{Size, Tone};

#[derive(Clone, PartialEq)]
pub(super) struct Paging {
    pub(super) page: UseControllableHandle<usize>,
    pub(super) pages: usize,
}

pub(super) struct Footer<'a> {
    pub(super) root: &'a NodeRef,
    pub(super) paging: &'a Option<Paging>,
    pub(super) rows: Range<usize>,
    pub(super) total: Option<usize>,
    pub(super) error: &'a Option<AttrValue>,
    pub(super) retry: &'a Callback<()>,
}

#[hook]
pub(super) fn use_footer(footer: Footer<'_>) -> Html {
    let (words, announcer) = (use_words(), use_announcer());
    let Footer { root, paging, rows, total, error, retry } = footer;
    let [first, last] = [rows.start + 1, rows.end].map(|number| number.to_string());
    let count = total.filter(|_| paging.is_some() && !rows.is_empty());
    let count = count.map(|total| {
        fill(&words.count(Word::RowsShown, total), &[("first", &first), ("last", &last)])
    });
    let said = count.clone();
    use_effect_on_change(rows.start, move |_| _ = said.map(|said| announcer.polite(&said)));
    // The button that tries again goes when it is pressed.
    use_effect_with(root.clone(), |root| {
        let rescue = root.cast().map(|root: Element| {
            let own = root.clone();
            Rescue::new(&root, move |_| {
                let root = own.clone();
                move || dom::tabbable(&root).any(|stop| try_focus(&stop))
            })
        });
        move || drop(rescue)
    });
    html! {
        <>
            if let Some(error) = error {
                <div class="bw-table-error">
                    <Alert tone={Tone::Danger}>{ error }</Alert>
                    <Button variant={ButtonVariant::Outline} onclick={retry.reform(drop)}>{ words.get(Word::TryAgain) }</Button>
                </div>
            }
            if let Some(Paging { page, pages }) = paging.clone() {
                <div class="bw-table-footer">
                    <span>{ translatable(count.unwrap_or_default()) }</span>
                    <Pagination size={Size::Small} count={pages} value={*page} onchange={move |change: Change<usize>| page.set(change.value, change.reason)} />
                </div>
            }
        </>
    }
}
