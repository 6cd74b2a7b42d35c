use bowyer_primitives::{Aria, Role, use_last_shown, use_presence};
use yew::prelude::*;

use crate::support::part::classed;

#[derive(PartialEq, Properties)]
pub(super) struct GroupProps {
    pub(super) expanded: bool,
    pub(super) children: Html,
}

/// The items of a branch, until they have animated out.
#[component]
pub(super) fn Group(GroupProps { expanded, children }: &GroupProps) -> Html {
    let node = use_node_ref();
    let (presence, children) =
        (use_presence(&node, *expanded), use_last_shown(*expanded, children.clone()));
    if !presence.is_present {
        return Html::default();
    }
    let attrs = classed("bw-tree-group").aria(Aria::role(Role::Group)).merge(&presence.attrs);
    attrs.into_element("ul", node, children)
}
