use yew::prelude::*;
use yew_hooks::use_unmount;

use super::active::Active;
use super::options::{LayerKind, LayerOptions};
use crate::Attrs;
use crate::presence::use_presence_around;

/// What [`use_layer`] returns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// For the element: `popover`, `data-open`, `data-entering`, `data-leaving`, `data-side` and `data-align`.
    pub attrs: Attrs,
    /// Whether it is open or still animating out, and so needs its content.
    pub is_present: bool,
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
    let attrs = Attrs::new()
        .attr("popover", (options.kind != LayerKind::Modal).then_some("manual"))
        .attr("data-side", options.placement.map(|placement| placement.side.name()))
        .attr("data-align", options.placement.map(|placement| placement.align.name()))
        .flag("data-open", open);

    let state = use_mut_ref(|| None::<Active>);
    let unmounted = state.clone();
    let presence = use_presence_around(node, open, move |element, is_present| {
        // Opening and closing move focus, which runs the app's listeners, so it is taken out meanwhile.
        let active = match state.take().filter(|active| active.is_for(element)) {
            Some(active) if open && active.is_open() => Some(active.updated(options)),
            leaving if open => {
                drop(leaving);
                Some(Active::open(element, options))
            }
            active => active.inspect(Active::close).filter(|_| is_present),
        };
        state.replace(active);
    });
    use_unmount(move || drop(unmounted.take()));
    Layer { attrs: attrs.merge(&presence.attrs), is_present: presence.is_present }
}
