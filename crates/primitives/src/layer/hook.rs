use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::Placement;
use super::active::Active;
use crate::{Attrs, Presence, Reason, Transition, dom, use_latest};

/// How a layer treats the page beneath it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayerKind {
    /// A `<dialog>`. The page is inert and does not scroll, and focus stays inside.
    Modal,
    /// A popover that is dismissed when focus or a press goes elsewhere.
    Popup,
    /// A popover that never holds focus, such as a tooltip.
    Hint,
}

/// How a layer behaves.
#[derive(Clone, PartialEq)]
#[must_use]
pub struct LayerOptions {
    pub(super) kind: LayerKind,
    pub(super) ondismiss: Callback<Reason>,
    pub(super) trigger: Callback<(), Option<Element>>,
    pub(super) placement: Option<Placement>,
    pub(super) onopen: Callback<Element>,
}

impl LayerOptions {
    /// A layer that asks to be closed through `ondismiss`: for [`Reason::Escape`],
    /// [`Reason::Outside`], [`Reason::Focus`], [`Reason::Removed`] if a dialog is hidden, or because the browser closed it.
    pub fn new(kind: LayerKind, ondismiss: Callback<Reason>) -> Self {
        Self {
            kind,
            ondismiss,
            trigger: Callback::from(|()| None),
            placement: None,
            onopen: Callback::noop(),
        }
    }

    /// Finds what opens it. That counts as inside, and gets focus back.
    pub fn trigger(self, trigger: Callback<(), Option<Element>>) -> Self {
        Self { trigger, ..self }
    }

    /// Replaces the callback that is asked to close it.
    pub fn ondismiss(self, ondismiss: Callback<Reason>) -> Self {
        Self { ondismiss, ..self }
    }

    /// Places it beside its trigger.
    pub fn placement(self, placement: Placement) -> Self {
        Self { placement: Some(placement), ..self }
    }

    /// Called with the element once it is shown, to move focus in.
    pub fn onopen(self, onopen: Callback<Element>) -> Self {
        Self { onopen, ..self }
    }
}

/// What [`use_layer`] returns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// For the element: `popover`, `data-open`, `data-entering`, `data-leaving`, `data-side` and `data-align`.
    pub attrs: Attrs,
    /// Whether it is open or still animating out, and so needs its content.
    pub is_present: bool,
}

#[derive(Default)]
struct State {
    active: Option<Active>,
    _retry: Option<Timeout>,
}

/// Shows an element as a layer while `open`. The element is always rendered: a `<dialog>` for
/// [`LayerKind::Modal`], and otherwise any.
///
/// ```
/// use bowyer_primitives::layer::{LayerKind, LayerOptions};
/// use bowyer_primitives::{AnyElement, use_layer};
/// use yew::prelude::*;
///
/// #[component]
/// fn Sheet() -> Html {
///     let (node, open) = (use_node_ref(), use_state(|| true));
///     let close = open.setter();
///     let layer = use_layer(&node, *open, LayerOptions::new(LayerKind::Modal, (move |_| close.set(false)).into()));
///     html! { <AnyElement tag="dialog" attrs={layer.attrs} node_ref={node}>{ "…" }</AnyElement> }
/// }
/// ```
#[hook]
pub fn use_layer(node: &NodeRef, open: bool, options: LayerOptions) -> Layer {
    let rerender = use_force_update();
    let rerender = Callback::from(move |()| rerender.force_update());
    let options = LayerOptions { ondismiss: use_latest(options.ondismiss), ..options };
    let (presence, state) = (use_mut_ref(|| Presence::new(open)), use_mut_ref(State::default));
    presence.borrow_mut().show(open, Transition::CSS);
    let is_present = presence.borrow().is_present();

    let attrs = Attrs::new()
        .attr("popover", (options.kind != LayerKind::Modal).then_some("manual"))
        .attr("data-side", options.placement.map(|placement| placement.side.name()))
        .attr("data-align", options.placement.map(|placement| placement.align.name()))
        .flag("data-open", open)
        .flag("inert", is_present && !open)
        .merge(&presence.borrow().attrs());

    let (node, unmounted) = (node.clone(), state.clone());
    use_effect(move || {
        if let Some(element) = node.cast::<Element>() {
            follow(&state, &element, (open, is_present), options, &rerender);
            presence.borrow_mut().rendered(&element, rerender);
        }
    });
    use_effect_with((), move |()| move || drop(unmounted.take()));
    Layer { attrs, is_present }
}

/// Opening and closing move focus, which runs the app's listeners, so the state is taken out meanwhile.
fn follow(
    state: &Rc<RefCell<State>>,
    element: &Element,
    (open, is_present): (bool, bool),
    options: LayerOptions,
    rerender: &Callback<()>,
) {
    let mut active = state.take().active.filter(|active| is_present && active.is_for(element));
    let mut retry = None;
    match &mut active {
        Some(active) if open => active.keep_open(options, rerender),
        Some(active) => active.close(),
        // It is in a suspended tree, or in a layer that has yet to open.
        None if open && (!element.is_connected() || is_in_closed_layer(element)) => {
            let rerender = rerender.clone();
            retry = Some(Timeout::new(if element.is_connected() { 16 } else { 100 }, move || {
                rerender.emit(());
            }));
        }
        None if open => active.insert(Active::new(element)).keep_open(options, rerender),
        None => {}
    }
    state.replace(State { active, _retry: retry });
}

fn is_in_closed_layer(element: &Element) -> bool {
    element
        .parent_element()
        .and_then(|parent| {
            dom::closest(&parent, "dialog:not([open]), [popover]:not(:popover-open)")
        })
        .is_some()
}
