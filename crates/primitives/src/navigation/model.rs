use super::grid::along_column;
use super::keys::Intent;
use super::typeahead::Typeahead;
use super::{Items, KeyPress, NavigationOptions, Start};
use crate::Reason;

/// What happened in a widget. `T` is an item, which in the DOM is an element.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NavigationEvent<T> {
    /// Navigation began.
    #[non_exhaustive]
    Init {
        /// The starting item.
        to: Option<T>,
    },
    /// Another item became current.
    #[non_exhaustive]
    Change {
        /// The item before.
        from: Option<T>,
        /// The item now.
        to: Option<T>,
        /// Why.
        reason: Reason,
    },
    /// It went back to its resting item.
    #[non_exhaustive]
    Reset {
        /// The item before.
        from: Option<T>,
        /// The item now.
        to: Option<T>,
    },
    /// Items were added, removed or reordered.
    ListChange,
}

/// What became of a key press.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeyOutcome<T> {
    /// It is not a navigation key here, and should be left alone.
    Ignored,
    /// It was taken, with this event if it moved.
    Handled(Option<NavigationEvent<T>>),
}

/// Which item of a widget is current, and how keys and changes of the list move it.
#[derive(Clone, Debug)]
pub struct Navigator<T> {
    current: Option<T>,
    /// Until something moves, the current item follows this as the list changes.
    resting_on: Option<Start>,
    typeahead: Typeahead,
}

impl<T> Default for Navigator<T> {
    fn default() -> Self {
        Self { current: None, resting_on: None, typeahead: Typeahead::default() }
    }
}

impl<T: Clone + PartialEq> Navigator<T> {
    /// The current item.
    pub fn current(&self) -> Option<&T> {
        self.current.as_ref()
    }

    /// The item that the Tab key should reach.
    pub fn tab_stop(&self, items: &impl Items<Item = T>) -> Option<T> {
        self.current.clone().or_else(|| locate(&Start::FirstEnabled, items))
    }

    /// Goes to the starting item.
    pub fn init(
        &mut self,
        items: &impl Items<Item = T>,
        options: &NavigationOptions,
    ) -> NavigationEvent<T> {
        self.rest_on(&options.start, items);
        NavigationEvent::Init { to: self.current.clone() }
    }

    /// Goes back to the item to reset to, or without one to the starting item.
    pub fn reset(
        &mut self,
        items: &impl Items<Item = T>,
        options: &NavigationOptions,
    ) -> NavigationEvent<T> {
        let from = self.current.take();
        self.rest_on(options.reset_to.as_ref().unwrap_or(&options.start), items);
        NavigationEvent::Reset { from, to: self.current.clone() }
    }

    /// Makes an item current, if it is in the list and can be reached.
    pub fn move_to(
        &mut self,
        item: T,
        items: &impl Items<Item = T>,
        reason: Reason,
    ) -> Option<NavigationEvent<T>> {
        if !is_available(&item, items) {
            return None;
        }
        self.resting_on = None;
        self.change_to(Some(item), reason)
    }

    /// Acts on a key.
    pub fn press(
        &mut self,
        key: &KeyPress,
        items: &impl Items<Item = T>,
        options: &NavigationOptions,
    ) -> KeyOutcome<T> {
        let Some(intent) = key.intent(options) else { return KeyOutcome::Ignored };
        let at = self.current.as_ref().and_then(|current| items.position(current));
        let reachable = |item: &T| items.is_reachable(item);
        // With nothing selected the first item stands in. Nobody chose it, so a search must not skip it.
        let is_stand_in = matches!(intent, Intent::Type(_))
            && self.resting_on.as_ref().is_some_and(|start| {
                !matches!(start, Start::FirstEnabled | Start::Nothing)
                    && items.find(start).is_none()
            });
        let found = match intent {
            Intent::Type(letter) if !self.typeahead.push(letter, key.time) => {
                return KeyOutcome::Ignored;
            }
            Intent::Type(_) => self.search(at.filter(|_| !is_stand_in), items),
            Intent::Page(count, forward) => {
                let step = |at: Option<usize>| scan(items, at, forward, false, &reachable);
                std::iter::successors(step(at), |item| step(items.position(item)))
                    .take(count)
                    .last()
            }
            Intent::Next => scan(items, at, true, options.wrap, &reachable),
            Intent::Previous => scan(items, at, false, options.wrap, &reachable),
            Intent::Rows(count, down) => {
                at.and_then(|at| along_column(items, at, down).filter(reachable).take(count).last())
            }
            Intent::InRow { forward, to_end } => at.and_then(|at| {
                let row = items.row(at);
                let mut ahead = if forward { at + 1..row.end } else { row.start..at }
                    .map(|index| items.get(index))
                    .filter(reachable);
                if forward == to_end { ahead.next_back() } else { ahead.next() }
            }),
            Intent::First => scan(items, None, true, false, &reachable),
            Intent::Last => scan(items, None, false, false, &reachable),
        };
        if !matches!(intent, Intent::Type(_)) {
            self.typeahead.clear();
        } else if is_stand_in && found.is_some() {
            self.current = None;
        }
        KeyOutcome::Handled(found.and_then(|item| self.move_to(item, items, Reason::Keyboard)))
    }

