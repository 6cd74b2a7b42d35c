//! [`Grid`]: a data table with arrow keys between its cells.

mod header;
mod root;
mod rows;
mod sort;

pub use header::{GridColumnHeader, GridColumnHeaderProps};
pub use root::{Grid, GridProps, GridSortProp};
pub use rows::{GridCell, GridCellProps, GridRow, GridRowProps};
pub use sort::GridSort;

plain_part! {
    /// Holds the row of headers of a [`Grid`].
    GridHead, GridHeadProps, "thead", "bw-grid-head", GRID
}

plain_part! {
    /// Holds the rows of data of a [`Grid`].
    GridBody, GridBodyProps, "tbody", "bw-grid-body", GRID
}
