//! What dialogs, popovers, tooltips and menus share above the layer primitive.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::layer::{LayerKind, LayerOptions};
use bowyer_primitives::{
    Aria, Attrs, Change, Id, Reason, UseControllableHandle, dom, use_controllable, use_id,
};
use web_sys::Element;
use yew::prelude::*;

use crate::button::{Button, ButtonProps};
use crate::field::FieldScope;
use crate::part::{Common, Host};

/// The props of an overlay's root, which draws no element of its own.
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct OverlayProps {
    /// Whether it is open, if you control it.
    #[prop_or_default]
    pub open: Option<bool>,
    /// Whether it is open at first, if you do not.
    #[prop_or_default]
    pub default_open: bool,
    /// Called when it opens or closes, or asks to.
    #[prop_or_default]
    pub onchange: Callback<Change<bool>>,
    /// The trigger and the content.
    #[prop_or_default]
    pub children: Html,
}

/// Opens and closes the overlay around a component.
#[derive(Clone, PartialEq)]
pub struct OverlayHandle {
    open: UseControllableHandle<bool>,
    pub(crate) id: Id,
    content_id: UseStateHandle<AttrValue>,
    trigger: Rc<RefCell<NodeRef>>,
}

impl OverlayHandle {
    /// Whether it is open.
    pub fn is_open(&self) -> bool {
        *self.open
    }

    /// Opens it, or if it is controlled asks its owner to.
    pub fn open(&self) {
        self.set(true, Reason::Programmatic);
    }

    /// Closes it, or if it is controlled asks its owner to.
    pub fn close(&self) {
        self.set(false, Reason::Programmatic);
    }

    pub(crate) fn set(&self, open: bool, reason: Reason) {
        self.open.set(open, reason);
    }

    pub(crate) fn toggle(&self, reason: Reason) {
        self.set(!self.open.current(), reason);
    }

    pub(crate) fn content_id(&self) -> AttrValue {
        (*self.content_id).clone()
    }

    pub(crate) fn trigger(&self) -> Option<Element> {
        self.trigger.borrow().cast()
    }

    /// Makes the user's ref, or else the overlay's own, the trigger's.
    pub(crate) fn trigger_ref(&self, user: &Option<NodeRef>) -> NodeRef {
        user.iter().for_each(|user| drop(self.trigger.replace(user.clone())));
        self.trigger.borrow().clone()
    }

    pub(crate) fn layer(&self, kind: LayerKind) -> LayerOptions {
        let (this, trigger) = (self.clone(), self.clone());
        LayerOptions::new(kind, Callback::from(move |reason| this.set(false, reason)))
            .trigger(Callback::from(move |()| trigger.trigger()))
    }

    /// The attributes of a button that opens a popup of this kind.
    pub(crate) fn trigger_attrs(&self, popup: bowyer_primitives::Popup) -> Attrs {
        let aria = Aria::new()
            .has_popup(popup)
            .expanded(self.is_open())
            .controls(self.is_open().then(|| self.content_id()));
        Attrs::from(aria).flag("data-open", self.is_open())
    }

    /// A button that toggles it.
    pub(crate) fn trigger_button(
        &self,
        props: &ButtonProps,
        popup: bowyer_primitives::Popup,
    ) -> Html {
        let this = self.clone();
        let attrs = self
            .trigger_attrs(popup)
            .onclick(move |click: MouseEvent| this.toggle(Reason::of_click(&click)));
        button_with(props, attrs, Some(self.trigger_ref(&props.node_ref)))
    }

    /// A button that closes it.
    pub(crate) fn close_button(&self, props: &ButtonProps) -> Html {
        let this = self.clone();
        button_with(
            props,
            Attrs::new()
                .onclick(move |click: MouseEvent| this.set(false, Reason::of_click(&click))),
            props.node_ref.clone(),
        )
    }
}

/// The user's button with more behaviour, which the user's listeners can cancel.
pub(crate) fn button_with(props: &ButtonProps, ours: Attrs, node_ref: Option<NodeRef>) -> Html {
    let props = ButtonProps {
        attrs: ours.merge(&user_attrs(props)),
        onclick: None,
        node_ref,
        ..props.clone()
    };
    html! { <Button ..props /> }
}

