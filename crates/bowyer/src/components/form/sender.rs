//! A submit, from the press of the button to the app's answer.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{AsyncCallback, dom};
use wasm_bindgen::JsCast;
use web_sys::{Element, FormData};
use yew::prelude::*;

use super::checks::{Validity, field_names, validity};
use super::{FormErrors, Submission};
use crate::support::control::{Submitting, VALIDATE};
use crate::support::words::Words;

#[derive(Default)]
pub(super) struct State {
    /// A submit that waits for an async validator.
    held: Option<Submitting>,
    sending: Option<Submitting>,
    failures: u32,
    awaits_answer: bool,
    /// The `errors` prop, as it last was.
    given: FormErrors,
    /// That prop or a rejection, whichever came later.
    errors: FormErrors,
    /// The errors that have no field to show them.
    general: Option<AttrValue>,
}

pub(super) struct Shown {
    pub(super) failures: u32,
    pub(super) errors: FormErrors,
    pub(super) general: Option<AttrValue>,
    pub(super) submitting: Option<Submitting>,
}

#[derive(Clone)]
pub(super) struct Sender {
    pub(super) state: Rc<RefCell<State>>,
    pub(super) form: NodeRef,
    pub(super) onsubmit: Option<Callback<Submission>>,
    pub(super) onsubmit_async: Option<AsyncCallback<Submission, Result<(), FormErrors>>>,
    pub(super) words: Words,
    pub(super) rerender: UseForceUpdateHandle,
}

impl Sender {
    pub(super) fn shown(&self, given: &FormErrors) -> Shown {
        let mut state = self.state.borrow_mut();
        if state.given != *given {
            (state.given, state.errors, state.general) =
                (given.clone(), given.clone(), given.get("").cloned());
        }
        let submitting = state.sending.clone().or(state.held.clone());
        Shown {
            failures: state.failures,
            errors: state.errors.clone(),
            general: state.general.clone(),
            submitting,
        }
    }

    pub(super) fn awaits_answer(&self) -> bool {
        self.state.borrow().awaits_answer
    }

    pub(super) fn stop_awaiting(&self) {
        self.state.borrow_mut().awaits_answer = false;
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.state.borrow_mut());
        self.rerender.force_update();
    }

    /// The form, if an event is its own and not that of one inside it.
    fn form_of(&self, event: &Event) -> Option<Element> {
        self.form.cast().filter(|form| dom::target(event).as_ref() == Some(form))
    }

    pub(super) fn submit(&self, event: &Event) {
        let Some(form) = self.form_of(event) else { return };
        if self.state.borrow().sending.is_some() {
            return event.prevent_default();
        }
        let button = event.unchecked_ref::<SubmitEvent>().submitter().map(Element::from);
        let is_checked =
            button.as_ref().is_none_or(|button| !button.has_attribute("formnovalidate"));
        if is_checked {
            dom::send(&form, VALIDATE);
        }
        let found = if is_checked { validity(&form) } else { Validity::Valid };
        self.change(|state| {
            (state.awaits_answer, state.general) = (true, None);
            state.held = (found == Validity::Pending).then(|| Submitting(button.clone()));
            state.failures = state.failures.wrapping_add((found == Validity::Invalid).into());
        });
        if found != Validity::Valid || self.onsubmit.is_some() || self.onsubmit_async.is_some() {
            event.prevent_default();
        }
        if found == Validity::Valid {
            self.hand_over(&form, button);
        }
    }

    fn hand_over(&self, form: &Element, button: Option<Element>) {
        let Ok(data) = FormData::new_with_form(form.unchecked_ref()) else { return };
        if let Some((name, button)) =
            button.as_ref().and_then(|button| Some((button.get_attribute("name")?, button)))
        {
            let _ = data.append_with_str(&name, &button.get_attribute("value").unwrap_or_default());
        }
        // The app has judged these values before, and is about to again.
        self.change(|state| state.errors = state.given.clone());
        let this = self.clone();
        let reject = Callback::from(move |errors| this.reject(errors));
        let submission = Submission { data, words: self.words.clone(), reject };
        if let Some(onsubmit) = &self.onsubmit {
            onsubmit.emit(submission.clone());
        }
        if let Some(send) = &self.onsubmit_async {
            self.change(|state| state.sending = Some(Submitting(button)));
            let (this, answer) = (self.clone(), send.call(submission));
            // It goes on if the form does not: closing a dialog must not cancel a save halfway.
            yew::platform::spawn_local(async move {
                let answer = answer.await;
                this.change(|state| state.sending = None);
                if let Err(errors) = answer {
                    this.reject(errors);
                }
            });
        }
    }

    fn reject(&self, errors: FormErrors) {
        let names = self.form.cast().as_ref().map(field_names).unwrap_or_default();
        let unplaced = errors.iter().filter(|(name, _)| names.iter().all(|own| own != name));
        let lines = Vec::from_iter(unplaced.map(|(name, message)| match name {
            "" => message.to_owned(),
            _ => [name, ": ", message].concat(),
        }));
        self.change(|state| {
            (state.errors, state.general) =
                (errors, (!lines.is_empty()).then(|| lines.join("\n").into()));
            (state.awaits_answer, state.failures) = (true, state.failures.wrapping_add(1));
        });
    }

    /// Goes on with a submit that was held, once every validator has answered.
    pub(super) fn resume(&self, event: &Event) {
        let held = self.state.borrow().held.clone();
        let (Some(form), Some(Submitting(button))) = (self.form_of(event), held) else { return };
        match validity(&form) {
            Validity::Pending => {}
            Validity::Valid => dom::request_submit(&form, button.as_ref()),
            Validity::Invalid => self.change(|state| {
                (state.held, state.failures) = (None, state.failures.wrapping_add(1));
            }),
        }
    }

    /// Someone who types again has not asked to send what they are typing.
    pub(super) fn release(&self, _: &Event) {
        if self.state.borrow().held.is_some() {
            self.change(|state| state.held = None);
        }
    }

    pub(super) fn reset(&self, event: &Event) {
        if self.form_of(event).is_some() {
            self.change(|state| (state.held, state.general) = (None, None));
        }
    }
}
