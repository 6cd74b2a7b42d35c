use bowyer_primitives::{Aria, Attrs, Role, Value, translatable, use_is_selected};
use yew::prelude::*;

use super::group::Group;
use super::root::Scope;
use crate::support::icon::{self, icon};
use crate::support::part::{Common, classed, expect_root};

part_props! {
    /// The props of [`TreeItem`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TreeItemProps {
        /// What is selected.
        pub value: Value,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// The label, with any icon.
        #[prop_or_default]
        pub children: Html,
    }
}

/// An item of a [`Tree`](super::Tree) that holds no others.
#[component]
pub fn TreeItem(props: &TreeItemProps) -> Html {
    use_node(props.common(), &props.value, props.disabled, &props.children, None)
}

part_props! {
    /// The props of [`TreeBranch`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TreeBranchProps {
        /// What is selected, and what is listed while it is open.
        pub value: Value,
        /// The label, with any icon.
        #[prop_or_default]
        pub label: Html,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// The items inside, which exist only while it is open.
        #[prop_or_default]
        pub children: Html,
    }
}

/// An item of a [`Tree`](super::Tree) that opens to show more.
#[component]
pub fn TreeBranch(props: &TreeBranchProps) -> Html {
    use_node(props.common(), &props.value, props.disabled, &props.label, Some(&props.children))
}

#[hook]
fn use_node(
    common: Common<'_>,
    value: &Value,
    disabled: bool,
    label: &Html,
    children: Option<&Html>,
) -> Html {
    let scope = use_context::<Scope>();
    let Scope { selection, expansion, .. } =
        expect_root(scope, if children.is_some() { "<TreeBranch>" } else { "<TreeItem>" }, "Tree");
    let selected = use_is_selected(Some(&selection), value);
    let expanded = use_is_selected(children.map(|_| &expansion), value);
    let (attrs, row) = node(&Node {
        value,
        label,
        disabled,
        selected,
        expanded: children.map(|_| expanded),
        depth: 0,
    });
    let content = html! {
        <>
            { row }
            if let Some(children) = children {
                <Group {expanded}>{ children.clone() }</Group>
            }
        </>
    };
    common.element("li", attrs, content)
}

pub(super) struct Node<'a> {
    pub(super) value: &'a Value,
    pub(super) label: &'a Html,
    pub(super) disabled: bool,
    pub(super) selected: bool,
    /// `None` unless it is a branch.
    pub(super) expanded: Option<bool>,
    /// How far it is indented, where no groups are around it to do that.
    pub(super) depth: usize,
}

/// An item's attributes, and its own row.
pub(super) fn node(
    &Node { value, label, disabled, selected, expanded, depth }: &Node<'_>,
) -> (Attrs, Html) {
    let aria = Aria::role(Role::TreeItem)
        .selected(selected)
        .expanded(expanded)
        .disabled(disabled.then_some(true));
    let attrs = classed("bw-tree-item")
        .aria(aria)
        .attr("data-value", AttrValue::from(value.clone()))
        .flag("data-selected", selected)
        .flag("data-expanded", expanded == Some(true))
        .flag("data-disabled", disabled);
    let row = html! {
        <>
            for _ in 0..depth.min(MOST_INDENTS) { <span class="bw-tree-indent" /> }
            <div class="bw-tree-row bw-item" data-disabled={disabled.then_some("")}>
                <span class="bw-tree-arrow bw-item-arrow">{ expanded.map(|_| icon(icon::CHEVRON)) }</span>
                { translatable(label.clone()) }
            </div>
        </>
    };
    (attrs, row)
}

const MOST_INDENTS: usize = 32;
