use std::fmt;

use serde_json::{Value, json};

/// What a play looks for, among the things that a user can perceive. Names and texts must match whole.
#[derive(Clone, Debug)]
#[must_use]
pub struct Query {
    by: Value,
    description: String,
}

/// An element with this role and accessible name. An empty name matches any.
pub fn role(role: &str, name: &str) -> Query {
    Query {
        by: json!({ "role": role, "name": name }),
        description: if name.is_empty() { role.into() } else { format!("{role} “{name}”") },
    }
}

/// A control with this label.
pub fn label(label: &str) -> Query {
    Query { by: json!({ "label": label }), description: format!("the control “{label}”") }
}

/// An element with this text.
pub fn text(text: &str) -> Query {
    Query { by: json!({ "text": text }), description: format!("the text “{text}”") }
}

impl Query {
    fn with(mut self, state: &str, value: impl Into<Value>, words: &str) -> Self {
        self.by["states"][state] = value.into();
        self.description += &[", ", words].concat();
        self
    }

    fn flag(self, state: &str, is_on: bool) -> Self {
        self.with(state, is_on, &[if is_on { "" } else { "not " }, state].concat())
    }

    /// It has focus, or the control that has focus points at it.
    pub fn focused(self) -> Self {
        self.flag("focused", true)
    }

    /// Whether it is selected, as a tab or an option can be.
    pub fn selected(self, is_selected: bool) -> Self {
        self.flag("selected", is_selected)
    }

    /// Whether it is checked, or for a toggle pressed.
    pub fn checked(self, is_checked: bool) -> Self {
        self.flag("checked", is_checked)
    }

    /// Whether what it controls is open.
    pub fn expanded(self, is_expanded: bool) -> Self {
        self.flag("expanded", is_expanded)
    }

    /// It shows this value.
    pub fn value(self, value: &str) -> Self {
        self.with("value", value, &format!("with the value “{value}”"))
    }

    /// Its accessible description holds this text.
    pub fn described(self, text: &str) -> Self {
        self.with("description", text, &format!("described as “{text}”"))
    }

    pub(super) fn json(&self) -> Value {
        self.by.clone()
    }
}

impl fmt::Display for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.description)
    }
}
