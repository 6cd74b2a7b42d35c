use std::rc::Rc;

use bowyer_primitives::{Sort, Value};
use yew::html::ImplicitClone;
use yew::prelude::*;

use super::order::{natural, order};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Data,
    /// It has a header for screen readers only, and is as narrow as a button.
    Actions,
    Details,
}

/// All of a column that does not depend on the type of the rows.
#[derive(Clone, PartialEq)]
pub(super) struct Head {
    pub(super) id: Value,
    pub(super) title: AttrValue,
    pub(super) kind: Kind,
    pub(super) width: Option<u32>,
    pub(super) is_numeric: bool,
    pub(super) is_sortable: bool,
    pub(super) names_row: bool,
}

type Reader<T, Output> = Rc<dyn Fn(&T) -> Output>;
type Sorter<T> = Rc<dyn Fn(&[T], Sort) -> Vec<usize>>;

/// A column of a [`DataTable`](super::DataTable) whose rows are of type `T`.
///
/// ```
/// use bowyer::prelude::*;
///
/// struct Bow { name: String, pounds: u32 }
///
/// let columns = vec![
///     TableColumn::text("name", "Name", |bow: &Bow| &bow.name),
///     TableColumn::new("draw", "Draw", |bow: &Bow| format!("{} lb", bow.pounds)).numeric().sort_by(|bow| bow.pounds),
/// ];
/// ```
#[must_use]
pub struct TableColumn<T> {
    pub(super) head: Head,
    pub(super) cell: Reader<T, Html>,
    pub(super) text: Option<Reader<T, String>>,
    pub(super) sorter: Option<Sorter<T>>,
}

impl<T: 'static> TableColumn<T> {
    /// A column that shows whatever `cell` makes of a row. `id` is what its sort and width are known by.
    pub fn new<Content: Into<Html>>(
        id: impl Into<Value>,
        title: impl Into<AttrValue>,
        cell: impl Fn(&T) -> Content + 'static,
    ) -> Self {
        let head = Head {
            id: id.into(),
            title: title.into(),
            kind: Kind::Data,
            width: None,
            is_numeric: false,
            is_sortable: false,
            names_row: false,
        };
        Self { head, cell: Rc::new(move |row| cell(row).into()), text: None, sorter: None }
    }

    /// A sortable column of text, which goes by letter without case or accents, and has 2 before 10.
    /// The first such column names each row for screen readers.
    pub fn text(id: impl Into<Value>, title: impl Into<AttrValue>, text: fn(&T) -> &str) -> Self {
        let column = Self::new(id, title, move |row| text(row).to_owned())
            .sort_by(move |row| natural(text(row)));
        Self { text: Some(Rc::new(move |row| text(row).into())), ..column }
    }

    /// A narrow column for a row's menu or button. Its title is for screen readers alone.
    pub fn actions(title: impl Into<AttrValue>, cell: impl Fn(&T) -> Html + 'static) -> Self {
        Self::new("\0actions", title, cell)
            .with(|head| (head.kind, head.width) = (Kind::Actions, Some(56)))
    }

    /// A column of buttons, each of which opens `details` under its row.
    pub fn details(details: impl Fn(&T) -> Html + 'static) -> Self {
        Self::new("\0details", "", details)
            .with(|head| (head.kind, head.width) = (Kind::Details, Some(44)))
    }

    fn with(mut self, change: impl FnOnce(&mut Head)) -> Self {
        change(&mut self.head);
        self
    }

    /// Shows this in its cells, and still sorts as it did.
    pub fn cell<Content: Into<Html>>(self, cell: impl Fn(&T) -> Content + 'static) -> Self {
        Self { cell: Rc::new(move |row| cell(row).into()), ..self }
    }

    /// Makes it sortable by a key, which is worked out once for each row.
    pub fn sort_by<Key: PartialOrd>(self, key: impl Fn(&T) -> Key + 'static) -> Self {
        let sorter =
            move |rows: &[T], direction| order(&Vec::from_iter(rows.iter().map(&key)), direction);
        Self { sorter: Some(Rc::new(sorter)), ..self.sortable(true) }
    }

    /// Whether its header sorts. Without a key, sorting is left to your server or your `onsortchange`.
    pub fn sortable(self, is_sortable: bool) -> Self {
        self.with(|head| head.is_sortable = is_sortable)
    }

    /// Lines it up at the end, with digits of one width.
    pub fn numeric(self) -> Self {
        self.with(|head| head.is_numeric = true)
    }

    /// Its width in pixels. Columns without one share what is left.
    pub fn width(self, pixels: u32) -> Self {
        self.with(|head| head.width = Some(pixels))
    }
}

impl<T> Clone for TableColumn<T> {
    fn clone(&self) -> Self {
        Self {
            head: self.head.clone(),
            cell: self.cell.clone(),
            text: self.text.clone(),
            sorter: self.sorter.clone(),
        }
    }
}

impl<T> ImplicitClone for TableColumn<T> {}

impl<T> PartialEq for TableColumn<T> {
    fn eq(&self, other: &Self) -> bool {
        self.head == other.head && Rc::ptr_eq(&self.cell, &other.cell)
    }
}
