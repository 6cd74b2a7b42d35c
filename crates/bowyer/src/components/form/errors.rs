use std::rc::Rc;

use yew::AttrValue;
use yew::html::ImplicitClone;

/// What a server found wrong, by the fields' names.
///
/// Each one that you make counts as a new answer, even with the same messages. So keep it in
/// state, and do not make it while rendering.
///
/// ```
/// use bowyer::prelude::FormErrors;
///
/// let errors = FormErrors::from_iter([("email", "That address has an account.")]);
/// assert!(errors.get("email").is_some());
/// ```
#[derive(Clone, Debug, Default)]
pub struct FormErrors(Option<Rc<[(AttrValue, AttrValue)]>>);

impl FormErrors {
    /// One error, for the field of this name.
    pub fn field(name: impl Into<AttrValue>, message: impl Into<AttrValue>) -> Self {
        Self::from_iter([(name, message)])
    }

    /// Each name with its message. The name of an error for the whole form is empty.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0
            .iter()
            .flat_map(|errors| errors.iter())
            .map(|(name, message)| (name.as_str(), message.as_str()))
    }

    /// The message for a field.
    pub fn get(&self, name: &str) -> Option<&AttrValue> {
        self.0.as_ref()?.iter().find(|(own, _)| own == name).map(|(_, message)| message)
    }
}

impl<N: Into<AttrValue>, M: Into<AttrValue>> FromIterator<(N, M)> for FormErrors {
    fn from_iter<I: IntoIterator<Item = (N, M)>>(errors: I) -> Self {
        Self(Some(
            errors.into_iter().map(|(name, message)| (name.into(), message.into())).collect(),
        ))
    }
}

/// An error for the whole form, which it shows above its fields.
impl From<String> for FormErrors {
    fn from(message: String) -> Self {
        Self::field("", message)
    }
}

impl From<&str> for FormErrors {
    fn from(message: &str) -> Self {
        message.to_owned().into()
    }
}

impl PartialEq for FormErrors {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl ImplicitClone for FormErrors {}
