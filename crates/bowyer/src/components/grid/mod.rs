//! [`Grid`]: a data table with arrow keys between its cells.

pub(crate) mod cells;
mod checkboxes;
mod header;
mod root;
pub(crate) mod rows;
mod selecting;
mod sort;
mod status;

pub use checkboxes::{GridSelectAll, GridSelectAllProps, GridSelectCell, GridSelectCellProps};
pub use header::{GridColumnHeader, GridColumnHeaderProps};
pub use root::{Grid, GridProps, GridSortProp};
pub use rows::{GridCell, GridCellProps, GridRow, GridRowProps};
pub use selecting::RowSelection;
pub use sort::GridSort;

plain_part! {
    /// Holds the row of headers of a [`Grid`].
    GridHead, GridHeadProps, "thead", "bw-grid-head", GRID
}

plain_part! {
    /// Holds the rows of data of a [`Grid`].
    GridBody, GridBodyProps, "tbody", "bw-grid-body", GRID
}
