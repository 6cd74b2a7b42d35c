//! What the elements around a layer do to it, and what it must keep from them.

use web_sys::Element;

use crate::dom;

/// Marks a closed popover that is still laid out, for the sake of a dialog inside it.
const PROPPED: &str = "data-bw-propped";

/// Whether the layer around this one has yet to open, or has closed.
///
/// A modal dialog outlives a popover around it, as one that a menu's item opens must.
pub(super) fn is_blocked(layer: &Element, is_modal: bool) -> bool {
    let Some(parent) = dom::parent(layer) else { return true };
    match is_modal {
        true => {
            dom::closest(&parent, "dialog:not([open]), [popover][data-open]:not(:popover-open)")
                .is_some()
        }
        false => dom::layer_of(&parent).is_some_and(|around| {
            !dom::matches(&around, ":is([open], :popover-open):not([data-leaving])")
        }),
    }
}

/// Whether an ancestor is not laid out, which hides even what is in the top layer.
pub(super) fn is_concealed(layer: &Element) -> bool {
    let folded = "details:not([open]) > :not(summary:first-of-type), [hidden=until-found] > *";
    dom::ancestors(layer).any(|own| {
        dom::matches(&own, folded)
            || own != *layer && dom::computed_style(&own, "display") == "none"
    })
}

/// Keeps each closed popover around an element laid out, though unseen, while it holds an open dialog.
pub(super) fn prop_up(element: &Element) {
    for popover in dom::ancestors(element).filter(|own| dom::matches(own, "[popover]")) {
        let dialogs =
            Vec::from_iter(dom::find_all(&popover, "dialog:is([data-open], [data-leaving])"));
        let is_needed =
            !dialogs.is_empty() && !dom::matches(&popover, ":popover-open, [data-open]");
        if is_needed != popover.has_attribute(PROPPED) {
            dom::set_attribute(&popover, PROPPED, is_needed.then_some(""));
            for (property, value) in [("display", "block"), ("visibility", "hidden")] {
                let value = if is_needed { value } else { "" };
                let _ = dom::declarations(&popover).set_property_with_priority(
                    property,
                    value,
                    "important",
                );
            }
        }
        for dialog in dialogs
            .iter()
            .filter(|dialog| is_needed && dom::inline_style(dialog, "visibility").is_empty())
        {
            dom::set_style(dialog, "visibility", "visible");
        }
    }
}

/// The open popovers that the browser itself dismisses, in the roots around a layer and around focus.
pub(super) fn self_dismissing_popovers(layer: &Element) -> Vec<Element> {
    let roots = dom::roots(layer).chain(dom::active().map(|focused| dom::root(&focused)));
    roots.flat_map(|root| dom::find_in(&root, ":popover-open:not([popover=manual])")).collect()
}
