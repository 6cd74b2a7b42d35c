//! Which steps are folded away. It is measured, and written straight to the elements.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::dom::{self, MutationWatcher, ResizeWatcher};
use bowyer_primitives::focus::try_focus;
use web_sys::Element;
use yew::prelude::*;

use crate::support::orca::introduce_focus;

const FOLDED: &str = "data-folded";

#[derive(Clone, PartialEq)]
pub(super) struct Folding {
    list: NodeRef,
    /// The trail's text when someone unfolded it. Another trail starts folded again.
    unfolded: Rc<RefCell<Option<String>>>,
}

impl Folding {
    pub(super) fn unfold(&self) {
        let Some(list) = self.list.cast::<Element>() else { return };
        let revealed = Vec::from_iter(dom::find_all(
            &list,
            "[data-folded] > .bw-breadcrumb, :scope > :last-child > .bw-breadcrumb",
        ));
        self.unfolded.replace(list.text_content());
        self.fit(&list, None);
        if let (false, Some(first)) = (revealed.iter().any(try_focus), revealed.first()) {
            dom::focus_any(first);
        }
        introduce_focus();
    }

    fn fit(&self, list: &Element, most: Option<usize>) {
        let steps = Vec::from_iter(dom::find_all(list, ":scope > li"));
        let focused = dom::focused(list).filter(|focused| dom::contains(list, focused));
        steps.iter().for_each(|step| dom::set_attribute(step, FOLDED, None));
        let is_unfolded = *self.unfolded.borrow() == list.text_content();
        // While it is measured, no step may wrap or shrink.
        dom::set_attribute(list, "data-bw-fit", (!is_unfolded).then_some("measuring"));
        if is_unfolded {
            return;
        }
        self.unfolded.take();
        for (folded, step) in steps.iter().skip(1).rev().skip(1).rev().enumerate() {
            let are_too_many = most.is_some_and(|most| steps.len() - folded > most);
            if !are_too_many && list.scroll_width() <= list.client_width() {
                break;
            }
            dom::set_attribute(step, FOLDED, Some(""));
        }
        dom::set_attribute(list, "data-bw-fit", Some("done"));
        if focused.is_some_and(|focused| !dom::is_visible(&focused)) {
            dom::tabbable(list).take(2).collect::<Vec<_>>().iter().rev().any(try_focus);
        }
    }
}

#[hook]
pub(super) fn use_folding(list: &NodeRef, most: Option<usize>) -> Folding {
    let folding = Folding { list: list.clone(), unfolded: use_mut_ref(|| None) };
    let watched = folding.clone();
    use_effect_with(most, move |&most| {
        let watchers = watched.list.cast::<Element>().map(|list| {
            let own = list.clone();
            let fit = move || watched.fit(&own, most);
            fit();
            let refit = fit.clone();
            let watchers = (ResizeWatcher::new(fit), MutationWatcher::new(move |_| refit()));
            watchers.0.watch(&list);
            watchers.1.watch_text(&list);
            watchers
        });
        move || drop(watchers)
    });
    folding
}
