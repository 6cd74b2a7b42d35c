use bowyer_primitives::Politeness;
use yew::prelude::*;

use crate::Tone;

/// A message for [`Toaster::show`](super::Toaster::show).
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Toast {
    pub(super) title: AttrValue,
    pub(super) description: Option<AttrValue>,
    pub(super) tone: Tone,
    pub(super) tone_label: Option<AttrValue>,
    pub(super) action: Option<(AttrValue, Callback<()>)>,
    pub(super) is_pending: bool,
    politeness: Option<Politeness>,
    duration_ms: Option<Option<u32>>,
}

impl Toast {
    /// A polite note that stays for five seconds.
    pub fn new(title: impl Into<AttrValue>) -> Self {
        Self {
            title: title.into(),
            description: None,
            tone: Tone::Info,
            tone_label: None,
            action: None,
            is_pending: false,
            politeness: None,
            duration_ms: None,
        }
    }

    /// Adds a line under the title.
    pub fn description(self, description: impl Into<AttrValue>) -> Self {
        Self { description: Some(description.into()), ..self }
    }

    /// What kind of news it is. [`Tone::Danger`] is assertive unless you say otherwise.
    pub fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    /// The word that a screen reader says for its icon.
    pub fn tone_label(self, label: impl Into<AttrValue>) -> Self {
        Self { tone_label: Some(label.into()), ..self }
    }

    /// Adds a button, which also dismisses it. It then stays for ten seconds.
    pub fn action(self, label: impl Into<AttrValue>, action: impl Into<Callback<()>>) -> Self {
        Self { action: Some((label.into(), action.into())), ..self }
    }

    /// Whether it interrupts a screen reader.
    pub fn politeness(self, politeness: Politeness) -> Self {
        Self { politeness: Some(politeness), ..self }
    }

    /// How long it stays, or with `None` until it is dismissed.
    pub fn duration_ms(self, duration: impl Into<Option<u32>>) -> Self {
        Self { duration_ms: Some(duration.into()), ..self }
    }

    pub(super) fn lifetime(&self) -> Option<u32> {
        let usual = if self.action.is_some() { 10_000 } else { 5000 };
        self.duration_ms.unwrap_or(Some(usual)).filter(|_| !self.is_pending)
    }

    pub(super) fn urgency(&self) -> Politeness {
        self.politeness.unwrap_or(if self.tone == Tone::Danger {
            Politeness::Assertive
        } else {
            Politeness::Polite
        })
    }
}
