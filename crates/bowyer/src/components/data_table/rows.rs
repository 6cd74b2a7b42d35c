use std::rc::Rc;

use bowyer_primitives::{AsyncCallback, Value};
use yew::html::ImplicitClone;

use crate::grid::GridSort;

/// What a [`DataTable`](super::DataTable) asks a server for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowRequest {
    /// How many rows to skip.
    pub offset: usize,
    /// The most rows to give. Fewer will do.
    pub limit: usize,
    /// How they are to be sorted.
    pub sort: Option<GridSort>,
}

/// A server's answer to a [`RowRequest`].
#[must_use]
pub struct RowBatch<T> {
    pub(super) rows: Vec<T>,
    pub(super) total: Option<usize>,
}

impl<T> RowBatch<T> {
    /// Rows with no total. The table asks for more until it is given none.
    pub fn new(rows: Vec<T>) -> Self {
        Self { rows, total: None }
    }

    /// Says how many rows there are in all, so that people can go straight to any of them.
    pub fn total(self, total: usize) -> Self {
        Self { total: Some(total), ..self }
    }
}

pub(super) type Loader<T> = AsyncCallback<RowRequest, Result<RowBatch<T>, String>>;

pub(super) enum Source<T> {
    Memory(Rc<Vec<T>>),
    Server(Loader<T>),
}

/// The rows of a [`DataTable`](super::DataTable), each with a key that no other has.
#[must_use]
pub struct TableRows<T> {
    pub(super) source: Source<T>,
    pub(super) key: Rc<dyn Fn(&T) -> Value>,
    pub(super) query: Option<Value>,
    pub(super) revision: usize,
}

impl<T: 'static> TableRows<T> {
    /// Rows in memory. Pass the same `Rc` from one render to the next, and they are not sorted again.
    pub fn new<Key: Into<Value>>(
        rows: impl Into<Rc<Vec<T>>>,
        key: impl Fn(&T) -> Key + 'static,
    ) -> Self {
        Self::keyed(Source::Memory(rows.into()), key)
    }

    /// Rows that `load` fetches as they come into view. It gives a batch, or the text of an error.
    pub fn server<Key: Into<Value>>(
        load: impl AsyncFn(RowRequest) -> Result<RowBatch<T>, String> + 'static,
        key: impl Fn(&T) -> Key + 'static,
    ) -> Self {
        Self::keyed(Source::Server(AsyncCallback::new(load)), key)
    }

    fn keyed<Key: Into<Value>>(source: Source<T>, key: impl Fn(&T) -> Key + 'static) -> Self {
        Self { source, key: Rc::new(move |row| key(row).into()), query: None, revision: 0 }
    }

    /// What the rows depend on, such as a search. When it changes, the table starts again from the top.
    pub fn query(self, query: impl Into<Value>) -> Self {
        Self { query: Some(query.into()), ..self }
    }

    /// Change this after an edit, and a server's rows are loaded again where they are.
    pub fn revision(self, revision: usize) -> Self {
        Self { revision, ..self }
    }
}

impl<T> Clone for TableRows<T> {
    fn clone(&self) -> Self {
        let source = match &self.source {
            Source::Memory(rows) => Source::Memory(rows.clone()),
            Source::Server(load) => Source::Server(load.clone()),
        };
        Self { source, key: self.key.clone(), query: self.query.clone(), revision: self.revision }
    }
}

impl<T> ImplicitClone for TableRows<T> {}

impl<T> PartialEq for TableRows<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.key, &other.key)
            && (&self.query, self.revision) == (&other.query, other.revision)
    }
}
