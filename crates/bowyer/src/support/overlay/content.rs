//! What is inside an overlay.

use bowyer_primitives::{dom, translatable, use_id, use_last_shown};
use web_sys::Element;
use yew::prelude::*;

use super::handle::OverlayHandle;
use crate::support::control::FieldScope;
use crate::support::host::Host;
use crate::support::part::{Common, classed, use_part_ref};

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
            $crate::support::part::expect_root(scope, concat!("<", stringify!($name), ">"), $root);
            $crate::support::overlay::use_naming(props.common(), $tag, $class, $link, &props.children)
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
    let (own_id, node) = (use_id(), use_part_ref(common));
    let id = common.id().unwrap_or(own_id.into());
    use_effect_with((id.clone(), node.clone()), move |(id, node)| {
        let (id, overlay) = (id.clone(), node.cast().and_then(|part| dom::layer_of(&part)));
        let set_link = move |present: bool| {
            if let Some(overlay) = &overlay {
                dom::set_word(overlay, link, &id, present);
            }
        };
        set_link(true);
        move || set_link(false)
    });
    common.over(classed(class).attr("id", id)).into_element(
        tag,
        node,
        translatable(children.clone()),
    )
}

#[derive(PartialEq, Properties)]
struct IsolatedProps {
    children: Html,
}

/// What is in a dialog or a popover does not belong to the field, group or toolbar that its trigger is in.
#[component]
fn Isolated(props: &IsolatedProps) -> Html {
    html! {
        <ContextProvider<FieldScope> context={FieldScope::default()}>
            <ContextProvider<Host> context={Host::Page}>{ translatable(props.children.clone()) }</ContextProvider<Host>>
        </ContextProvider<FieldScope>>
    }
}

/// Content that exists only while its overlay is present, and stays as it was while that fades.
#[hook]
pub(crate) fn use_passing_content(is_open: bool, is_present: bool, children: &Html) -> Html {
    let children = use_last_shown(is_open, children.clone());
    html! { if is_present { <Isolated>{ children }</Isolated> } }
}

/// Content that exists all the time, and stays as it was only while its overlay fades.
#[hook]
pub(crate) fn use_lasting_content(is_open: bool, is_present: bool, children: &Html) -> Html {
    translatable(use_last_shown(is_open || !is_present, children.clone()))
}
