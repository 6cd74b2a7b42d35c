//! What is drawn: rows, and gaps in place of the others.

use std::ops::Range;

use super::heights::Heights;

/// A list this short is drawn whole, so that the browser can search and print it.
const ALL_UP_TO: usize = 50;
/// How many rows are drawn before anything is measured, and on a server.
pub(super) const AT_FIRST: usize = 16;
/// Rows are added this many at a time, and at least this many are ready beyond each edge.
const STRIDE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Slot {
    Row(usize),
    Gap { from: usize, height: f64 },
}

/// The rows to draw when these are the first and the last in view.
pub(super) fn around(first: usize, last: usize) -> Range<usize> {
    first.saturating_sub(STRIDE) / STRIDE * STRIDE..(last + 1 + STRIDE).next_multiple_of(STRIDE)
}

/// Moves a range up into a list that may have shrunk.
pub(super) fn within(near: &Range<usize>, count: usize) -> Range<usize> {
    match count {
        ..=ALL_UP_TO => 0..count,
        _ if near.start >= count => count.saturating_sub(near.len())..count,
        _ => near.start..near.end.min(count),
    }
}

/// There is always a gap at each end, even if it has no height.
pub(super) fn slots(heights: &Heights, near: Range<usize>, mut kept: Vec<usize>) -> Vec<Slot> {
    kept.extend(near);
    let gap =
        |from: usize, to: usize| Slot::Gap { from, height: heights.top(to) - heights.top(from) };
    let (mut slots, mut next) = (Vec::new(), 0);
    while let Some(&index) = kept.iter().filter(|index| (next..heights.count).contains(index)).min()
    {
        if index > next || slots.is_empty() {
            slots.push(gap(next, index));
        }
        slots.push(Slot::Row(index));
        next = index + 1;
    }
    if slots.is_empty() {
        slots.push(gap(0, 0));
    }
    slots.push(gap(next, heights.count));
    slots
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_and_gaps_fill_the_list_in_order() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..300 {
            let mut heights = Heights::default();
            heights.count = random.usize(..200);
            let (first, kept) = (random.usize(..250), vec![random.usize(..250), random.usize(..9)]);
            let near = within(&around(first, first + 9), heights.count);
            let all = slots(&heights, near.clone(), kept.clone());
            let mut top = 0.0;
            for slot in &all {
                let (Slot::Row(from) | Slot::Gap { from, .. }) = *slot;
                assert_eq!(top, heights.top(from));
                top += if let Slot::Gap { height, .. } = slot {
                    *height
                } else {
                    heights.height(from)
                };
            }
            assert_eq!((top, near.is_empty()), (heights.top(heights.count), heights.count == 0));
            assert!(
                near.chain(kept)
                    .all(|index| index >= heights.count || all.contains(&Slot::Row(index)))
            );
        }
    }
}
