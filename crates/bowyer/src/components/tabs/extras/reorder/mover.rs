//! Asking for a move, and announcing it once it is made.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{Announcer, Reason, Value, dom};
use yew::prelude::*;

use crate::support::words::{Word, Words, fill};
use crate::tabs::parts::geometry;
use crate::tabs::state::seat::{Seat, Side};
use crate::tabs::state::store::Store;

/// What `onreorder` receives. The tab stays where it is until you move it in your list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabMove {
    /// The tab's value.
    pub value: Value,
    /// Its position now, from 0.
    pub from: usize,
    /// The position that it should have.
    pub to: usize,
    /// Pointer or keyboard.
    pub reason: Reason,
}

impl TabMove {
    /// Makes the move in a list that has an item for each tab. A list too short for it is left alone.
    pub fn apply<T>(&self, items: &mut [T]) {
        match items.get_mut(self.from.min(self.to)..=self.from.max(self.to)) {
            Some(between) if self.from < self.to => between.rotate_left(1),
            Some(between) => between.rotate_right(1),
            None => {}
        }
    }
}

/// Where a tab has come to be, for an announcement.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabMoved {
    /// The tab's label.
    pub label: String,
    /// Its position, from 1.
    pub position: usize,
    /// How many tabs there are.
    pub count: usize,
}

/// The props of [`TabReorder`](super::TabReorder).
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct TabReorderProps {
    /// Called when someone asks to move a tab.
    pub onreorder: Callback<TabMove>,
    /// Tells screen readers how to move a tab, as the list's description.
    #[prop_or(AttrValue::Static("Control, Shift and an arrow key move a tab"))]
    pub hint: AttrValue,
    /// What is announced once a tab has moved.
    #[prop_or_default]
    pub moved_label: Option<Callback<TabMoved, String>>,
    /// What is announced when a drag is cancelled.
    #[prop_or(AttrValue::Static("Move cancelled"))]
    pub cancelled_label: AttrValue,
}

/// What dragging and the keys share.
pub(super) struct Mover {
    pub(super) store: Rc<Store>,
    pub(super) announcer: Announcer,
    pub(super) props: RefCell<TabReorderProps>,
    pub(super) words: RefCell<Words>,
    /// A move is announced only once the app has made it.
    pub(super) awaited: RefCell<Option<TabMove>>,
}

impl Mover {
    /// The enabled tab that an event happened in.
    pub(super) fn tab_at(&self, event: &Event) -> Option<Rc<Seat>> {
        let tab = dom::closest(&dom::target(event)?, "[role=tab]:not([data-disabled])")
            .filter(|tab| !dom::is_from_layer_within(tab, event))?;
        self.store.find(Side::Tab, Some(&tab.get_attribute("data-value")?.into()))
    }

    pub(super) fn ask(&self, tab: &Seat, to: usize, reason: Reason) {
        let (Some(value), Some(from)) = (tab.value(), tab.position.get()) else { return };
        if from != to {
            let request = TabMove { value, from, to, reason };
            self.awaited.replace(Some(request.clone()));
            let onreorder = self.props.borrow().onreorder.clone();
            onreorder.emit(request);
        }
    }

    pub(super) fn announce_arrival(&self) {
        let Some(TabMove { value, to, .. }) = self.awaited.borrow().clone() else { return };
        let arrived =
            self.store.find(Side::Tab, Some(&value)).filter(|seat| seat.position.get() == Some(to));
        let (Some(tab), Some(list)) =
            (arrived.and_then(|seat| seat.element()), self.store.list_element())
        else {
            return;
        };
        self.awaited.take();
        geometry::reveal(&list, &tab);
        let moved = TabMoved {
            label: dom::label_of(&tab),
            position: to + 1,
            count: self.store.seats(Side::Tab).len(),
        };
        self.announcer.polite(&match &self.props.borrow().moved_label {
            Some(label) => label.emit(moved),
            None => {
                let text = self.words.borrow().count(Word::TabMoved, moved.count);
                fill(&text, &[("position", &moved.position.to_string()), ("name", &moved.label)])
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_move_is_a_removal_and_an_insertion_unless_it_is_out_of_range() {
        for (from, to) in (0..6).flat_map(|from| (0..6).map(move |to| (from, to))) {
            let (mut items, mut expected) = ([0, 1, 2, 3], vec![0, 1, 2, 3]);
            TabMove { value: from.into(), from, to, reason: Reason::Pointer }.apply(&mut items);
            if from < 4 && to < 4 {
                expected.remove(from);
                expected.insert(to, from);
            }
            assert_eq!(expected, items);
        }
    }
}
