use bowyer_primitives::{Aria, Presence, Role, Transition};
use yew::prelude::*;

use crate::part::classed;

#[derive(PartialEq, Properties)]
pub(super) struct GroupProps {
    pub(super) expanded: bool,
    pub(super) children: Html,
}

/// The items of a branch, until they have animated out.
#[component]
pub(super) fn Group(GroupProps { expanded, children }: &GroupProps) -> Html {
    let (node, rerender) = (use_node_ref(), use_force_update());
    let presence = use_mut_ref(|| Presence::new(*expanded));
    presence.borrow_mut().show(*expanded, Transition::CSS);
    let (moving, list) = (presence.clone(), node.clone());
    use_effect(move || {
        if let Some(list) = list.cast() {
            moving.borrow_mut().rendered(&list, Callback::from(move |()| rerender.force_update()));
        }
    });
    let presence = presence.borrow();
    if !presence.is_present() {
        return Html::default();
    }
    classed("bw-tree-group")
        .aria(Aria::role(Role::Group))
        .flag("inert", !expanded)
        .merge(&presence.attrs())
        .into_element("ul", node, children.clone())
}
