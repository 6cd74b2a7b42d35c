use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use crate::dom::{self, MutationWatcher};
use crate::layer::watch_top_modal;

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

struct Keeper {
    list: Element,
    selector: &'static str,
    fallback: NodeRef,
    place: RefCell<Option<Place>>,
}

impl Keeper {
    /// The place is kept through a visit to a dialog, which may ask whether to delete the item.
    fn note(&self) {
        let place = Place::of_focus(&self.list, self.selector);
        let dialog = dom::focused(&self.list).and_then(|focused| dom::closest(&focused, "dialog"));
        if place.is_some() || dialog.is_none_or(|dialog| dialog.contains(Some(&self.list))) {
            self.place.replace(place);
        }
    }

    fn rescue(&self) {
        // Focus lingers in a dialog that has just closed.
        let is_lost = dom::focused(&self.list)
            .is_none_or(|focused| dom::matches(&focused, "dialog:not([open]) *"));
        if let Some(place) = is_lost.then(|| self.place.take()).flatten() {
            let next = place.successor().or_else(|| self.fallback.cast());
            dom::focus_any(next.as_ref().unwrap_or(&self.list));
        }
        self.note();
    }
}

fn guard(list: &Element, selector: &'static str, fallback: NodeRef) -> impl Sized + use<> {
    let keeper =
        Rc::new(Keeper { list: list.clone(), selector, fallback, place: RefCell::default() });
    let [changed, entered, left, covered] = [(); 4].map(|()| keeper.clone());
    let soon = |keeper: &Rc<Keeper>, act: fn(&Keeper)| {
        let keeper = keeper.clone();
        dom::later(0, move || act(&keeper));
    };
    let changes = MutationWatcher::new(move |_| changed.rescue());
    changes.watch_tree(list, &[]);
    (
        changes,
        EventListener::new(list, "focusin", move |_| entered.note()),
        // A removal can cause this event too, and must be seen first.
        EventListener::new(list, "focusout", move |_| soon(&left, Keeper::note)),
        watch_top_modal(move |_| soon(&covered, Keeper::rescue)),
    )
}
