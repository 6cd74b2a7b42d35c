//! Options as data.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::rc::Rc;

use bowyer_primitives::navigation::ItemData;
use bowyer_primitives::{Value, dom};
use yew::AttrValue;
use yew::html::ImplicitClone;

use crate::support::list::{Catalogue, Filter};

/// An option as data, for [`ListOptions`](super::ListOptions).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ListItem {
    /// What is selected, and submitted.
    pub value: Value,
    /// What is shown and searched.
    pub label: AttrValue,
    /// Whether it is turned off.
    pub disabled: bool,
}

impl ListItem {
    /// An option that is turned on.
    pub fn new(value: impl Into<Value>, label: impl Into<AttrValue>) -> Self {
        Self { value: value.into(), label: label.into(), disabled: false }
    }

    /// Turns it off, or on.
    #[must_use]
    pub fn disabled(self, disabled: bool) -> Self {
        Self { disabled, ..self }
    }
}

impl<V: Into<Value>, L: Into<AttrValue>> From<(V, L)> for ListItem {
    fn from((value, label): (V, L)) -> Self {
        Self::new(value, label)
    }
}

/// A list of options that is cheap to clone. Collect it from [`ListItem`]s, or from pairs of a value and a label.
///
/// Each one that you make counts as new data, so keep a long one in state or in `use_memo`.
///
/// ```
/// use bowyer::prelude::ListItems;
///
/// let years: ListItems = (1900..2030).map(|year| (year, year.to_string())).collect();
/// assert_eq!(years.len(), 130);
/// ```
#[derive(Clone, Default)]
pub struct ListItems(pub(super) Rc<Indexed>);

#[derive(Default)]
pub(super) struct Indexed {
    items: Vec<ListItem>,
    folded: OnceCell<Vec<String>>,
    positions: OnceCell<HashMap<Value, usize>>,
}

impl<T: Into<ListItem>> FromIterator<T> for ListItems {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(Rc::new(Indexed {
            items: items.into_iter().map(Into::into).collect(),
            ..Indexed::default()
        }))
    }
}

impl std::ops::Deref for ListItems {
    type Target = [ListItem];

    fn deref(&self) -> &[ListItem] {
        &self.0.items
    }
}

impl PartialEq for ListItems {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.is_empty() && other.is_empty()
    }
}

impl ImplicitClone for ListItems {}

impl Indexed {
    pub(super) fn position(&self, value: &Value) -> Option<usize> {
        let index = || {
            self.items
                .iter()
                .enumerate()
                .rev()
                .map(|(index, item)| (item.value.clone(), index))
                .collect()
        };
        self.positions.get_or_init(index).get(value).copied()
    }

    fn folded(&self) -> &[String] {
        self.folded.get_or_init(|| self.items.iter().map(|item| dom::fold(&item.label)).collect())
    }
}

impl Catalogue for Indexed {
    fn label(&self, value: &Value) -> Option<AttrValue> {
        Some(self.items[self.position(value)?].label.clone())
    }

    fn named(&self, text: &str) -> Option<Value> {
        let folded = dom::fold(text);
        let fitting = self
            .items
            .iter()
            .zip(self.folded())
            .filter(|(item, own)| **own == folded && !item.disabled);
        fitting.min_by_key(|(item, _)| item.label != text).map(|(item, _)| item.value.clone())
    }
}

/// The items that fit a search.
pub(super) struct Fitting {
    all: ListItems,
    indices: Vec<usize>,
}

impl Fitting {
    pub(super) fn new(all: &ListItems, filter: Filter, text: &str) -> Self {
        let typed = dom::fold(text.trim());
        let fits = |&index: &usize| {
            typed.is_empty()
                || filter == Filter::None
                || filter.fits(&all.0.folded()[index], &typed)
        };
        Self { all: all.clone(), indices: (0..all.len()).filter(fits).collect() }
    }

    pub(super) fn item(&self, index: usize) -> &ListItem {
        &self.all[self.indices[index]]
    }
}

impl ItemData for Fitting {
    fn count(&self) -> usize {
        self.indices.len()
    }

    fn value(&self, index: usize) -> Value {
        self.item(index).value.clone()
    }

    fn position(&self, value: &Value) -> Option<usize> {
        self.indices.binary_search(&self.all.0.position(value)?).ok()
    }

    fn label(&self, index: usize) -> &str {
        &self.item(index).label
    }

    fn is_enabled(&self, index: usize) -> bool {
        !self.item(index).disabled
    }
}