    /// Moves to the next or the previous item, as an arrow key does.
    pub fn step(
        &mut self,
        forward: bool,
        items: &impl Items<Item = T>,
        options: &NavigationOptions,
    ) -> Option<NavigationEvent<T>> {
        let at = self.current.as_ref().and_then(|current| items.position(current));
        let next = scan(items, at, forward, options.wrap, &|item| items.is_reachable(item))?;
        self.move_to(next, items, Reason::Keyboard)
    }

    /// Catches up with a list that changed. If the current item is gone or out of reach, the one
    /// that came next takes over, or else the one before.
    pub fn refresh<I: Items<Item = T>>(
        &mut self,
        before: &I,
        now: &I,
    ) -> Option<NavigationEvent<T>> {
        let reason = match &self.current {
            Some(current) if now.position(current).is_none() => Reason::Removed,
            Some(current) if !now.is_reachable(current) => Reason::Disabled,
            _ => Reason::Programmatic,
        };
        let next = match (&self.resting_on, &self.current) {
            (Some(start), _) => locate(start, now),
            (None, Some(_)) if reason == Reason::Programmatic => return None,
            (None, current) => {
                let list = if reason == Reason::Removed { before } else { now };
                let at = current.as_ref().and_then(|current| list.position(current));
                let neighbour =
                    |forward: bool| scan(list, at, forward, false, &|item| is_available(item, now));
                let in_column =
                    |down: bool| along_column(list, at?, down).find(|item| is_available(item, now));
                (in_column(true).or_else(|| in_column(false)))
                    .or_else(|| neighbour(true))
                    .or_else(|| neighbour(false))
                    .or_else(|| locate(&Start::FirstEnabled, now))
            }
        };
        self.change_to(next, reason)
    }

    /// Acts on a key among `all`, of which `drawn` are a part. It only says where to go.
    pub(super) fn press_among(
        &mut self,
        key: &KeyPress,
        drawn: &impl Items<Item = T>,
        (all, current): (&impl Items<Item = usize>, Option<usize>),
        options: &NavigationOptions,
    ) -> KeyOutcome<usize> {
        let resting_on = self.resting_on.clone().filter(|start| drawn.find(start).is_none());
        let mut whole =
            Navigator { current, resting_on, typeahead: std::mem::take(&mut self.typeahead) };
        let outcome = whole.press(key, all, options);
        self.typeahead = whole.typeahead;
        if let KeyOutcome::Handled(Some(NavigationEvent::Change { from, .. })) = &outcome {
            self.resting_on = None;
            self.current.take_if(|_| from.is_none());
        }
        outcome
    }

    /// The current item is now drawn by another element, which is no move.
    pub(super) fn replace_current(&mut self, item: T) {
        self.current = Some(item);
    }

    pub(super) fn end_search(&mut self) {
        self.typeahead.clear();
    }

    fn search(&self, at: Option<usize>, items: &impl Items<Item = T>) -> Option<T> {
        let (typed, after) = match self.typeahead.single_letter() {
            Some(letter) => (letter, at),
            // A longer search stays on the current item for as long as it fits.
            None => (self.typeahead.typed(), at.and_then(|at| at.checked_sub(1))),
        };
        scan(items, after, true, true, &|item| {
            items.label_starts_with(item, typed) && items.is_reachable(item)
        })
    }

    fn rest_on(&mut self, start: &Start, items: &impl Items<Item = T>) {
        self.current = locate(start, items);
        self.resting_on = Some(start.clone());
        self.typeahead.clear();
    }

    fn change_to(&mut self, to: Option<T>, reason: Reason) -> Option<NavigationEvent<T>> {
        let from = std::mem::replace(&mut self.current, to.clone());
        (from != to).then_some(NavigationEvent::Change { from, to, reason })
    }
}

fn is_available<I: Items>(item: &I::Item, items: &I) -> bool {
    items.position(item).is_some() && items.is_reachable(item)
}

fn locate<I: Items>(start: &Start, items: &I) -> Option<I::Item> {
    let named = match start {
        Start::Nothing => return None,
        Start::FirstEnabled => None,
        _ => items.find(start),
    };
    named.or_else(|| scan(items, None, true, false, &|item| items.is_reachable(item)))
}

/// The nearest fitting item past the index `from`, or without one from the list's edge.
fn scan<I: Items>(
    items: &I,
    from: Option<usize>,
    forward: bool,
    wrap: bool,
    fits: &dyn Fn(&I::Item) -> bool,
) -> Option<I::Item> {
    let count = items.count();
    let along = |index: usize| if forward { index } else { count - 1 - index };
    let first = from.map_or(0, |from| along(from) + 1);
    let end = if wrap { first + count } else { count };
    (first..end).map(|step| items.get(along(step % count))).find(fits)
}
