//! Buttons that open and close overlays.

use bowyer_primitives::{Attrs, Part, Popup, Reason, dom};
use yew::prelude::*;

use super::options::ButtonState;
use super::root::{Button, ButtonProps};
use crate::support::host::Host;
use crate::support::overlay::OverlayHandle;
use crate::support::part::with_onclick;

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
    with_onclick(&props.attrs, &props.onclick)
}

/// A button that toggles a dialog or a popover. In a menu it is one of the items.
#[hook]
pub(crate) fn use_trigger(overlay: OverlayHandle, props: &ButtonProps, is_modal: bool) -> Html {
    let (mut props, host) = (props.clone(), use_context::<Host>());
    let is_item = matches!(host, Some(Host::Menu(..)));
    if let Some(Host::Menu(_, draw_item)) = host.filter(|_| props.render.is_none()) {
        let class = classes!(props.class.clone(), props.attrs.get("class").cloned());
        props.render = Some(draw_item.reform(move |part: Part<ButtonState>| {
            let attrs =
                ["class", "data-size", "data-variant"].into_iter().fold(part.attrs, Attrs::without);
            Part::new(attrs.class(class.clone()), part.node_ref, part.children, ())
        }));
    }
    let node = overlay.trigger_ref(&props.node_ref);
    let attrs = overlay.trigger_attrs(Popup::Dialog).onclick(move |click: MouseEvent| {
        // Safari does not focus what is clicked, and a popover gives focus back to where it was.
        if let Some(trigger) = overlay.trigger().filter(|_| !is_modal) {
            dom::focus(&trigger);
        }
        // A popover would close with the menu around it.
        if is_item && !is_modal {
            click.prevent_default();
        }
        overlay.toggle(Reason::of_click(&click));
    });
    button_with(&props, attrs, Some(node))
}

/// A button that closes an overlay.
pub(crate) fn close_button(overlay: OverlayHandle, props: &ButtonProps) -> Html {
    let close = move |click: MouseEvent| overlay.set(false, Reason::of_click(&click));
    button_with(props, Attrs::new().onclick(close), props.node_ref.clone())
}
