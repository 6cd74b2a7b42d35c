//! When a field is checked, and when what is found is shown.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::dom;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::validation::{self, Validator};

/// A form sends this to itself before it is submitted.
pub(crate) const VALIDATE: &str = "bowyer:validate";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Occasion {
    /// Something changed. An error that is shown follows it, and no new one appears.
    Edit,
    Blur,
    Submit,
}

/// An error that is shown, and what brought it up.
pub(super) type Finding = Option<(AttrValue, Occasion)>;

pub(super) struct Watcher {
    pub(super) node: RefCell<NodeRef>,
    pub(super) validator: RefCell<Option<Validator>>,
    pub(super) finding: RefCell<Finding>,
    rerender: UseForceUpdateHandle,
    pending: RefCell<Option<Timeout>>,
    release: RefCell<Option<EventListener>>,
}

impl Watcher {
    pub(super) fn new(rerender: UseForceUpdateHandle) -> Self {
        let (node, validator, finding, pending, release) = Default::default();
        Self { node, validator, finding, rerender, pending, release }
    }

    pub(super) fn check(&self, occasion: Occasion) {
        let Some(field) = self.node.borrow().cast::<Element>() else { return };
        let validator = self.validator.borrow().clone();
        let before = self.finding.borrow().clone().map(|(message, _)| message);
        let message = validation::check(&field, validator.as_ref())
            .filter(|_| occasion != Occasion::Edit || before.is_some());
        if message != before {
            self.show(message.map(|message| (message, occasion)));
        }
    }

    pub(super) fn show(&self, finding: Finding) {
        self.finding.replace(finding);
        self.rerender.force_update();
    }

    /// Checks after Yew has rendered, by when an owner has accepted or refused the edit.
    pub(super) fn check_soon(self: &Rc<Self>) {
        let this = Rc::downgrade(self);
        self.pending.replace(Some(Timeout::new(0, move || {
            this.upgrade().iter().for_each(|this| this.check(Occasion::Edit));
        })));
    }

    /// On the document, since a field can be mounted before it is in its form.
    pub(super) fn listen(self: &Rc<Self>) -> Option<[EventListener; 4]> {
        let document = dom::document()?;
        Some(["input", "change", "invalid", VALIDATE].map(|kind| {
            let this = self.clone();
            EventListener::new_with_options(
                &document,
                kind,
                EventListenerOptions::run_in_capture_phase(),
                move |event| {
                    let (Some(field), Some(target)) = (
                        this.node.borrow().cast::<Element>(),
                        event.composed_path().get(0).dyn_into::<Element>().ok(),
                    ) else {
                        return;
                    };
                    // A validator can depend on any control of the form.
                    let scope =
                        dom::closest(&field, "form").filter(|_| kind != "invalid").unwrap_or(field);
                    match kind {
                        _ if !scope.contains(Some(&target)) => {}
                        "input" | "change" => this.check_soon(),
                        _ => this.check(Occasion::Submit),
                    }
                },
            )
        }))
    }

    /// An error that appears between a press and its release moves what is being clicked.
    pub(super) fn focus_out(self: &Rc<Self>) {
        let this = Rc::downgrade(self);
        // Firefox marks a press as active only after it has moved focus.
        dom::later(0, move || {
            let Some(this) = this.upgrade() else { return };
            match dom::document()
                .filter(|document| matches!(document.query_selector("html:active"), Ok(Some(_))))
            {
                Some(document) => {
                    let released = Rc::downgrade(&this);
                    let again =
                        move |_: &Event| released.upgrade().iter().for_each(Self::focus_out);
                    this.release.replace(Some(EventListener::once(&document, "mouseup", again)));
                }
                None if this.is_left() => this.check(Occasion::Blur),
                None => {}
            }
        });
    }

    fn is_left(&self) -> bool {
        self.node
            .borrow()
            .cast()
            .is_some_and(|field| !dom::has_focus_within(&field) && dom::is_visible(&field))
    }
}
