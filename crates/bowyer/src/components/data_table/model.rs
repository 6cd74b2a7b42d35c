//! The rows and columns behind a trait, so that the rest of the table is linked once for all types of row.

use std::cell::OnceCell;
use std::rc::Rc;

use bowyer_primitives::Value;
use yew::prelude::*;

use super::column::TableColumn;
use super::loading::Loaded;

pub(super) enum Store<T> {
    Memory { rows: Rc<Vec<T>>, order: Option<Vec<usize>> },
    Server([Rc<Loaded<T>>; 2]),
}

/// The rows in the order in which they are shown.
pub(super) struct Ordered<T> {
    store: Store<T>,
    key: Rc<dyn Fn(&T) -> Value>,
    keys: OnceCell<Vec<(usize, Value)>>,
}

impl<T> Ordered<T> {
    pub(super) fn new(store: Store<T>, key: Rc<dyn Fn(&T) -> Value>) -> Self {
        Self { store, key, keys: OnceCell::new() }
    }

    /// Older rows count too, since they may still be shown.
    pub(super) fn find(&self, key: &Value) -> Option<&T> {
        let has_key = |row: &&T| (self.key)(row) == *key;
        match &self.store {
            Store::Memory { rows, .. } => rows.iter().find(has_key),
            Store::Server(both) => both
                .iter()
                .flat_map(|rows| rows.indices().filter_map(|index| rows.get(index)))
                .find(has_key),
        }
    }

    pub(super) fn get(&self, index: usize) -> Option<&T> {
        match &self.store {
            Store::Memory { rows, order } => {
                rows.get(order.as_ref().map_or(Some(index), |order| order.get(index).copied())?)
            }
            Store::Server([fresh, stale]) => fresh.get(index).or(stale.get(index)),
        }
    }
}

pub(super) trait Keyed {
    fn count(&self) -> usize;
    /// `None` while a server may have more.
    fn total(&self) -> Option<usize>;
    /// `None` until the row has loaded.
    fn key(&self, index: usize) -> Option<Value>;
    /// Those of all the rows that have, with their indices.
    fn keys(&self) -> &[(usize, Value)];
}

impl<T> Keyed for Ordered<T> {
    fn count(&self) -> usize {
        match &self.store {
            Store::Memory { rows, .. } => rows.len(),
            Store::Server([fresh, _]) => fresh.count(),
        }
    }

    fn total(&self) -> Option<usize> {
        match &self.store {
            Store::Memory { rows, .. } => Some(rows.len()),
            Store::Server([fresh, _]) => fresh.total,
        }
    }

    fn key(&self, index: usize) -> Option<Value> {
        self.get(index).map(&*self.key)
    }

    fn keys(&self) -> &[(usize, Value)] {
        let keyed = |index: usize| Some((index, self.key(index)?));
        self.keys.get_or_init(|| match &self.store {
            Store::Memory { rows, .. } => (0..rows.len()).filter_map(keyed).collect(),
            Store::Server([fresh, _]) => fresh.indices().filter_map(keyed).collect(),
        })
    }
}

#[derive(Clone)]
pub(super) struct Model {
    pub(super) rows: Rc<dyn Keyed>,
    /// By row and column.
    pub(super) cell: Callback<(usize, usize), Html>,
    pub(super) name: Callback<usize, Option<String>>,
}

impl Model {
    pub(super) fn new<T: 'static>(rows: Rc<Ordered<T>>, columns: Vec<TableColumn<T>>) -> Self {
        let (read, named, text) =
            (rows.clone(), rows.clone(), columns.iter().find_map(|column| column.text.clone()));
        let cell = move |(row, column): (usize, usize)| {
            read.get(row).map(&*columns[column].cell).unwrap_or_default()
        };
        let name = move |row: usize| Some(text.as_ref()?(named.get(row)?));
        Self { rows, cell: cell.into(), name: name.into() }
    }
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.cell == other.cell
    }
}
