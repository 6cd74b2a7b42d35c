//! The tabs, or the panels, of one root: in order, and by value.

use std::collections::HashMap;
use std::rc::Rc;

use bowyer_primitives::{Id, Value, dom};
use web_sys::Element;

use super::seat::{Seat, Side};

#[derive(Default)]
pub(crate) struct Roster {
    /// In the DOM's order as of the last sort, followed by newcomers.
    order: Vec<Rc<Seat>>,
    /// How many keys have been given out.
    slots: usize,
    free_keys: Vec<usize>,
    by_value: HashMap<Value, Rc<Seat>>,
}

/// How the `data-bw-seat` attribute of one root's tabs or panels starts. The seat's key follows.
pub(crate) fn mark(base: &Id, side: Side) -> String {
    [base.as_str(), " ", side.name(), " "].concat()
}

pub(crate) fn selector(mark: &str) -> String {
    ["[data-bw-seat^='", mark, "']"].concat()
}

impl Roster {
    pub(crate) fn seats(&self) -> &[Rc<Seat>] {
        &self.order
    }

    pub(crate) fn next_key(&mut self) -> usize {
        self.free_keys.pop().unwrap_or_else(|| {
            self.slots += 1;
            self.slots - 1
        })
    }

    pub(crate) fn add(&mut self, seat: &Rc<Seat>) {
        self.order.push(seat.clone());
        self.index(seat);
    }

    pub(crate) fn index(&mut self, seat: &Rc<Seat>) {
        if let Some(value) = seat.value() {
            self.by_value.insert(value, seat.clone());
        }
    }

    pub(crate) fn find(&self, value: &Value) -> Option<&Rc<Seat>> {
        self.by_value.get(value)
    }

    /// Drops the vacated seats, and puts the rest in the order of their elements under `root`.
    /// Those that are elsewhere, in a portal or suspended, follow. Returns whether all that pair by
    /// position were found.
    pub(crate) fn sort(&mut self, root: &Element, mark: &str) -> bool {
        let previous = std::mem::take(&mut self.order);
        let mut unplaced: Vec<Option<Rc<Seat>>> = vec![None; self.slots];
        for seat in &previous {
            match seat.vacated.get() {
                true => self.free_keys.push(seat.key),
                false => unplaced[seat.key] = Some(seat.clone()),
            }
        }
        let in_dom = dom::find_all(root, &selector(mark)).filter_map(|element| {
            element.get_attribute("data-bw-seat")?.get(mark.len()..)?.parse().ok()
        });
        let mut take = |key: usize| unplaced.get_mut(key).and_then(Option::take);
        self.order.extend(in_dom.filter_map(&mut take));
        let elsewhere: Vec<Rc<Seat>> = previous.iter().filter_map(|seat| take(seat.key)).collect();
        let all_found = elsewhere.iter().all(|seat| seat.claim.borrow().value.is_some());
        self.order.extend(elsewhere);

        self.by_value.clear();
        for (position, seat) in self.order.iter().enumerate() {
            seat.position.set(Some(position));
            let was_duplicate = seat.duplicate.replace(false);
            let Some(value) = seat.value() else { continue };
            let first = self.by_value.entry(value.clone()).or_insert_with(|| seat.clone());
            seat.duplicate.set(first.key != seat.key);
            if seat.duplicate.get() && !was_duplicate {
                dom::report(
                    &[
                        "two ",
                        seat.side.name(),
                        "s have the value `",
                        value.as_str(),
                        "`; the later is ignored",
                    ]
                    .concat(),
                );
            }
        }
        all_found
    }
}
