//! [`DataTable`]: a grid of the app's own rows, of which only those in view are drawn.

mod body;
mod column;
mod footer;
mod keys;
mod lines;
mod loading;
mod model;
mod order;
mod root;
mod rows;
mod typeahead;
mod view;
mod widths;

pub use column::TableColumn;
pub use root::{DataTable, DataTableProps};
pub use rows::{RowBatch, RowRequest, TableRows};
pub use widths::ColumnWidths;
