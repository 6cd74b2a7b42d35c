use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use crate::dom::{self, MutationWatcher};

/// Where focus is in the list.
struct Place {
    items: Vec<Element>,
    item: usize,
    /// Which of the item's controls has it.
    control: usize,
}

impl Place {
    fn of_focus(list: &Element, selector: &str) -> Option<Self> {
        let (focused, items) = (dom::focused(list)?, Vec::from_iter(dom::find_all(list, selector)));
        let item = items.iter().rposition(|item| item.contains(Some(&focused)))?;
        let control =
            dom::tabbable(&items[item]).position(|control| control == focused).unwrap_or(0);
        Some(Self { items, item, control })
    }

    /// The same control in the item that came next, or else in the one before.
    fn successor(&self) -> Option<Element> {
        let (before, from_here) = self.items.split_at(self.item);
        let item = from_here.iter().chain(before.iter().rev()).find(|item| item.is_connected())?;
        Some(dom::tabbable(item).take(self.control + 1).last().unwrap_or_else(|| item.clone()))
    }
}

/// Keeps focus from falling to the page when the item that holds it is deleted from a list.
///
/// Focus goes to the same control in the next item, or else the previous. With no item left, it
/// goes to `fallback`, such as the list's heading. `items` is a selector. Give the items keys.
///
/// ```
/// use bowyer_primitives::use_removal_focus;
/// use yew::prelude::*;
///
/// #[component]
/// fn Guests() -> Html {
///     let (list, heading) = (use_node_ref(), use_node_ref());
///     use_removal_focus(&list, "li", &heading);
///     html! { <><h2 ref={heading}>{ "Guests" }</h2><ul ref={list} /></> }
/// }
/// ```
#[hook]
pub fn use_removal_focus(list: &NodeRef, items: &'static str, fallback: &NodeRef) {
    use_effect_with((list.clone(), items, fallback.clone()), |(list, items, fallback)| {
        let guard = list.cast().map(|list| guard(&list, items, fallback.clone()));
        move || drop(guard)
    });
}

fn guard(list: &Element, selector: &'static str, fallback: NodeRef) -> impl Sized + use<> {
    let (place, own) = (Rc::new(RefCell::new(None::<Place>)), list.clone());
    let (lost, noted) = (place.clone(), own.clone());
    let note = move || drop(place.replace(Place::of_focus(&noted, selector)));
    let (on_change, on_enter) = (note.clone(), note.clone());

    let changes = MutationWatcher::new(move |_| {
        if let Some(lost) = lost.take().filter(|_| dom::focused(&own).is_none()) {
            dom::focus_any(
                &lost.successor().or_else(|| fallback.cast()).unwrap_or_else(|| own.clone()),
            );
        }
        on_change();
    });
    changes.watch_tree(list, &[]);
    // A removal can cause this event too, and must be seen first.
    let leave = EventListener::new(list, "focusout", move |_| dom::later(0, note.clone()));
    (changes, EventListener::new(list, "focusin", move |_| on_enter()), leave)
}
