//! Moving among items that stand in rows and columns.

use super::Items;

/// The item in the same column of each following row, or of each earlier one. Where a row has no
/// such column, the nearest before it stands in.
pub(super) fn along_column<I: Items>(
    items: &I,
    from: usize,
    down: bool,
) -> impl Iterator<Item = I::Item> {
    let column = items.column(from);
    let next_row = move |row: &std::ops::Range<usize>| {
        let index = if down {
            Some(row.end).filter(|&end| end < items.count())
        } else {
            row.start.checked_sub(1)
        };
        index.map(|index| items.row(index))
    };
    let spanned = if down { items.row_span(from).saturating_sub(1) } else { 0 };
    std::iter::successors(next_row(&items.row(from)), next_row).skip(spanned).map(move |row| {
        let nearest = row
            .clone()
            .rev()
            .filter(|&index| items.column(index) <= column)
            .max_by_key(|&index| items.column(index));
        items.get(nearest.unwrap_or(row.start))
    })
}
