//! What all parts have in common.

use bowyer_primitives::{Aria, Attrs, Availability, Id, translatable};
use yew::prelude::*;

use super::styles::use_sheets_at;

/// Declares a part's props, with the four that every part takes.
///
/// The caller derives `Properties`, whose `prop_or` fails across a macro's hygiene.
macro_rules! part_props {
    ($(#[$($meta:tt)*])* $public:ident struct $name:ident { $($fields:tt)* }) => {
        props_struct! {
            $(#[$($meta)*])*
            #[non_exhaustive]
            $public struct $name {
                $($fields)*
                /// Classes, added to the part's own.
                #[prop_or_default]
                pub class: ::yew::Classes,
                /// The element's id.
                #[prop_or_default]
                pub id: Option<::yew::AttrValue>,
                /// Receives the element.
                #[prop_or_default]
                pub node_ref: Option<::yew::NodeRef>,
                /// Any other attribute or listener.
                #[prop_or_default]
                pub attrs: ::bowyer_primitives::Attrs,
            }
        }

        impl $name {
            fn common(&self) -> $crate::support::part::Common<'_> {
                $crate::support::part::Common { class: &self.class, id: &self.id, node_ref: &self.node_ref, attrs: &self.attrs }
            }
        }
    };
}

/// Lets a selection's `value` and `default_value` be a literal `None`. For that, `html!` calls a
/// setter which Yew derives only for an `Option`.
macro_rules! selects_none {
    ($builder:ident) => {
        selects_none!($builder, ::bowyer_primitives::ValueProp::None);
    };
    ($builder:ident, $none:expr) => {
        #[doc(hidden)]
        impl $builder {
            pub fn value_none<Token>(&mut self, token: Token) -> Token {
                self.value(token, $none)
            }

            pub fn default_value_none<Token>(&mut self, token: Token) -> Token {
                self.default_value(token, $none)
            }
        }
    };
}

/// Declares a part that is one styled element around its children, and its props.
macro_rules! plain_part {
    ($(#[$meta:meta])* $name:ident, $props:ident, $tag:literal, $class:literal, $sheet:ident) => {
        part_props! {
            #[doc = concat!("The props of [`", stringify!($name), "`].")]
            #[derive(Clone, PartialEq, ::yew::Properties)]
            pub struct $props {
                /// The content.
                #[prop_or_default]
                pub children: ::yew::Html,
            }
        }

        $(#[$meta])*
        #[::yew::component]
        pub fn $name(props: &$props) -> ::yew::Html {
            $crate::support::styles::use_sheet(&$crate::support::styles::sheets::$sheet);
            $crate::support::part::use_element(props.common(), $tag, $crate::support::part::classed($class), &props.children)
        }
    };
}

/// Declares an enum for a prop, where each variant is a word in the markup.
macro_rules! keywords {
    ($(#[$meta:meta])* pub enum $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_meta])* $variant,)*
        }

        impl $name {
            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }
        }
    };
}

/// The props that every part takes.
#[derive(Clone, Copy)]
pub(crate) struct Common<'a> {
    pub(crate) class: &'a Classes,
    pub(crate) id: &'a Option<AttrValue>,
    pub(crate) node_ref: &'a Option<NodeRef>,
    pub(crate) attrs: &'a Attrs,
}

impl Common<'_> {
    /// Lays the user's props over a part's own attributes.
    pub(crate) fn over(self, ours: Attrs) -> Attrs {
        ours.merge(self.attrs).attr("class", self.class.clone()).attr("id", self.id)
    }

    /// The user's classes and style, for a box around the element that is what they see of the part.
    pub(crate) fn on_box(self, ours: Attrs) -> Attrs {
        let attrs =
            ours.attr("class", self.class.clone()).attr("class", self.attrs.get("class").cloned());
        attrs.attr("style", self.attrs.get("style").cloned())
    }

    /// The id that the user gave, by either prop.
    pub(crate) fn id(self) -> Option<AttrValue> {
        self.id.as_ref().or(self.attrs.get("id")).cloned()
    }

    /// The user's ref if there is one, since an element can have only one.
    pub(crate) fn node_or(self, own: &NodeRef) -> NodeRef {
        self.node_ref.as_ref().unwrap_or(own).clone()
    }

    /// The element of a part that is one of many inside a root, and has no use for a ref of its own.
    pub(crate) fn element(self, tag: &'static str, ours: Attrs, children: Html) -> Html {
        self.over(ours).into_element(
            tag,
            self.node_ref.clone().unwrap_or_default(),
            translatable(children),
        )
    }
}

#[hook]
pub(crate) fn use_part_ref(common: Common<'_>) -> NodeRef {
    // `use_node_ref` would link Yew's reducer.
    let node = common.node_or(&use_ref(NodeRef::default));
    use_sheets_at(&node);
    node
}

/// The element of a part that can stand alone.
#[hook]
pub(crate) fn use_element(
    common: Common<'_>,
    tag: &'static str,
    ours: Attrs,
    children: &Html,
) -> Html {
    let node = use_part_ref(common);
    common.over(ours).into_element(tag, node, translatable(children.clone()))
}

/// The user's `attrs`, with the listener of their `onclick` prop.
pub(crate) fn with_onclick(attrs: &Attrs, onclick: &Option<Callback<MouseEvent>>) -> Attrs {
    match onclick {
        Some(onclick) => attrs.clone().onclick(onclick.clone()),
        None => attrs.clone(),
    }
}

/// An icon beside a label, which adds nothing to its name.
pub(crate) fn slot(class: &'static str, content: &Option<Html>) -> Html {
    html! {
        if let Some(content) = content {
            <span {class} aria-hidden="true">{ translatable(content.clone()) }</span>
        }
    }
}

/// Attributes that start with a part's stable classes.
pub(crate) fn classed(class: &'static str) -> Attrs {
    Attrs::new().attr("class", class)
}

/// A part outside its root is a mistake in the code, not in the data, so it stops the app.
pub(crate) fn expect_root<T>(context: Option<T>, part: &str, root: &str) -> T {
    context.unwrap_or_else(|| panic!("{part} must be inside <{root}>"))
}

/// What a control's `disabled` and `disabled_reason` props come to.
pub(crate) fn availability(disabled: bool, reason: &Option<AttrValue>) -> Availability {
    match (disabled, reason) {
        (false, _) => Availability::Enabled,
        (true, Some(_)) => Availability::DisabledFocusable,
        (true, None) => Availability::Disabled,
    }
}

/// Text that is read out after a control's name: the attributes for the control, and the hidden
/// element that they point at.
pub(crate) fn description(text: Option<&AttrValue>, base: impl FnOnce() -> Id) -> (Attrs, Html) {
    let Some(text) = text else { return Default::default() };
    let id = base().part("note");
    (
        Aria::new().described_by(&id).into(),
        html! { <span {id} hidden=true>{ translatable(text.clone()) }</span> },
    )
}
