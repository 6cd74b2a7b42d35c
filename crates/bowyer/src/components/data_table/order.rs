//! Sorting rows without moving them.

use std::cmp::Ordering;

use bowyer_primitives::{Sort, dom};

/// The indices of the keys in order. Equal ones keep theirs, and one that compares with nothing, as NaN, comes last.
pub(super) fn order<K: PartialOrd>(keys: &[K], direction: Sort) -> Vec<usize> {
    let (mut order, odd): (Vec<_>, Vec<_>) =
        (0..keys.len()).partition(|&index| keys[index].partial_cmp(&keys[index]).is_some());
    sort(&mut order, &|one, other| {
        let ordering = keys[one].partial_cmp(&keys[other]).unwrap_or(Ordering::Equal);
        if direction == Sort::Ascending { ordering } else { ordering.reverse() }
    });
    order.extend(odd);
    order
}

/// A merge sort, linked once for all kinds of key. The standard one is larger, and panics on a key whose order is not total.
fn sort(order: &mut Vec<usize>, compare: &dyn Fn(usize, usize) -> Ordering) {
    let (mut merged, mut width) = (Vec::with_capacity(order.len()), 1);
    while width < order.len() {
        for run in order.chunks(width * 2) {
            let (mut left, mut right) = run.split_at(width.min(run.len()));
            while let ([one, ..], [other, ..]) = (left, right) {
                let side = if compare(*one, *other).is_le() { &mut left } else { &mut right };
                merged.push(side[0]);
                *side = &side[1..];
            }
            merged.extend_from_slice(left);
            merged.extend_from_slice(right);
        }
        std::mem::swap(order, &mut merged);
        merged.clear();
        width *= 2;
    }
}

/// Text as people order it: without case or accents, and with 2 before 10.
pub(super) fn natural(text: &str) -> Vec<u8> {
    let folded = dom::fold(text);
    let mut key = Vec::with_capacity(folded.len() + 4);
    for run in
        folded.as_bytes().chunk_by(|one, other| one.is_ascii_digit() == other.is_ascii_digit())
    {
        if run[0].is_ascii_digit() {
            let digits = &run[run.iter().take_while(|&&digit| digit == b'0').count()..];
            key.extend_from_slice(&[b'0', digits.len().min(255) as u8]);
            key.extend_from_slice(digits);
        } else {
            key.extend_from_slice(run);
        }
    }
    key
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_a_stable_sort_in_both_directions() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 0..70 {
            let keys = Vec::from_iter((0..length).map(|_| random.i8(0..9)));
            for (direction, sign) in [(Sort::Ascending, 1), (Sort::Descending, -1)] {
                let mut expected = Vec::from_iter(0..length);
                expected.sort_by_key(|&index| keys[index] * sign);
                assert_eq!(order(&keys, direction), expected);
            }
        }
        assert_eq!(order(&[f64::NAN, 1.0, 2.0], Sort::Descending), [2, 1, 0]);
    }

    #[test]
    fn text_goes_by_letter_and_by_number() {
        let texts = ["", "9", "ash", "Elm 2", "elm 010", "Elm 11b", "Yew"];
        assert!(texts.map(natural).is_sorted());
    }
}
