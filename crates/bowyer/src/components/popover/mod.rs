//! [`Popover`]: content beside a button, which leaves the page in use.

use bowyer_primitives::layer::{Align, LayerKind, Placement, Side};
use bowyer_primitives::{Aria, Role, use_layer};
use yew::prelude::*;

use crate::button::{ButtonProps, close_button, use_trigger};
use crate::support::overlay::{
    OverlayHandle, OverlayProps, focus_inside, use_content_id, use_overlay, use_passing_content,
};
use crate::support::part::{classed, expect_root, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

#[derive(Clone, PartialEq)]
struct Scope(OverlayHandle);

#[hook]
fn use_scope(part: &'static str) -> OverlayHandle {
    expect_root(use_context::<Scope>(), part, "Popover").0
}

/// A small dialog beside its trigger. Focus moves in, and it closes when focus or a press goes elsewhere.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Popover>
///         <PopoverTrigger>{ "Share" }</PopoverTrigger>
///         <PopoverContent side={Side::Top}>
///             <PopoverTitle>{ "Share this page" }</PopoverTitle>
///             <PopoverClose>{ "Done" }</PopoverClose>
///         </PopoverContent>
///     </Popover>
/// };
/// ```
#[component]
pub fn Popover(props: &OverlayProps) -> Html {
    let overlay = use_overlay(props.open, props.default_open, &props.onchange);
    html! { <ContextProvider<Scope> context={Scope(overlay)}>{ props.children.clone() }</ContextProvider<Scope>> }
}

/// The popover around this component.
///
/// # Panics
///
/// Outside a [`Popover`].
#[hook]
pub fn use_popover() -> OverlayHandle {
    use_scope("use_popover()")
}

/// A [`Button`](crate::button::Button) that opens and closes its [`Popover`].
#[component]
pub fn PopoverTrigger(props: &ButtonProps) -> Html {
    let overlay = use_scope("<PopoverTrigger>");
    use_trigger(overlay, props, false)
}

/// A [`Button`](crate::button::Button) that closes its [`Popover`].
#[component]
pub fn PopoverClose(props: &ButtonProps) -> Html {
    close_button(use_scope("<PopoverClose>"), props)
}

naming_part! {
    /// The heading that names a [`Popover`].
    PopoverTitle, PopoverTitleProps, "h2", "bw-popover-title bw-overlay-title", "aria-labelledby", Scope, "Popover"
}

naming_part! {
    /// Text that is read out when a [`Popover`] opens.
    PopoverDescription, PopoverDescriptionProps, "p", "bw-popover-description bw-overlay-description", "aria-describedby", Scope, "Popover"
}

part_props! {
    /// The props of [`PopoverContent`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct PopoverContentProps {
        /// The side of the trigger that it prefers.
        #[prop_or(Side::Bottom)]
        pub side: Side,
        /// How it lines up with the trigger.
        #[prop_or(Align::Start)]
        pub align: Align,
        /// What takes focus when it opens, in place of its first control.
        #[prop_or_default]
        pub initial_focus: Option<NodeRef>,
        /// Its name, where it has no title.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The content, which exists only while it is open.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The floating box of a [`Popover`]. Put it straight after the trigger, as that is its place in the tab order.
#[component]
pub fn PopoverContent(props: &PopoverContentProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::POPOVER);
    let overlay = use_scope("<PopoverContent>");
    let (node, id) = (use_part_ref(props.common()), use_content_id(&overlay, props.common()));
    let placement = Placement::new(props.side, props.align);
    let options = overlay
        .layer(LayerKind::Popup)
        .placement(placement)
        .onopen(focus_inside(props.initial_focus.clone()));
    let layer = use_layer(&node, overlay.is_open(), options);

    let attrs = classed("bw-popover bw-popup")
        .attr("id", id)
        .attr("tabindex", "-1")
        .aria(Aria::role(Role::Dialog).label(&props.aria_label))
        .merge(&layer.attrs);
    let content = use_passing_content(overlay.is_open(), layer.is_present, &props.children);
    props.common().over(attrs).into_element("div", node, content)
}
