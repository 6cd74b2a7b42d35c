//! When a field is checked, and when what is found is shown.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use bowyer_primitives::dom::{self, Listener};
use bowyer_primitives::{focus, reveal};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement, Node};
use yew::prelude::*;

use super::inquiry::{Inquiry, Standing};
use super::validation::{self, Mark, Validator, Verdict};
use crate::support::control::{ANSWERED, VALIDATE, controls_of, form_of_field};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Occasion {
    /// Something changed. An error that is shown follows it, and no new one appears.
    Edit,
    /// It was left, or its async validator has answered.
    Blur,
    Submit,
}

/// An error that is shown, and what brought it up.
pub(super) type Finding = Option<(AttrValue, Occasion)>;

pub(super) struct Watcher {
    pub(super) node: RefCell<NodeRef>,
    pub(super) validator: RefCell<Option<Validator>>,
    pub(super) finding: RefCell<Finding>,
    pub(super) sounds_invalid: Cell<bool>,
    pub(super) onreset: RefCell<Callback<()>>,
    pub(super) inquiry: RefCell<Inquiry>,
    pub(super) is_pending: Cell<bool>,
    /// What the browser says of a control whose check is pending.
    pub(super) pending_label: RefCell<AttrValue>,
    mark: Mark,
    is_check_due: Cell<bool>,
    /// Whether its validator can sit out edits to other fields, so long as it shows no error.
    can_wait: Cell<bool>,
    rerender: UseForceUpdateHandle,
}

impl Watcher {
    pub(super) fn new(rerender: UseForceUpdateHandle) -> Self {
        let (node, validator, finding, sounds_invalid, onreset, mark, is_check_due) =
            Default::default();
        let (inquiry, is_pending, pending_label, can_wait) = Default::default();
        Self {
            node,
            validator,
            finding,
            sounds_invalid,
            onreset,
            inquiry,
            is_pending,
            pending_label,
            mark,
            is_check_due,
            can_wait,
            rerender,
        }
    }

    fn field(&self) -> Option<Element> {
        self.node.borrow().cast()
    }

    fn check(self: &Rc<Self>, occasion: Occasion) {
        let Some(field) = self.field() else { return };
        let validator = self.validator.borrow().clone();
        let before = self.finding.borrow().clone().map(|(message, _)| message);
        let is_asked = self.inquiry.borrow().validator.is_some();
        let mut verdict = validation::check(&field, validator.as_ref(), is_asked, &self.mark);
        // A `Form` checks every field when it is submitted. A plain one goes by what was last found.
        self.can_wait.set(
            validator.is_some()
                && !verdict.reads_others
                && dom::closest(&field, ".bw-form").is_some(),
        );
        self.inquire(&field, &mut verdict, occasion);
        if self.sounds_invalid.replace(verdict.sounds_invalid) != verdict.sounds_invalid {
            self.rerender.force_update();
        }
        let message = verdict.message.filter(|_| occasion != Occasion::Edit || before.is_some());
        if message != before {
            self.show(message.map(|message| (message, occasion)));
        }
    }

    /// Adds what the async validator says. Until it has answered, the browser will not submit the control.
    fn inquire(self: &Rc<Self>, field: &Element, verdict: &mut Verdict, occasion: Occasion) {
        let (this, is_held) = (Rc::downgrade(self), occasion == Occasion::Submit);
        let answered = move || {
            // After a submit, the form speaks for all its fields.
            this.upgrade().inspect(|this| {
                this.check(if is_held { Occasion::Submit } else { Occasion::Blur });
            });
        };
        let standing = self.inquiry.borrow_mut().follow(verdict.value.take(), occasion, answered);
        let (is_pending, is_refused) =
            (standing == Standing::Pending, matches!(standing, Standing::Refused(_)));
        if let Standing::Refused(message) = standing {
            verdict.message = Some(message);
        }
        let mark = if is_pending {
            Some(self.pending_label.borrow().clone())
        } else {
            verdict.message.clone()
        };
        if let (Some(control), Some(message)) =
            (&verdict.control, mark.filter(|_| is_pending || is_refused))
        {
            self.mark.put(control, &message);
            verdict.sounds_invalid = true;
        }
        if self.is_pending.replace(is_pending) != is_pending {
            // A form looks for it straight away, before any render.
            dom::set_attribute(field, "data-pending", is_pending.then_some(""));
            self.rerender.force_update();
            if let Some(form) = form_of_field(field).filter(|_| !is_pending) {
                dom::after_render(move || dom::send(&form, ANSWERED));
            }
        }
    }

