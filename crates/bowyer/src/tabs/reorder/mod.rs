mod drag;
mod keys;
mod pointer;
mod slots;

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{Announcer, Reason, Value, dom, use_announcer};
use web_sys::Element;
use yew::prelude::*;

use super::context::{use_list_effect, use_store};
use super::geometry;
use super::seat::{Seat, Side};
use super::store::{Signal, Store};
use crate::styles::{sheets, use_sheet};

/// What `onreorder` receives. The tab stays where it is until you move it in your list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabMove {
    /// The tab's value.
    pub value: Value,
    /// Its position now, from 0.
    pub from: usize,
    /// The position that it should have.
    pub to: usize,
    /// Pointer or keyboard.
    pub reason: Reason,
}

impl TabMove {
    /// Makes the move in a list that has an item for each tab. A list too short for it is left alone.
    pub fn apply<T>(&self, items: &mut [T]) {
        match items.get_mut(self.from.min(self.to)..=self.from.max(self.to)) {
            Some(between) if self.from < self.to => between.rotate_left(1),
            Some(between) => between.rotate_right(1),
            None => {}
        }
    }
}

/// Where a tab has come to be, for an announcement.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabMoved {
    /// The tab's label.
    pub label: String,
    /// Its position, from 1.
    pub position: usize,
    /// How many tabs there are.
    pub count: usize,
}

/// The props of [`TabReorder`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct TabReorderProps {
    /// Called when someone asks to move a tab.
    pub onreorder: Callback<TabMove>,
    /// Tells screen readers how to move a tab, as the list's description.
    #[prop_or(AttrValue::Static("Control, Shift and an arrow key move a tab"))]
    pub hint: AttrValue,
    /// What is announced once a tab has moved.
    #[prop_or_default]
    pub moved_label: Option<Callback<TabMoved, String>>,
    /// What is announced when a drag is cancelled.
    #[prop_or(AttrValue::Static("Move cancelled"))]
    pub cancelled_label: AttrValue,
}

/// Lets people reorder the tabs: by dragging, by holding and then dragging on a touch screen, and
/// by Ctrl or ⌘ with Shift and an arrow key. Escape takes a move back. It draws nothing, and can
/// be anywhere in [`Tabs`](super::Tabs).
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Files() -> Html {
///     let files = use_state(|| vec!["main.rs", "lib.rs"]);
///     let state = files.clone();
///     let onreorder = move |request: TabMove| {
///         let mut files = (*state).clone();
///         request.apply(&mut files);
///         state.set(files);
///     };
///     html! {
///         <Tabs>
///             <TabList>for &file in files.iter() { <Tab key={file} value={file}>{ file }</Tab> }</TabList>
///             <TabReorder {onreorder} />
///         </Tabs>
///     }
/// }
/// ```
#[component]
pub fn TabReorder(props: &TabReorderProps) -> Html {
    use_sheet(&sheets::TABS_REORDER);
    let store = use_store("<TabReorder>");
    let announcer = use_announcer();
    let mover = use_ref(|| Mover {
        store: store.clone(),
        announcer,
        props: props.clone().into(),
        awaited: RefCell::default(),
    });
    mover.props.replace(props.clone());

    use_effect_with((store.clone(), props.hint.clone()), |(store, _)| store.invalidate());
    use_list_effect(&store, move |list| {
        let (watching, hint) = (mover.clone(), Hint(list.clone()));
        hint.show(&mover);
        let lists = mover.store.watch(Rc::new(move |signal| {
            if matches!(signal, Signal::Rendered(update) if update.list_changed) {
                hint.show(&watching);
                watching.announce_arrival();
            }
        }));
        (lists, keys::listen(&mover, list), pointer::listen(&mover, list))
    });
    Html::default()
}

/// Takes the hint off the list when dropped.
struct Hint(Element);

impl Hint {
    fn show(&self, mover: &Mover) {
        dom::set_attribute(&self.0, "aria-description", Some(&mover.props.borrow().hint));
    }
}

impl Drop for Hint {
    fn drop(&mut self) {
        dom::set_attribute(&self.0, "aria-description", None);
    }
}

/// What dragging and the keys share.
struct Mover {
    store: Rc<Store>,
    announcer: Announcer,
    props: RefCell<TabReorderProps>,
    /// A move is announced only once the app has made it.
    awaited: RefCell<Option<TabMove>>,
}

impl Mover {
    /// The enabled tab that an event happened in.
    fn tab_at(&self, event: &Event) -> Option<Rc<Seat>> {
        let tab = dom::closest(&dom::target(event)?, "[role=tab]:not([data-disabled])")?;
        self.store.find(Side::Tab, Some(&tab.get_attribute("data-value")?.into()))
    }

    fn ask(&self, tab: &Seat, to: usize, reason: Reason) {
        let (Some(value), Some(from)) = (tab.value(), tab.position.get()) else { return };
        if from != to {
            let request = TabMove { value, from, to, reason };
            self.awaited.replace(Some(request.clone()));
            let onreorder = self.props.borrow().onreorder.clone();
            onreorder.emit(request);
        }
    }

    fn announce_arrival(&self) {
        let Some(TabMove { value, to, .. }) = self.awaited.borrow().clone() else { return };
        let arrived =
            self.store.find(Side::Tab, Some(&value)).filter(|seat| seat.position.get() == Some(to));
        let (Some(tab), Some(list)) =
            (arrived.and_then(|seat| seat.element()), self.store.list_element())
        else {
            return;
        };
        self.awaited.take();
        geometry::reveal(&list, &tab);
        let moved = TabMoved {
            label: dom::label_of(&tab),
            position: to + 1,
            count: self.store.seats(Side::Tab).len(),
        };
        self.announcer.polite(&match &self.props.borrow().moved_label {
            Some(label) => label.emit(moved),
            None => {
                format!("{} moved to position {} of {}", moved.label, moved.position, moved.count)
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_move_is_a_removal_and_an_insertion_unless_it_is_out_of_range() {
        for (from, to) in (0..6).flat_map(|from| (0..6).map(move |to| (from, to))) {
            let (mut items, mut expected) = ([0, 1, 2, 3], vec![0, 1, 2, 3]);
            TabMove { value: from.into(), from, to, reason: Reason::Pointer }.apply(&mut items);
            if from < 4 && to < 4 {
                expected.remove(from);
                expected.insert(to, from);
            }
            assert_eq!(expected, items);
        }
    }
}
