use bowyer_primitives::{Aria, Presence, Role};
use yew::prelude::*;

use crate::part::classed;
use crate::presence::use_presence;

#[derive(PartialEq, Properties)]
pub(super) struct GroupProps {
    pub(super) expanded: bool,
    pub(super) children: Html,
}

/// The items of a branch, until they have animated out.
#[component]
pub(super) fn Group(GroupProps { expanded, children }: &GroupProps) -> Html {
    let node = use_node_ref();
    let (moving, is_present) = use_presence(&node, Presence::new(*expanded), *expanded);
    if !is_present {
        return Html::default();
    }
    let attrs = classed("bw-tree-group").aria(Aria::role(Role::Group)).merge(&moving);
    attrs.into_element("ul", node, children.clone())
}