    fn show(&self, finding: Finding) {
        self.finding.replace(finding);
        self.rerender.force_update();
    }

    /// Checks after Yew has rendered, by when an owner has accepted or refused the edit.
    pub(super) fn check_soon(self: &Rc<Self>) {
        if self.is_check_due.replace(true) {
            return;
        }
        let this = Rc::downgrade(self);
        dom::after_press(move || {
            if let Some(this) = this.upgrade() {
                this.is_check_due.set(false);
                this.check(Occasion::Edit);
            }
        });
    }

    /// On the root, since a form's controls can be anywhere in it.
    pub(super) fn listen(self: &Rc<Self>, root: &Node) -> Listener {
        dom::track_presses();
        let this = self.clone();
        Listener::capturing(
            root,
            &["input", "change", "invalid", "click", "reset", VALIDATE],
            move |event| {
                if let Some((field, target)) = this.field().zip(dom::target(event)) {
                    this.hear(event, &field, &target);
                }
            },
        )
    }

    fn follows_others(&self) -> bool {
        self.validator.borrow().is_some()
            && (!self.can_wait.get() || self.finding.borrow().is_some())
    }

    fn hear(self: &Rc<Self>, event: &Event, field: &Element, target: &Element) {
        let is_own =
            || field.contains(Some(target)) && controls_of(field).any(|own| own == *target);
        let is_in_same_form =
            || dom::form_of(target).is_some_and(|form| Some(form) == form_of_field(field));
        match event.type_().as_str() {
            "input" | "change" if is_own() || self.follows_others() && is_in_same_form() => {
                self.check_soon();
            }
            "invalid" if is_own() => self.check(Occasion::Submit),
            VALIDATE if is_in_same_form() => {
                self.inquiry.borrow_mut().forget_refusal();
                self.check(Occasion::Submit);
            }
            "reset" if is_in_same_form() => {
                let (this, reset) = (self.clone(), event.clone());
                dom::after_event(move || {
                    if !reset.default_prevented() {
                        this.show(None);
                        this.inquiry.borrow_mut().forget();
                        this.check_soon();
                        this.onreset.borrow().emit(());
                    }
                });
            }
            "click" => reveal_for_plain_form(field, target, event),
            _ => {}
        }
    }

    pub(super) fn focus_out(self: &Rc<Self>) {
        if focus::is_automatic() {
            return;
        }
        let this = Rc::downgrade(self);
        // What focus left for may close the dialog or the panel that the field is in.
        let check = move || {
            let is_left = |field: Element| !dom::has_focus_within(&field) && dom::is_usable(&field);
            if let Some(this) = this.upgrade().filter(|this| this.field().is_some_and(is_left)) {
                this.check(Occasion::Blur);
            }
        };
        dom::after_event(move || dom::after_press(check));
    }
}

/// The browser checks a plain `<form>` straight after the click that submits it, and cannot report
/// an error in a control that is hidden.
fn reveal_for_plain_form(field: &Element, clicked: &Element, click: &Event) {
    let submitter =
        dom::closest(clicked, ":is([type=submit], button:not([type])):not([formnovalidate])");
    let form = submitter.and_then(|button| dom::form_of(&button));
    if let Some(form) = form.filter(|form| !dom::matches(form, "[novalidate]"))
        && let Some(first) = dom::find_all(&form, ":is(input, select, textarea):invalid").next()
        && field.contains(Some(&first))
        && !dom::is_usable(&first)
    {
        reveal(&first);
        // It may have come too late for that check, as it always does in Firefox.
        let click = click.clone();
        dom::after_event(move || {
            if !click.default_prevented() && !dom::has_focus_within(&first) {
                // A select and a textarea have this method too.
                first.unchecked_ref::<HtmlInputElement>().report_validity();
            }
        });
    }
}
