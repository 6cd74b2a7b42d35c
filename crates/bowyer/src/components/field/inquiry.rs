//! Asks a field's async validator, and keeps only the answer for the value that is there now.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{AsyncCallback, Task};
use yew::prelude::*;

use super::FieldValue;
use super::watcher::Occasion;

pub(super) type AsyncValidator = AsyncCallback<FieldValue, Option<AttrValue>>;

#[derive(Clone, Default, PartialEq)]
pub(super) enum Standing {
    #[default]
    Fine,
    Pending,
    Refused(AttrValue),
}

#[derive(Default)]
pub(super) struct Inquiry {
    /// With its delay in milliseconds.
    pub(super) validator: Option<(AsyncValidator, u32)>,
    /// What the field held at first. Only a submit asks about that.
    untouched: Option<Vec<String>>,
    asked: Option<(Vec<String>, Task)>,
    standing: Rc<RefCell<Standing>>,
}

impl Inquiry {
    /// `value` is `None` while another check fails.
    pub(super) fn follow(
        &mut self,
        value: Option<FieldValue>,
        occasion: Occasion,
        answered: impl FnOnce() + 'static,
    ) -> Standing {
        let values = value.as_ref().map(|value| value.values.clone()).unwrap_or_default();
        let is_untouched = *self.untouched.get_or_insert_with(|| values.clone()) == values;
        let task = self.asked.as_ref().filter(|(asked, _)| *asked == values).map(|(_, task)| task);
        if task.is_some_and(|task| task.has_begun() || occasion == Occasion::Edit) {
            return self.standing.borrow().clone();
        }
        self.forget();
        let is_wanted = !values.is_empty() && (!is_untouched || occasion == Occasion::Submit);
        let Some(((validator, delay), value)) =
            self.validator.clone().zip(value).filter(|_| is_wanted)
        else {
            return Standing::Fine;
        };
        let standing = self.standing.clone();
        standing.replace(Standing::Pending);
        let task = Task::after(if occasion == Occasion::Edit { delay } else { 0 }, async move {
            let answer = validator.call(value).await;
            standing.replace(answer.map_or(Standing::Fine, Standing::Refused));
            answered();
        });
        self.asked = Some((values, task));
        Standing::Pending
    }

    pub(super) fn forget(&mut self) {
        self.asked = None;
        self.standing.take();
    }

    /// A refusal may have come from a server that was down, so each submit asks again.
    pub(super) fn forget_refusal(&mut self) {
        if matches!(*self.standing.borrow(), Standing::Refused(_)) {
            self.asked = None;
        }
    }
}
