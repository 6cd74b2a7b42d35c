//! What all parts have in common.

use bowyer_primitives::navigation::Navigation;
use bowyer_primitives::{Aria, Attrs, Availability, Id, Orientation, Role, dom, use_id};
use yew::prelude::*;

/// Declares a part's props, with the four that every part takes.
///
/// The caller derives `Properties`, whose `prop_or` fails across a macro's hygiene.
macro_rules! part_props {
    ($(#[$meta:meta])* $vis:vis struct $name:ident { $($fields:tt)* }) => {
        $(#[$meta])*
        #[non_exhaustive]
        $vis struct $name {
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

        impl $name {
            fn common(&self) -> $crate::part::Common<'_> {
                $crate::part::Common { class: &self.class, id: &self.id, node_ref: &self.node_ref, attrs: &self.attrs }
            }
        }
    };
}

/// Lets a selection's `value` and `default_value` be a literal `None`. For that, `html!` calls a
/// setter which Yew derives only for an `Option`.
macro_rules! selects_none {
    ($builder:ident) => {
        #[doc(hidden)]
        impl $builder {
            pub fn value_none<Token>(&mut self, token: Token) -> Token {
                self.value(token, ::bowyer_primitives::ValueProp::None)
            }

            pub fn default_value_none<Token>(&mut self, token: Token) -> Token {
                self.default_value(token, ::bowyer_primitives::ValueProp::None)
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
            $crate::styles::use_sheet(&$crate::styles::sheets::$sheet);
            props.common().element($tag, $crate::part::classed($class), props.children.clone())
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

    /// The id that the user gave, by either prop.
    pub(crate) fn id(self) -> Option<AttrValue> {
        self.id.as_ref().or(self.attrs.get("id")).cloned()
    }

    /// The user's ref if there is one, since an element can have only one.
    pub(crate) fn node_or(self, own: &NodeRef) -> NodeRef {
        self.node_ref.as_ref().unwrap_or(own).clone()
    }

    /// The element of a part that has no use for a ref of its own.
    pub(crate) fn element(self, tag: &'static str, ours: Attrs, children: Html) -> Html {
        self.over(ours).into_element(tag, self.node_ref.clone().unwrap_or_default(), children)
    }
}

#[hook]
pub(crate) fn use_part_ref(common: Common<'_>) -> NodeRef {
    // `use_node_ref` would link Yew's reducer.
    common.node_or(&use_ref(NodeRef::default))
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
    (Aria::new().described_by(&id).into(), html! { <span {id} hidden=true>{ text }</span> })
}

/// The widget that a control stands in, which changes how it behaves.
#[derive(Clone, PartialEq)]
pub(crate) enum Host {
    Page,
    Toolbar(Orientation),
    MenuBar(Navigation),
    Menu(Navigation),
}

/// Items of a menu or a list, under a heading.
#[hook]
pub(crate) fn use_labelled_group(
    common: Common<'_>,
    class: &'static str,
    label: &Option<Html>,
    items: Html,
) -> Html {
    let id = use_id();
    let attrs = classed(class).aria(
        Aria::role(Role::Group).labelled_by(label.as_ref().map(|_| AttrValue::from(id.clone()))),
    );
    let heading = label.clone().map(
        |label| html! { <div {id} role="presentation" class="bw-item-group-label">{ label }</div> },
    );
    common.element("div", attrs, html! { <>{ heading }{ items }</> })
}

/// Whether a grid or a toolbar around a control moves by this key, so that the control must leave it alone.
pub(crate) fn is_hosts_key(key: &KeyboardEvent) -> bool {
    let takers = match key.key().as_str() {
        "ArrowDown" | "ArrowUp" if !key.alt_key() => {
            "[role=grid], [role=toolbar][aria-orientation=vertical]"
        }
        "Home" | "End" => "[role=grid], [role=toolbar]",
        _ => return false,
    };
    let host = dom::target(key).and_then(|control| {
        dom::closest(&control, "[role=grid], [role=toolbar], dialog, [popover]")
    });
    host.is_some_and(|host| dom::matches(&host, takers))
}
