use web_sys::Element;
use yew::prelude::*;

use super::place::{Rescue, try_focus};
use crate::dom;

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
    use_effect_with((list.clone(), items, fallback.clone()), |(list, selector, fallback)| {
        let (selector, fallback) = (*selector, fallback.clone());
        let rescue = list.cast::<Element>().map(|list| {
            Rescue::new(&list.clone(), move |focused| plan(&list, selector, &fallback, focused))
        });
        move || drop(rescue)
    });
}

fn plan(
    list: &Element,
    selector: &str,
    fallback: &NodeRef,
    focused: &Element,
) -> impl Fn() -> bool + use<> {
    let items = Vec::from_iter(dom::find_all(list, selector));
    let place = items.iter().rposition(|item| item.contains(Some(focused))).map(|item| {
        (item, dom::tabbable(&items[item]).position(|control| control == *focused).unwrap_or(0))
    });
    let (list, fallback) = (list.clone(), fallback.clone());
    move || {
        let Some((item, control)) = place else { return false };
        let (before, from_here) = items.split_at(item);
        let next =
            match from_here.iter().chain(before.iter().rev()).find(|item| dom::is_usable(item)) {
                Some(item) => {
                    dom::tabbable(item).take(control + 1).last().unwrap_or_else(|| item.clone())
                }
                None => fallback.cast().unwrap_or_else(|| list.clone()),
            };
        dom::focus_any(&next);
        try_focus(&next)
    }
}
