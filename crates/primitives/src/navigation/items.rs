use super::options::Start;

/// A widget's items at one moment, in order. They are asked about one at a time, so that a move
/// does not inspect them all.
pub trait Items {
    /// What identifies an item while the list changes around it.
    type Item: Clone + PartialEq;

    /// How many there are.
    fn count(&self) -> usize;
    /// The item at an index below the count.
    fn get(&self, index: usize) -> Self::Item;
    /// Where an item is, if it is in the list.
    fn position(&self, item: &Self::Item) -> Option<usize>;
    /// Whether the keyboard can stop at an item.
    fn is_reachable(&self, item: &Self::Item) -> bool;
    /// Whether an item's label starts with `typed`, in any case.
    fn label_starts_with(&self, item: &Self::Item, typed: &str) -> bool;
    /// The first reachable item that is selected, checked or has the value, as `start` asks.
    fn find(&self, start: &Start) -> Option<Self::Item>;

    /// The indices of the items in the same row. In a list, each item is a row.
    fn row(&self, index: usize) -> std::ops::Range<usize> {
        index..index + 1
    }

    /// How many rows the item at an index reaches down through.
    fn row_span(&self, _index: usize) -> usize {
        1
    }

    /// The column of the item at an index.
    fn column(&self, index: usize) -> usize {
        index - self.row(index).start
    }
}
