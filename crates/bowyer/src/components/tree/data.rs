use std::rc::Rc;

use bowyer_primitives::navigation::{ItemData, use_item_data};
use bowyer_primitives::{
    Aria, Attrs, Reason, VirtualList, dom, use_selected_values, use_virtualizer,
};
use yew::prelude::*;

use super::item::{Node, node};
use super::nodes::{Outline, TreeNode, TreeNodes};
use super::root::{Scope, is_expand_all};
use crate::support::part::expect_root;

/// The props of [`TreeItems`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct TreeItemsProps {
    /// The items at the top. Values differ throughout the tree.
    pub items: TreeNodes,
    /// Draws an item's content, in place of its label. Items may differ in height.
    #[prop_or_default]
    pub content: Option<Callback<TreeNode, Html>>,
}

/// All the items of a [`Tree`](super::Tree), from data. Only those in view are drawn.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let logs = (1..=5000).map(|day| TreeNode::new(day, format!("{day}.log")));
/// let items = TreeNodes::from_iter([TreeNode::new("logs", "Logs").children(logs)]);
/// let _ = html! { <Tree aria_label="Files"><TreeItems {items} /></Tree> };
/// ```
#[component]
pub fn TreeItems(props: &TreeItemsProps) -> Html {
    let scope = use_context::<Scope>();
    let scope = expect_root(scope, "<TreeItems>", "Tree");
    let (selected, expanded) =
        (use_selected_values(&scope.selection).pop(), use_selected_values(&scope.expansion));
    let outline = use_memo((props.items.clone(), expanded), |(items, expanded)| {
        Outline::new(items, expanded)
    });
    let (virtualizer, count) = (use_virtualizer(), outline.count());
    use_item_data(&scope.navigation, &virtualizer, outline.clone());

    // The tab stop rests on one of these.
    let chosen = selected.as_ref().and_then(|value| outline.position(value));
    let keep = Vec::from_iter(
        chosen.into_iter().chain((0..count).find(|&index| outline.is_enabled(index))),
    );
    let content = props.content.clone();
    let row = move |index: usize| {
        let line = &outline.lines[index];
        let item = line.node();
        let label = content
            .as_ref()
            .map_or_else(|| item.label.clone().into(), |content| content.emit(item.clone()));
        let expanded = item.children.as_ref().map(|_| line.is_expanded);
        let (attrs, row) = node(&Node {
            value: &item.value,
            label: &label,
            disabled: item.disabled,
            selected: chosen == Some(index),
            expanded,
            depth: line.depth,
        });
        let (scope, outline) = (scope.clone(), outline.clone());
        let place = Aria::new()
            .level(line.depth + 1)
            .pos_in_set(line.place + 1)
            .set_size(line.siblings.len());
        let attrs = attrs.merge(
            &Attrs::from(place)
                .onkeydown(move |key: KeyboardEvent| fold(&scope, &outline, index, &key)),
        );
        html! { <key={item.value.as_str()}>{ attrs.into_element("li", NodeRef::default(), row) }</> }
    };
    html! { <VirtualList {count} {row} {virtualizer} {keep} gap_tag="li" /> }
}

/// The keys that need an item's relatives, which may not be drawn. The tree itself opens and closes.
fn fold(scope: &Scope, outline: &Rc<Outline>, index: usize, key: &KeyboardEvent) {
    let Some(item) = dom::target(key).filter(|item| dom::matches(item, "[role=treeitem]")) else {
        return;
    };
    let line = &outline.lines[index];
    let target = match dom::arrow_is_forward(&key.key(), &item).filter(|_| !dom::is_modified(key)) {
        Some(true) if line.is_expanded => (index + 1..outline.count())
            .take_while(|&next| outline.lines[next].depth > line.depth)
            .find(|&next| outline.is_enabled(next)),
        Some(false) if !line.is_expanded => line.parent,
        None if is_expand_all(key) => {
            let closed = line.siblings.iter().filter(|node| {
                node.children.is_some() && !node.disabled && !scope.expansion.contains(&node.value)
            });
            scope.expansion.set(
                scope
                    .expansion
                    .values()
                    .into_iter()
                    .chain(closed.map(|node| node.value.clone()))
                    .collect(),
                Reason::Keyboard,
            );
            None
        }
        _ => return,
    };
    key.prevent_default();
    if let Some(target) = target {
        scope.navigation.move_to_value(outline.value(target));
    }
}
