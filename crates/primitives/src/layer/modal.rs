//! What a modal `<dialog>` lacks: a still page behind it, and focus that cannot get lost.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use crate::Reason;
use crate::dom::{self, MutationWatcher};

pub(super) struct Modal {
    dialog: HtmlDialogElement,
    _guards: (Rc<ScrollLock>, MutationWatcher, [EventListener; 2]),
}

impl Modal {
    pub(super) fn open(
        element: &Element,
        ondismiss: Callback<Reason>,
        rerender: Callback<()>,
    ) -> Self {
        let dialog: HtmlDialogElement = element.clone().unchecked_into();
        let own = dialog.clone();
        let content = MutationWatcher::new(move |_| {
            if dom::focused(&own).is_none_or(|focused| dom::matches(&focused, ":disabled")) {
                dom::focus_any(&own);
            }
        });
        content.watch_tree(element, &["disabled", "hidden"]);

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
        let modal = Self { dialog, _guards: (ScrollLock::shared(), content, listeners) };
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

/// Holds the page still for as long as any dialog holds this, whichever closes last.
struct ScrollLock(Vec<(Element, &'static str, String)>);

impl ScrollLock {
    fn shared() -> Rc<Self> {
        thread_local! {
            static LOCK: RefCell<Weak<ScrollLock>> = const { RefCell::new(Weak::new()) };
        }
        LOCK.with_borrow_mut(|shared| {
            let lock = shared
                .upgrade()
                .unwrap_or_else(|| Rc::new(Self::new().unwrap_or(Self(Vec::new()))));
            *shared = Rc::downgrade(&lock);
            lock
        })
    }

    fn new() -> Option<Self> {
        let page = dom::document()?.document_element()?;
        let has_scrollbar =
            web_sys::window()?.inner_width().ok()?.as_f64()? > f64::from(page.client_width());
        // Keeping the scrollbar's room shifts nothing, not even what is fixed to the window.
        let changes = has_scrollbar
            .then_some(("scrollbar-gutter", "stable"))
            .into_iter()
            .chain([("overflow", "hidden")]);
        let change = |(property, value): (&'static str, &str)| {
            let before = page
                .unchecked_ref::<HtmlElement>()
                .style()
                .get_property_value(property)
                .unwrap_or_default();
            dom::set_style(&page, property, value);
            (page.clone(), property, before)
        };
        Some(Self(changes.map(change).collect()))
    }
}

impl Drop for ScrollLock {
    fn drop(&mut self) {
        self.0.iter().for_each(|(page, property, before)| dom::set_style(page, property, before));
    }
}