pub(crate) fn user_attrs(props: &ButtonProps) -> Attrs {
    props.onclick.iter().fold(props.attrs.clone(), |attrs, onclick| attrs.onclick(onclick.clone()))
}

#[hook]
pub(crate) fn use_overlay(
    open: Option<bool>,
    default_open: bool,
    onchange: &Callback<Change<bool>>,
) -> OverlayHandle {
    let id = use_id();
    OverlayHandle {
        open: use_controllable(open, default_open, onchange.clone()),
        content_id: use_state_eq(|| id.part("content").into()),
        trigger: use_mut_ref(NodeRef::default),
        id,
    }
}

/// The content's id, which the trigger is told of if it is the user's.
#[hook]
pub(crate) fn use_content_id(overlay: &OverlayHandle, common: Common<'_>) -> AttrValue {
    let id = common.id().unwrap_or_else(|| overlay.id.part("content").into());
    use_effect_with((overlay.content_id.setter(), id.clone()), |(setter, id)| {
        setter.set(id.clone());
    });
    id
}

/// Moves focus into an overlay: to the chosen element, else to its first control, else to itself.
pub(crate) fn focus_inside(chosen: Option<NodeRef>) -> Callback<Element> {
    Callback::from(move |content: Element| {
        let marked = || dom::find_all(&content, "[autofocus]").find(dom::is_visible);
        // Focus on a control far down would scroll the beginning out of sight.
        let is_in_view = |control: &Element| {
            control.get_bounding_client_rect().bottom()
                <= content.get_bounding_client_rect().bottom()
        };
        content.set_scroll_top(0);
        let first = || dom::tabbable(&content).next().filter(is_in_view);
        let target = chosen
            .as_ref()
            .and_then(NodeRef::cast)
            .or_else(marked)
            .or_else(first)
            .unwrap_or(content.clone());
        dom::focus_any(&target);
        dom::scroll_into_view(&target);
    })
}

/// Declares a part whose text names or describes the overlay that it is in.
macro_rules! naming_part {
    ($(#[$meta:meta])* $name:ident, $props:ident, $tag:literal, $class:literal, $link:literal, $scope:ty, $root:literal) => {
        part_props! {
            #[doc = concat!("The props of [`", stringify!($name), "`].")]
            #[derive(Clone, PartialEq, ::yew::Properties)]
            pub struct $props {
                /// The text.
                #[prop_or_default]
                pub children: ::yew::Html,
            }
        }

        $(#[$meta])*
        #[::yew::component]
        pub fn $name(props: &$props) -> ::yew::Html {
            let scope = ::yew::use_context::<$scope>();
            $crate::part::expect_root(scope, concat!("<", stringify!($name), ">"), $root);
            $crate::overlay::use_naming(props.common(), $tag, $class, $link, &props.children)
        }
    };
}

/// The link is made once the part is there, so an overlay without one points at nothing.
#[hook]
pub(crate) fn use_naming(
    common: Common<'_>,
    tag: &'static str,
    class: &'static str,
    link: &'static str,
    children: &Html,
) -> Html {
    let (own_id, node) = (use_id(), crate::part::use_part_ref(common));
    let id = common.id().unwrap_or(own_id.into());
    use_effect_with((id.clone(), node.clone()), move |(id, node)| {
        let (id, overlay) =
            (id.clone(), node.cast().and_then(|part| dom::closest(&part, "dialog, [popover]")));
        overlay.iter().for_each(|overlay| dom::set_word(overlay, link, &id, true));
        move || overlay.iter().for_each(|overlay| dom::set_word(overlay, link, &id, false))
    });
    common.over(crate::part::classed(class).attr("id", id)).into_element(
        tag,
        node,
        children.clone(),
    )
}

#[derive(PartialEq, Properties)]
pub(crate) struct IsolatedProps {
    pub(crate) children: Html,
}

/// What is in a dialog or a popover does not belong to the field or the toolbar that its trigger is in.
#[component]
pub(crate) fn Isolated(props: &IsolatedProps) -> Html {
    html! {
        <ContextProvider<FieldScope> context={FieldScope::default()}>
            <ContextProvider<Host> context={Host::Page}>{ props.children.clone() }</ContextProvider<Host>>
        </ContextProvider<FieldScope>>
    }
}
