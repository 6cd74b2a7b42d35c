//! Fetches a server's rows as they are wanted. Only answers to the present question are kept.

use std::ops::Range;
use std::rc::Rc;

use bowyer_primitives::{Task, Value};
use yew::prelude::*;

use super::rows::{Loader, RowBatch, RowRequest};
use crate::grid::GridSort;

/// Scrolling or typing must rest this long before the server is asked again.
const REST_MS: u32 = 120;

#[derive(Clone, Default, PartialEq)]
pub(super) struct Question {
    pub(super) query: Option<Value>,
    pub(super) sort: Option<GridSort>,
    pub(super) revision: usize,
}

/// The rows that have arrived.
pub(super) struct Loaded<T> {
    /// Each with the index of its first row. They do not overlap, and are in order.
    batches: Vec<(usize, Rc<Vec<T>>)>,
    pub(super) total: Option<usize>,
}

impl<T> Default for Loaded<T> {
    fn default() -> Self {
        Self { batches: Vec::new(), total: None }
    }
}

impl<T> Loaded<T> {
    pub(super) fn get(&self, index: usize) -> Option<&T> {
        let (start, rows) =
            self.batches[..self.batches.partition_point(|(start, _)| *start <= index)].last()?;
        rows.get(index - start)
    }

    pub(super) fn indices(&self) -> impl Iterator<Item = usize> {
        self.batches.iter().flat_map(|(start, rows)| *start..start + rows.len())
    }

    /// With no total, one row beyond those that are there stands for the rest.
    pub(super) fn count(&self) -> usize {
        self.total.or(self.batches.last().map(|(start, rows)| start + rows.len() + 1)).unwrap_or(0)
    }

    fn is_blank(&self) -> bool {
        self.total.is_none() && self.batches.is_empty()
    }

    /// Where to ask from, for the first of these rows that is missing.
    fn gap(&self, wanted: Range<usize>, limit: usize) -> Option<usize> {
        let missing = (wanted.start
            ..wanted.end.max(wanted.start + 1).min(self.total.unwrap_or(usize::MAX)))
            .find(|&index| self.get(index).is_none())?;
        (missing / limit * limit..=missing).find(|&index| self.get(index).is_none())
    }

    fn with(&self, offset: usize, RowBatch { mut rows, total }: RowBatch<T>) -> Self {
        let (mut batches, place) =
            (self.batches.clone(), self.batches.partition_point(|(start, _)| *start < offset));
        rows.truncate(batches.get(place).map_or(usize::MAX, |(next, _)| next - offset));
        let total = match rows.is_empty() {
            // Whatever the total says, asking again would bring no more.
            true => Some(total.unwrap_or(offset).min(offset)),
            false => total.or(self.total),
        };
        if !rows.is_empty() {
            batches.insert(place, (offset, rows.into()));
        }
        Self { batches, total }
    }
}

struct State<T> {
    question: Question,
    fresh: Rc<Loaded<T>>,
    /// What was shown before the question changed. It stays until there is something to take its place.
    stale: Rc<Loaded<T>>,
    is_same_list: bool,
    failure: Option<(usize, AttrValue)>,
    has_asked: bool,
}

pub(super) struct Loading<T> {
    /// The rows to show, and older ones for where those are missing.
    pub(super) rows: [Rc<Loaded<T>>; 2],
    pub(super) is_busy: bool,
    pub(super) error: Option<AttrValue>,
    pub(super) retry: Callback<()>,
}

#[hook]
pub(super) fn use_loading<T>(
    load: Option<Loader<T>>,
    question: Question,
    wanted: Range<usize>,
    limit: usize,
) -> Loading<T>
where
    T: 'static,
{
    let (fresh, stale) = Default::default();
    let shared = use_mut_ref(|| State {
        question: question.clone(),
        fresh,
        stale,
        is_same_list: false,
        failure: None,
        has_asked: false,
    });
    let (rerender, mut state) = (use_force_update(), shared.borrow_mut());
    if state.question != question {
        let is_same_list =
            Question { revision: state.question.revision, ..question.clone() } == state.question;
        let before = std::mem::take(&mut state.fresh);
        state.is_same_list = is_same_list && (state.is_same_list || !before.is_blank());
        if !before.is_blank() {
            state.stale = before;
        }
        (state.question, state.failure) = (question.clone(), None);
    }
    let offset = state.fresh.gap(wanted, limit).filter(|_| load.is_some());
    let error =
        state.failure.clone().filter(|(failed, _)| Some(*failed) == offset).map(|(_, error)| error);
    let rows = match (state.fresh.is_blank(), state.is_same_list) {
        (true, _) => [state.stale.clone(), state.stale.clone()],
        (false, true) => [state.fresh.clone(), state.stale.clone()],
        (false, false) => [state.fresh.clone(), state.fresh.clone()],
    };
    drop(state);

    let (asked, answered, shown) =
        (offset.filter(|_| error.is_none()), shared.clone(), rerender.clone());
    use_effect_with((question, asked, limit), move |(question, offset, limit)| {
        let task = load.zip(*offset).map(|(load, offset)| {
            let (request, question) = (
                RowRequest { offset, limit: *limit, sort: question.sort.clone() },
                question.clone(),
            );
            let delay = if std::mem::replace(&mut answered.borrow_mut().has_asked, true) {
                REST_MS
            } else {
                0
            };
            Task::after(delay, async move {
                let answer = load.call(request).await;
                let mut state = answered.borrow_mut();
                match answer {
                    _ if state.question != question => return,
                    Ok(batch) => state.fresh = state.fresh.with(offset, batch).into(),
                    Err(error) => state.failure = Some((offset, error.into())),
                }
                drop(state);
                shown.force_update();
            })
        });
        move || drop(task)
    });
    let retry = Callback::from(move |()| {
        shared.borrow_mut().failure = None;
        rerender.force_update();
    });
    Loading { rows, is_busy: asked.is_some(), error, retry }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_rows_that_are_wanted_arrive_whatever_the_server_gives_at_a_time() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..200 {
            let (total, most, limit, tells) =
                (random.usize(..90), random.usize(1..30), random.usize(1..20), random.bool());
            let mut loaded = Loaded::default();
            for _ in 0..5 {
                let start = random.usize(..=loaded.count().saturating_sub(1));
                let mut requests = 0;
                while let Some(offset) = loaded.gap(start..start + 12, limit) {
                    let batch = RowBatch {
                        rows: (offset..total).take(most).collect(),
                        total: tells.then_some(total),
                    };
                    (loaded, requests) = (loaded.with(offset, batch), requests + 1);
                    assert!(requests < 40);
                }
                assert!(
                    (start..total.min(start + 12)).all(|index| loaded.get(index) == Some(&index))
                );
                assert!(
                    loaded.indices().is_sorted_by(|one, next| one < next)
                        && loaded.count() <= total + 1
                );
            }
        }
    }
}
