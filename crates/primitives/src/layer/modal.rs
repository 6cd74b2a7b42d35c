//! What a modal `<dialog>` lacks: a still page behind it, and focus that cannot get lost.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::scroll_lock::ScrollLock;
use crate::Reason;
use crate::dom::{self, ResizeWatcher};

pub(super) struct Modal {
    dialog: HtmlDialogElement,
    _guards: (Rc<ScrollLock>, [EventListener; 2], ResizeWatcher),
}

impl Modal {
    pub(super) fn open(
        element: &Element,
        ondismiss: Callback<Reason>,
        rerender: Callback<()>,
    ) -> Self {
        let dialog: HtmlDialogElement = element.clone().unchecked_into();
        let listeners = ["cancel", "close"].map(|kind| {
            let (dialog, ondismiss, rerender) =
                (dialog.clone(), ondismiss.clone(), rerender.clone());
            EventListener::new_with_options(
                element,
                kind,
                EventListenerOptions::enable_prevent_default(),
                move |event| match kind {
                    // A file input sends an event of this name too.
                    _ if dom::target(event).as_ref() != Some(&dialog) => {}
                    // A phone's back gesture.
                    "cancel" if event.cancelable() => {
                        event.prevent_default();
                        ondismiss.emit(Reason::Escape);
                    }
                    // A form with `method="dialog"`, or a gesture that the browser does not let us refuse.
                    "close" if !dialog.open() => {
                        ondismiss.emit(Reason::Input);
                        rerender.emit(());
                    }
                    _ => {}
                },
            )
        });
        let _guards = (ScrollLock::shared(), listeners, dismiss_when_hidden(element, ondismiss));
        let modal = Self { dialog, _guards };
        modal.show();
        modal
    }

    pub(super) fn show(&self) {
        if !self.dialog.open() {
            let _ = self.dialog.show_modal();
        }
    }
}

impl Drop for Modal {
    fn drop(&mut self) {
        self.dialog.close();
    }
}

/// A dialog that is hidden with a menu or a panel around it would leave the page inert, with nothing to close.
fn dismiss_when_hidden(dialog: &Element, ondismiss: Callback<Reason>) -> ResizeWatcher {
    let watched = dialog.clone();
    let size = ResizeWatcher::new(move || {
        if dom::matches(&watched, ":modal") && !dom::is_visible(&watched) {
            dom::report(
                "an open dialog was hidden with what is around it, and is asked to close. Put it beside a menu, not inside",
            );
            ondismiss.emit(Reason::Removed);
        }
    });
    size.watch(dialog);
    size
}

/// Past its last control, the browser would send focus to its own toolbar.
pub(super) fn wrap_tab(dialog: &Element, key: &KeyboardEvent) {
    let (stops, Some(focused)) = (Vec::from_iter(dom::tabbable(dialog)), dom::focused(dialog))
    else {
        return;
    };
    let onward = if key.shift_key() {
        web_sys::Node::DOCUMENT_POSITION_PRECEDING
    } else {
        web_sys::Node::DOCUMENT_POSITION_FOLLOWING
    };
    let radio_group = |element: &Element| {
        element.get_attribute("name").filter(|_| dom::matches(element, "[type=radio]"))
    };
    let is_ahead = |stop: &Element| {
        focused.compare_document_position(stop) & onward != 0
            && (radio_group(stop).is_none() || radio_group(stop) != radio_group(&focused))
    };
    // A date field has stops of its own inside it.
    if stops.iter().any(is_ahead)
        || dom::matches(&focused, "[type=date], [type=time], [type=datetime-local], iframe")
    {
        return;
    }
    key.prevent_default();
    let end = if key.shift_key() { stops.last() } else { stops.first() };
    let checked = end.and_then(radio_group).and_then(|group| {
        stops.iter().find(|stop| {
            radio_group(stop).as_ref() == Some(&group) && dom::matches(stop, ":checked")
        })
    });
    if let Some(end) = checked.or(end) {
        let _ = end.unchecked_ref::<HtmlElement>().focus();
    }
}
