//! [`VirtualList`]: draws only the rows that are in view.

mod heights;
mod slots;
mod viewport;
mod virtualizer;

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

use slots::Slot;
pub use virtualizer::{Virtualizer, use_virtualizer};
use yew::prelude::*;
use yew::virtual_dom::{Key, VList, VTag};

use crate::{dom, use_root_effect};

/// The props of [`VirtualList`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct VirtualListProps {
    /// How many rows there are.
    pub count: usize,
    /// Draws the row at an index, as one element. More may follow it if they have `data-continues`.
    /// Give it a `key` if the rows can change places.
    pub row: Callback<usize, Html>,
    /// A handle from [`use_virtualizer`], to scroll to a row.
    #[prop_or_default]
    pub virtualizer: Option<Virtualizer>,
    /// Rows that are drawn wherever they are. One with focus, a highlight or an open layer always is.
    #[prop_or_default]
    pub keep: Vec<usize>,
    /// The element that stands for the rows that are not drawn: `tr` in a table, or `li` in a list.
    #[prop_or("div")]
    pub gap_tag: &'static str,
    /// Called with the rows that are in view or near it, as for loading them.
    #[prop_or_default]
    pub onrangechange: Option<Callback<Range<usize>>>,
}

/// The rows of a long list, of which only those in view are drawn. They may differ in height.
///
/// It adds no element around them, and follows the nearest one that scrolls, or else the page.
/// Up to fifty rows are all drawn.
///
/// ```
/// use bowyer_primitives::VirtualList;
/// use yew::prelude::*;
///
/// let row = |index: usize| html! { <li aria-posinset={(index + 1).to_string()} aria-setsize="100000">{ index }</li> };
/// let _ = html! { <ul class="log"><VirtualList count={100_000} {row} gap_tag="li" /></ul> };
/// ```
#[component]
pub fn VirtualList(props: &VirtualListProps) -> Html {
    let (own, rerender) = (use_virtualizer(), use_force_update());
    let virtualizer = props.virtualizer.clone().unwrap_or(own);
    let (near, slots) = virtualizer.plan(props.count, &props.keep, rerender);
    let (listening, [start, end]) = (virtualizer.clone(), virtualizer.ends());
    use_root_effect(&start, move |root| listening.listen(root));
    use_effect(move || virtualizer.rendered());
    let onrangechange = props.onrangechange.clone().unwrap_or_default();
    use_effect_with(near, move |near| onrangechange.emit(near.clone()));

    // While only the scroll position changes, a row's components get the very same props, and rest.
    let cache = use_memo(props.row.clone(), |_| RefCell::new(HashMap::<usize, Html>::new()));
    let (mut before, mut keys, last) = (cache.take(), HashSet::new(), slots.len() - 1);
    let draw = |(place, slot): (usize, Slot)| match slot {
        Slot::Gap { height, .. } if place == 0 => {
            gap(props.gap_tag, "\0start".into(), height, &start)
        }
        Slot::Gap { height, .. } if place == last => {
            gap(props.gap_tag, "\0end".into(), height, &end)
        }
        Slot::Gap { height, from } => {
            gap(props.gap_tag, format!("\0gap{from}").into(), height, &NodeRef::default())
        }
        Slot::Row(index) => {
            let row = before.remove(&index).unwrap_or_else(|| props.row.emit(index));
            cache.borrow_mut().insert(index, row.clone());
            // Yew panics on a key that comes twice, and keys come from the app's data.
            let key = row.key().cloned().filter(|key| keys.insert(key.clone()));
            let key = key.unwrap_or_else(|| format!("\0{index}").into());
            Html::VList(Rc::new(VList::with_children(vec![row], Some(key))))
        }
    };
    slots.into_iter().enumerate().map(draw).collect()
}

/// The style is set as a property, which a strict Content Security Policy allows.
fn gap(tag: &'static str, key: Key, height: f64, node: &NodeRef) -> Html {
    let styled = |tag: &'static str, height: f64| {
        let mut element = VTag::new(tag);
        element.add_attribute("inert", "");
        if !dom::is_server() {
            element.add_property(
                "style",
                ["padding:0;border:0;margin:0;flex:none;list-style:none;height:", &dom::px(height)]
                    .concat(),
            );
        }
        element
    };
    let mut gap = styled(tag, height);
    gap.add_attribute("aria-hidden", "true");
    (gap.key, gap.node_ref) = (Some(key), node.clone());
    if tag == "tr" {
        gap.add_child(styled("td", 0.0).into());
    }
    gap.into()
}
