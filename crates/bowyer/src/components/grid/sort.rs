use bowyer_primitives::{Sort, UseControllableHandle, Value};
use yew::AttrValue;

/// What a grid tells its headers.
#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) sort: UseControllableHandle<Option<GridSort>>,
    /// For ascending, and for descending.
    pub(super) labels: [AttrValue; 2],
}

/// How a [`Grid`](super::Grid) is sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GridSort {
    /// The `sort_by` of its column.
    pub column: Value,
    /// Which way.
    pub direction: Sort,
}

impl GridSort {
    /// Upward by a column.
    pub fn ascending(column: impl Into<Value>) -> Self {
        Self { column: column.into(), direction: Sort::Ascending }
    }

    /// Downward by a column.
    pub fn descending(column: impl Into<Value>) -> Self {
        Self { column: column.into(), direction: Sort::Descending }
    }
}
