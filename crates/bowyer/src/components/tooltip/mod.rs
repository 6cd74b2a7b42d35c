//! [`Tooltip`]: a few words about a control.

mod timing;

use std::rc::Rc;

use bowyer_primitives::layer::{Align, LayerKind, Placement, Side};
use bowyer_primitives::{Aria, Change, Reason, Role, dom, focus, use_layer};
use yew::prelude::*;

use crate::button::{ButtonProps, button_with};
use crate::support::overlay::{OverlayHandle, use_content_id, use_lasting_content, use_overlay};
use crate::support::part::{classed, expect_root, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use timing::Timing;

#[derive(Clone, PartialEq)]
struct Scope {
    overlay: OverlayHandle,
    timing: Rc<Timing>,
    delay_ms: u32,
}

/// The props of [`Tooltip`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct TooltipProps {
    /// Whether it is open, if you control it.
    #[prop_or_default]
    pub open: Option<bool>,
    /// Whether it is open at first, if you do not.
    #[prop_or_default]
    pub default_open: bool,
    /// Called when it opens or closes, or asks to.
    #[prop_or_default]
    pub onchange: Callback<Change<bool>>,
    /// How long a pointer rests before it opens. Straight after another tooltip, it does not wait.
    #[prop_or(500)]
    pub delay_ms: u32,
    /// The trigger and the content.
    #[prop_or_default]
    pub children: Html,
}

/// A description that shows on hover and on keyboard focus. Touch screens show none, so it must
/// not be the only place where something is said.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tooltip>
///         <TooltipTrigger>{ "Archive" }</TooltipTrigger>
///         <TooltipContent>{ "You can restore it for thirty days" }</TooltipContent>
///     </Tooltip>
/// };
/// ```
#[component]
pub fn Tooltip(props: &TooltipProps) -> Html {
    let overlay = use_overlay(props.open, props.default_open, &props.onchange);
    let scope = Scope { overlay, timing: use_ref(Timing::default), delay_ms: props.delay_ms };
    html! { <ContextProvider<Scope> context={scope}>{ props.children.clone() }</ContextProvider<Scope>> }
}

#[hook]
fn use_scope(part: &'static str) -> Scope {
    expect_root(use_context(), part, "Tooltip")
}

impl Scope {
    fn on<E: 'static>(&self, act: fn(&Self, E)) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| act(&this, event))
    }

    fn has_keyboard_focus(&self) -> bool {
        self.overlay.trigger().is_some_and(|trigger| dom::matches(&trigger, ":focus-visible"))
    }

    fn pointer_leave(&self, _: PointerEvent) {
        match self.has_keyboard_focus() {
            true => self.timing.cancel(),
            false => self.timing.close_soon(&self.overlay),
        }
    }
}

/// The [`Button`](crate::button::Button) that a [`Tooltip`] describes. With `render`, it can be
/// any element, or another overlay's trigger.
#[component]
pub fn TooltipTrigger(props: &ButtonProps) -> Html {
    let scope = use_scope("<TooltipTrigger>");
    let attrs =
        bowyer_primitives::Attrs::from(Aria::new().described_by(scope.overlay.content_id()))
            .onpointerenter(scope.on(|scope, enter: PointerEvent| {
                if enter.pointer_type() != "touch" {
                    scope.timing.open_after(scope.delay_ms, &scope.overlay);
                }
            }))
            .onpointerleave(scope.on(Scope::pointer_leave))
            .onpointerdown(
                scope.on(|scope, _| scope.timing.set(&scope.overlay, false, Reason::Pointer)),
            )
            .onfocus(scope.on(|scope, _| {
                if scope.has_keyboard_focus() && !focus::is_automatic() {
                    scope.timing.set(&scope.overlay, true, Reason::Focus);
                }
            }))
            .onblur(scope.on(|scope, blur: FocusEvent| {
                let scope = scope.clone();
                focus::when_left(&blur, move || {
                    scope.timing.set(&scope.overlay, false, Reason::Focus);
                });
            }));
    button_with(props, attrs, Some(scope.overlay.trigger_ref(&props.node_ref)))
}

part_props! {
    /// The props of [`TooltipContent`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TooltipContentProps {
        /// The side of the trigger that it prefers.
        #[prop_or(Side::Top)]
        pub side: Side,
        /// How it lines up with the trigger.
        #[prop_or(Align::Center)]
        pub align: Align,
        /// Text, with nothing to operate.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The text of a [`Tooltip`]. It describes the trigger also while it is closed.
#[component]
pub fn TooltipContent(props: &TooltipContentProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::TOOLTIP);
    let scope = use_scope("<TooltipContent>");
    let (node, id) = (use_part_ref(props.common()), use_content_id(&scope.overlay, props.common()));
    let options =
        scope.overlay.layer(LayerKind::Hint).placement(Placement::new(props.side, props.align));
    let layer = use_layer(&node, scope.overlay.is_open(), options);
    let attrs = classed("bw-tooltip bw-popup")
        .attr("id", id)
        .aria(Aria::role(Role::Tooltip))
        .onpointerenter(scope.on(|scope, _| scope.timing.cancel()))
        .onpointerleave(scope.on(Scope::pointer_leave))
        .merge(&layer.attrs);
    let content = use_lasting_content(scope.overlay.is_open(), layer.is_present, &props.children);
    props.common().over(attrs).into_element("span", node, content)
}
