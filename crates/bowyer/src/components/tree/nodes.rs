//! A tree as data, and the flat list of its items that are shown.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use bowyer_primitives::Value;
use bowyer_primitives::navigation::ItemData;
use yew::AttrValue;
use yew::html::ImplicitClone;

/// An item of a tree as data, for [`TreeItems`](super::TreeItems).
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct TreeNode {
    /// What is selected, and what is listed while it is open.
    pub value: Value,
    /// What is shown and searched.
    pub label: AttrValue,
    /// Whether it is turned off.
    pub disabled: bool,
    /// The items inside, if it is a branch.
    pub children: Option<TreeNodes>,
}

impl TreeNode {
    /// An item that holds no others.
    pub fn new(value: impl Into<Value>, label: impl Into<AttrValue>) -> Self {
        Self { value: value.into(), label: label.into(), disabled: false, children: None }
    }

    /// Makes it a branch, even with no items.
    #[must_use]
    pub fn children(self, children: impl IntoIterator<Item = Self>) -> Self {
        Self { children: Some(children.into_iter().collect()), ..self }
    }

    /// Turns it off, or on.
    #[must_use]
    pub fn disabled(self, disabled: bool) -> Self {
        Self { disabled, ..self }
    }
}

/// A list of [`TreeNode`]s that is cheap to clone. Each one that you collect counts as new data.
#[derive(Clone, Default)]
pub struct TreeNodes(Rc<[TreeNode]>);

impl FromIterator<TreeNode> for TreeNodes {
    fn from_iter<I: IntoIterator<Item = TreeNode>>(nodes: I) -> Self {
        Self(nodes.into_iter().collect())
    }
}

impl std::ops::Deref for TreeNodes {
    type Target = [TreeNode];

    fn deref(&self) -> &[TreeNode] {
        &self.0
    }
}

impl PartialEq for TreeNodes {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl ImplicitClone for TreeNodes {}

pub(super) struct Line {
    pub(super) siblings: TreeNodes,
    pub(super) place: usize,
    pub(super) depth: usize,
    pub(super) parent: Option<usize>,
    pub(super) is_expanded: bool,
}

impl Line {
    pub(super) fn node(&self) -> &TreeNode {
        &self.siblings[self.place]
    }
}

pub(super) struct Outline {
    pub(super) lines: Vec<Line>,
    positions: OnceCell<HashMap<Value, usize>>,
}

impl Outline {
    pub(super) fn new(roots: &TreeNodes, expanded: &[Value]) -> Self {
        let (expanded, mut lines) = (HashSet::<&Value>::from_iter(expanded), Vec::new());
        let mut unfinished = vec![(roots.clone(), 0, None)];
        while let Some((siblings, place, parent)) = unfinished.pop() {
            let (Some(node), depth) = (siblings.get(place), unfinished.len()) else { continue };
            let open = node.children.clone().filter(|_| expanded.contains(&node.value));
            unfinished.push((siblings.clone(), place + 1, parent));
            lines.push(Line { siblings, place, depth, parent, is_expanded: open.is_some() });
            unfinished.extend(open.map(|children| (children, 0, Some(lines.len() - 1))));
        }
        Self { lines, positions: OnceCell::new() }
    }
}

impl ItemData for Outline {
    fn count(&self) -> usize {
        self.lines.len()
    }

    fn value(&self, index: usize) -> Value {
        self.lines[index].node().value.clone()
    }

    fn position(&self, value: &Value) -> Option<usize> {
        let index = || (0..self.count()).rev().map(|index| (self.value(index), index)).collect();
        self.positions.get_or_init(index).get(value).copied()
    }

    fn label(&self, index: usize) -> &str {
        &self.lines[index].node().label
    }

    fn is_enabled(&self, index: usize) -> bool {
        !self.lines[index].node().disabled
    }
}

#[test]
fn an_outline_lists_open_branches_depth_first() {
    let node = |name: &'static str| TreeNode::new(name, name);
    let roots = [
        node("a").children([node("b").children([node("c")]), node("d").children([node("e")])]),
        node("f"),
    ];
    let outline = Outline::new(&roots.into_iter().collect(), &Value::list(["a", "b", "f"]));
    let lines =
        outline.lines.iter().map(|line| (line.node().label.as_str(), line.depth, line.parent));
    assert_eq!(
        Vec::from_iter(lines),
        [("a", 0, None), ("b", 1, Some(0)), ("c", 2, Some(1)), ("d", 1, Some(0)), ("f", 0, None)]
    );
}
