//! Which tab is selected. Every rule about that is here, in plain Rust.

use bowyer_primitives::{Controllable, Reason, Value, ValueChange};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TabInfo {
    pub(crate) value: Value,
    pub(crate) disabled: bool,
}

/// Where an uncontrolled selection came from, which decides what a new list does to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Origin {
    /// Nothing was asked for: the first enabled tab is taken, unreported.
    Implied,
    /// `default_value`, whose tab has not been seen yet.
    Default,
    /// A request, or a tab that has been seen.
    Chosen,
    /// The last tab went: the next to come is taken.
    Emptied,
}

#[derive(Debug)]
pub(crate) struct TabsState {
    selection: Controllable<Option<Value>>,
    origin: Origin,
    tabs: Vec<TabInfo>,
}

impl Default for TabsState {
    fn default() -> Self {
        Self { selection: Controllable::new(None), origin: Origin::Implied, tabs: Vec::new() }
    }
}

impl TabsState {
    pub(crate) fn selected(&self) -> Option<&Value> {
        self.selection.get().as_ref()
    }

    pub(crate) fn is_implied(&self) -> bool {
        self.origin == Origin::Implied && !self.selection.is_controlled()
    }

    /// Takes a default, unless something is selected already.
    pub(crate) fn start_at(&mut self, default: Option<Value>) {
        if self.is_implied() && self.selected().is_none() {
            self.selection = Controllable::new(default);
            self.origin = Origin::Default;
        }
    }

    /// The next list has no past: the selection is its default.
    pub(crate) fn forget_tabs(&mut self) {
        self.tabs.clear();
        if self.origin == Origin::Chosen {
            self.origin = Origin::Default;
        }
    }

    /// Takes the owner's value, or with `None` stops being controlled.
    pub(crate) fn control(&mut self, value: Option<Option<Value>>) {
        if value.is_some() {
            self.origin = Origin::Chosen;
        }
        self.selection.control(value);
    }

    pub(crate) fn request(&mut self, value: Option<Value>, reason: Reason) -> Option<ValueChange> {
        self.origin = Origin::Chosen;
        self.selection.request(value, reason)
    }

    /// Considers one tab where the whole list cannot be known: a server meets the tabs in order,
    /// and cannot go back.
    pub(crate) fn offer(&mut self, tab: &TabInfo) {
        if self.selection.is_controlled() {
            return;
        }
        if tab.disabled && self.selected() == Some(&tab.value) {
            *self = Self::default();
        } else if !tab.disabled && self.is_implied() && self.selected().is_none() {
            self.selection = Controllable::new(Some(tab.value.clone()));
        }
    }

    /// Takes the tabs as they now are, in order. Returns the change to report, if they force one.
    pub(crate) fn set_tabs(&mut self, tabs: Vec<TabInfo>) -> Option<ValueChange> {
        let before = std::mem::replace(&mut self.tabs, tabs);
        if self.selection.is_controlled() {
            return None;
        }
        let first_enabled = self.tabs.iter().find(|tab| !tab.disabled).map(|tab| tab.value.clone());
        let Some(selected) = self.selected() else {
            return match self.origin {
                Origin::Implied => self.request(Some(first_enabled?), Reason::Added).and(None),
                Origin::Emptied => self.request(Some(first_enabled?), Reason::Added),
                Origin::Default | Origin::Chosen => None,
            };
        };
        match (position(&self.tabs, selected), position(&before, selected)) {
            // If every tab is disabled, as during a save, the selection stays.
            (Some(at), _) if self.tabs[at].disabled => {
                self.request(Some(self.neighbour(&self.tabs, at)?), Reason::Disabled)
            }
            (Some(_), _) => {
                self.origin = Origin::Chosen;
                None
            }
            (None, Some(was_at)) => {
                let change = self
                    .request(self.neighbour(&before, was_at).or(first_enabled), Reason::Removed);
                if self.selected().is_none() {
                    self.origin = Origin::Emptied;
                }
                change
            }
            (None, None) if self.origin == Origin::Default => {
                self.request(Some(first_enabled?), Reason::Removed)
            }
            // It was asked for by name, and takes effect when its tab arrives.
            (None, None) => None,
        }
    }

    /// The tab after `at` in `order` that is now enabled, or else the one before.
    fn neighbour(&self, order: &[TabInfo], at: usize) -> Option<Value> {
        let is_enabled =
            |value: &&Value| self.tabs.iter().any(|tab| !tab.disabled && tab.value == **value);
        order[at + 1..]
            .iter()
            .chain(order[..at].iter().rev())
            .map(|tab| &tab.value)
            .find(is_enabled)
            .cloned()
    }
}

fn position(tabs: &[TabInfo], value: &Value) -> Option<usize> {
    tabs.iter().position(|tab| tab.value == *value)
}

#[cfg(test)]
#[path = "selection_tests.rs"]
mod tests;
