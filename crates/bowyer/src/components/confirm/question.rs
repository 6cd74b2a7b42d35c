use std::fmt::Display;
use std::pin::Pin;

use yew::prelude::*;

pub(super) type Work = Pin<Box<dyn Future<Output = Result<(), String>>>>;

/// A question for [`Confirmer::ask`](super::Confirmer::ask).
#[derive(Clone, PartialEq)]
#[must_use]
pub struct Confirm {
    pub(super) title: AttrValue,
    pub(super) description: Option<AttrValue>,
    pub(super) confirm_label: Option<AttrValue>,
    pub(super) cancel_label: Option<AttrValue>,
    pub(super) is_dangerous: bool,
    pub(super) action: Option<Callback<(), Work>>,
}

impl Confirm {
    /// A question with the buttons Cancel and Confirm.
    pub fn new(title: impl Into<AttrValue>) -> Self {
        let (description, confirm_label, cancel_label, is_dangerous, action) = Default::default();
        Self { title: title.into(), description, confirm_label, cancel_label, is_dangerous, action }
    }

    /// Adds a line under the title.
    pub fn description(self, description: impl Into<AttrValue>) -> Self {
        Self { description: Some(description.into()), ..self }
    }

    /// The label of the button that confirms. A verb such as "Delete" is best.
    pub fn confirm_label(self, label: impl Into<AttrValue>) -> Self {
        Self { confirm_label: Some(label.into()), ..self }
    }

    /// The label of the button that declines.
    pub fn cancel_label(self, label: impl Into<AttrValue>) -> Self {
        Self { cancel_label: Some(label.into()), ..self }
    }

    /// Shows that confirming destroys something.
    pub fn danger(self) -> Self {
        Self { is_dangerous: true, ..self }
    }

    /// Runs on confirming, while the dialog stays open. An error is shown there, and can be tried again.
    pub fn action<E: Display>(self, action: impl AsyncFn() -> Result<(), E> + 'static) -> Self {
        let action = std::rc::Rc::new(action);
        let start = move |()| -> Work {
            let action = action.clone();
            Box::pin(async move { action().await.map_err(|error| error.to_string()) })
        };
        Self { action: Some(start.into()), ..self }
    }
}
