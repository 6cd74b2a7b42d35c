use bowyer_primitives::layer::LayerKind;
use bowyer_primitives::{Aria, Reason, Role, dom, use_layer};
use yew::prelude::*;

use super::scope::{Scope, use_scope};
use crate::support::orca::introduce_dialog;
use crate::support::overlay::{focus_inside, use_content_id, use_passing_content};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::use_words;

part_props! {
    /// The props of [`DialogContent`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct DialogContentProps {
        /// What takes focus when it opens, in place of its first control.
        #[prop_or_default]
        pub initial_focus: Option<NodeRef>,
        /// Its name, where it has no title.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// Keeps it open when someone presses outside, as for a form that would be lost. Escape still closes it.
        #[prop_or_default]
        pub persistent: bool,
        /// The content, which exists only while it is open.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The `<dialog>` element of a [`Dialog`](super::Dialog).
#[component]
pub fn DialogContent(props: &DialogContentProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::DIALOG);
    let Scope { overlay, is_alert } = use_scope("<DialogContent>");
    let (node, id) = (use_part_ref(props.common()), use_content_id(&overlay, props.common()));
    let (dismissed, is_persistent) = (overlay.clone(), is_alert || props.persistent);
    let (focus, words) = (focus_inside(props.initial_focus.clone()), use_words());
    let options = overlay
        .layer(LayerKind::Modal)
        .onopen(Callback::from(move |dialog: web_sys::Element| {
            focus.emit(dialog.clone());
            // Its title names it only after its own effect has run.
            let words = words.clone();
            dom::after_render(move || introduce_dialog(&dialog, is_alert, &words));
        }))
        .ondismiss(Callback::from(move |reason| {
            if !(is_persistent && reason == Reason::Outside) {
                dismissed.set(false, reason);
            }
        }));
    let layer = use_layer(&node, overlay.is_open(), options);

    let aria = if is_alert { Aria::role(Role::AlertDialog) } else { Aria::new() };
    let attrs = classed("bw-dialog")
        .attr("id", id)
        .attr("tabindex", "-1")
        .aria(aria.label(&props.aria_label))
        .merge(&layer.attrs);
    let content = use_passing_content(overlay.is_open(), layer.is_present, &props.children);
    props.common().over(attrs).into_element("dialog", node, content)
}
