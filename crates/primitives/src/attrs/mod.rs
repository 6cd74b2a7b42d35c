mod listeners;
mod press;

use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VTag};

use crate::{Aria, dom};
use listeners::Listener;
pub use press::Availability;

/// Attributes and listeners to put on an element, since `html!` cannot spread them.
///
/// ```
/// use bowyer_primitives::Attrs;
///
/// let ours = Attrs::new().class("toggle").attr("aria-describedby", "hint");
/// let theirs = Attrs::new().class("wide").attr("aria-describedby", "error").onclick(|_| {});
/// let merged = ours.merge(&theirs);
///
/// assert_eq!(merged.get("class").unwrap(), "toggle wide");
/// assert_eq!(merged.get("aria-describedby").unwrap(), "hint error");
/// ```
#[derive(Clone, Default, PartialEq)]
#[must_use]
pub struct Attrs {
    attributes: Vec<(AttrValue, AttrValue)>,
    listeners: Vec<Listener>,
    press: Option<Availability>,
}

/// Attributes that hold a set of words.
const WORD_LISTS: &[&str] = &[
    "class",
    "rel",
    "aria-controls",
    "aria-describedby",
    "aria-keyshortcuts",
    "aria-labelledby",
    "aria-owns",
];

impl Attrs {
    /// No attributes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets an attribute, unless `value` is `None`.
    ///
    /// Classes, lists of ids and `style` are added to what is there; any other value replaces it.
    /// A name that HTML does not allow is skipped, with an error in the console.
    pub fn attr(
        mut self,
        name: impl Into<AttrValue>,
        value: impl IntoPropValue<Option<AttrValue>>,
    ) -> Self {
        self.set(name.into(), value.into_prop_value());
        self
    }

    /// Sets an attribute that has no value, such as `hidden`, if `present`.
    pub fn flag(self, name: &'static str, present: bool) -> Self {
        self.attr(name, present.then_some(""))
    }

    /// Adds classes.
    pub fn class(self, class: impl Into<Classes>) -> Self {
        let class: Classes = class.into();
        self.attr("class", class)
    }

    /// Adds a role and ARIA attributes.
    pub fn aria(self, aria: Aria) -> Self {
        aria.into_attributes().fold(self, |attrs, (name, value)| attrs.attr(name, value))
    }

    /// Removes an attribute.
    pub fn without(mut self, name: &str) -> Self {
        self.attributes.retain(|(own, _)| own != name);
        self
    }

    /// The value of an attribute.
    pub fn get(&self, name: &str) -> Option<&AttrValue> {
        self.attributes.iter().find(|(own, _)| own == name).map(|(_, value)| value)
    }

    /// Lays the user's attributes over these, by the rule of [`attr`](Self::attr).
    ///
    /// The user's listeners run first. Ours are skipped once an event's default is prevented.
    pub fn merge(mut self, user: &Self) -> Self {
        for (name, value) in &user.attributes {
            self.set(name.clone(), Some(value.clone()));
        }
        for listener in &mut self.listeners {
            listener.yields = true;
        }
        for (index, listener) in user.listeners.iter().enumerate() {
            self.listeners.insert(index, listener.clone());
        }
        self.press = self.press.max(user.press);
        self
    }

    /// An element with these attributes. [`AnyElement`](crate::AnyElement) is this as a component.
    pub fn into_element(self, tag: &'static str, node_ref: NodeRef, children: Html) -> Html {
        self.onto(VTag::new(tag), node_ref, children)
    }

    /// The same for an element that you have begun, such as a `<textarea>` with its starting text.
    /// Its own attributes are replaced.
    pub fn onto(self, mut element: VTag, node_ref: NodeRef, children: Html) -> Html {
        let Self { attributes, mut listeners, press } = self.fit_to(element.tag());
        for listener in listeners.iter_mut().filter(|_| press.is_some()) {
            listener.pressable = Some(node_ref.clone());
        }
        element.node_ref = node_ref;
        let attributes = attributes
            .into_iter()
            .map(|(name, value)| (name, AttributeOrProperty::Attribute(value)));
        element.attributes = Attributes::IndexMap(std::rc::Rc::new(attributes.collect()));
        if !listeners.is_empty() {
            element.set_listeners(
                listeners.into_iter().map(|listener| Some(listener.into_yew())).collect(),
            );
        }
        if let Some(slot) = element.children_mut() {
            *slot = children;
        }
        element.into()
    }

    fn set(&mut self, name: AttrValue, value: Option<AttrValue>) {
        let Some(value) = value else { return };
        if !is_attribute_name(&name) {
            return dom::report(
                &["`", &name, "` is not an attribute name, and was skipped"].concat(),
            );
        }
        match self.attributes.iter_mut().find(|(own, _)| *own == name) {
            None => self.attributes.push((name, value)),
            Some((_, own)) if name == "style" => {
                *own = [own.trim_end_matches(';'), ";", &value].concat().into();
            }
            Some((_, own)) if WORD_LISTS.contains(&name.as_str()) => {
                *own = add_words(own, &value).into();
            }
            Some((_, own)) => *own = value,
        }
    }

    fn or_attr(self, name: &'static str, value: &'static str) -> Self {
        let missing = self.get(name).is_none();
        self.attr(name, missing.then_some(value))
    }
}

/// Yew panics on a bad name in a browser, and writes it unescaped on a server.
fn is_attribute_name(name: &str) -> bool {
    let mut bytes = name.bytes();
    bytes.next().is_some_and(|first| first.is_ascii_alphabetic() || first == b'_')
        && bytes
            .all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_' | b':' | b'.'))
}

fn add_words(list: &str, more: &str) -> String {
    let mut list = list.to_owned();
    for word in more.split_ascii_whitespace() {
        if !list.split_ascii_whitespace().any(|own| own == word) {
            list.push(' ');
            list.push_str(word);
        }
    }
    list
}

impl ImplicitClone for Attrs {}

impl std::fmt::Debug for Attrs {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter
            .debug_map()
            .entries(self.attributes.iter().map(|(name, value)| (name, value)))
            .finish()
    }
}

impl From<Aria> for Attrs {
    fn from(aria: Aria) -> Self {
        Self::new().aria(aria)
    }
}

impl IntoPropValue<Attrs> for Aria {
    fn into_prop_value(self) -> Attrs {
        self.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_and_styles_add_up_and_other_values_are_replaced() {
        let ours = Attrs::new().class("a b").attr("style", "top:0;").attr("title", "ours");
        let merged =
            ours.merge(&Attrs::new().class("b c").attr("style", "left:0").attr("title", "theirs"));
        assert_eq!(
            merged,
            Attrs::new().class("a b c").attr("style", "top:0;left:0").attr("title", "theirs")
        );
    }

    #[test]
    fn a_name_that_would_break_out_of_the_tag_is_skipped() {
        for name in ["", "a b", "x=\"", "><script", "1a"] {
            assert_eq!(Attrs::new().attr(name, "1"), Attrs::new());
        }
    }

    #[test]
    fn the_same_callback_compares_equal_so_that_parts_need_not_render_again() {
        let callback = Callback::from(|_| ());
        assert_eq!(Attrs::new().onclick(callback.clone()), Attrs::new().onclick(callback.clone()));
        assert_ne!(Attrs::new().onclick(callback), Attrs::new().onclick(|_| ()));
    }
}
