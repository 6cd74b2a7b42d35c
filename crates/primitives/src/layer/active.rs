//! A layer from when it opens until it has animated out.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::Callback;

use super::anchor::Anchor;
use super::modal::Modal;
use super::stack::{self, Entry};
use super::{LayerKind, LayerOptions};
use crate::dom::{self, MutationWatcher};

pub(super) struct Active {
    element: Element,
    /// Kept while it animates out, so that it stays in place.
    anchor: Option<Anchor>,
    open: Option<Open>,
}

struct Open {
    entry: Rc<Entry>,
    modal: Option<Modal>,
    _content: MutationWatcher,
}

/// Focus stays in a layer whose focused content is removed, hidden or disabled.
fn keep_focus_inside(element: &Element, entry: &Rc<Entry>) -> MutationWatcher {
    let (layer, entry) = (element.clone(), Rc::downgrade(entry));
    let watcher = MutationWatcher::new(move |_| {
        let (layer, entry) = (layer.clone(), entry.clone());
        // A widget inside knows a better place, so it goes first.
        wasm_bindgen_futures::spawn_local(async move {
            let is_stuck = |focused: Element| {
                layer.contains(Some(&focused))
                    && (dom::matches(&focused, ":disabled") || !dom::is_visible(&focused))
            };
            if entry.upgrade().is_some_and(|entry| entry.has_held_focus.get())
                && dom::focused(&layer).is_none_or(is_stuck)
            {
                dom::focus_any(&layer);
            }
        });
    });
    watcher.watch_tree(element, &["disabled", "hidden"]);
    watcher
}

impl Active {
    pub(super) fn new(element: &Element) -> Self {
        Self { element: element.clone(), anchor: None, open: None }
    }

    pub(super) fn is_for(&self, element: &Element) -> bool {
        self.element == *element
    }

    pub(super) fn keep_open(&mut self, options: LayerOptions, rerender: &Callback<()>) {
        if let Some(open) = &self.open {
            // The browser may have closed it, and the owner refused.
            return open.modal.iter().for_each(Modal::show);
        }
        let trigger = options.trigger.emit(());
        let entry = Entry::new(&self.element, trigger.clone(), &options);
        let modal = (options.kind == LayerKind::Modal)
            .then(|| Modal::open(&self.element, options.ondismiss.clone(), rerender.clone()));
        if modal.is_none() {
            Anchor::prepare(&self.element);
            let _ = self.element.unchecked_ref::<HtmlElement>().show_popover();
        }
        self.anchor.take();
        self.anchor = trigger
            .zip(options.placement)
            .map(|(trigger, placement)| Anchor::tie(&self.element, &trigger, placement));
        stack::push(&entry);
        self.open = Some(Open { _content: keep_focus_inside(&self.element, &entry), entry, modal });
        options.onopen.emit(self.element.clone());
    }

    /// The page is alive again at once, while the layer is still fading.
    pub(super) fn close(&mut self) {
        let Some(Open { entry, modal, .. }) = self.open.take() else { return };
        let had_focus = dom::focused(&self.element)
            .map_or(entry.has_held_focus.get(), |focused| self.element.contains(Some(&focused)));
        drop(modal);
        stack::remove(&entry);
        if had_focus {
            entry.give_focus_back();
        }
    }
}

impl Drop for Active {
    fn drop(&mut self) {
        self.close();
        let _ = self.element.unchecked_ref::<HtmlElement>().hide_popover();
    }
}
