use bowyer_primitives::navigation::{Axis, Navigation, NavigationOptions, Start};
use bowyer_primitives::{
    Aria, Attrs, Reason, Role, Selection, SelectionProps, Value, ValueChange, ValueProp,
    ValuesChange, dom, use_navigation, use_selection,
};
use web_sys::Element;
use yew::prelude::*;

use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

const ITEM: &str = "[role=treeitem]:not(.bw-tree-group[inert] *)";

#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) selection: Selection,
    pub(super) expansion: Selection,
    pub(super) navigation: Navigation,
}

part_props! {
    #[lenient(TreePropsBuilder)]
    /// The props of [`Tree`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TreeProps {
        /// The selected value, if you control it. `None` selects nothing.
        #[prop_or_default]
        pub value: ValueProp,
        /// The value that is selected at first, if you do not.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when another is selected.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// The branches that are open, if you control them.
        #[prop_or_default]
        pub expanded: Option<Vec<Value>>,
        /// Those that are open at first, if you do not.
        #[prop_or_default]
        pub default_expanded: Vec<Value>,
        /// Called when a branch opens or closes.
        #[prop_or_default]
        pub onexpandedchange: Callback<ValuesChange>,
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The id of visible text that names it.
        #[prop_or_default]
        pub aria_labelledby: Option<AttrValue>,
        /// The items and branches, whose values differ throughout the tree.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_expanded: IntoValues);

selects_none!(Builder);

/// A hierarchy that is one tab stop, in which one item is selected.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tree aria_label="Files" default_expanded={vec!["src".into()]}>
///         <TreeBranch value="src" label="src"><TreeItem value="src/lib.rs">{ "lib.rs" }</TreeItem></TreeBranch>
///         <TreeItem value="README.md">{ "README.md" }</TreeItem>
///     </Tree>
/// };
/// ```
#[component]
pub fn Tree(props: &TreeProps) -> Html {
    use_sheet(&sheets::ITEM);
    use_sheet(&sheets::TREE);
    let node = use_part_ref(props.common());
    let selection =
        use_selection(SelectionProps::single(&props.value, &props.default_value, &props.onchange));
    let expansion = use_selection(SelectionProps::multiple(
        &props.expanded,
        &props.default_expanded,
        &props.onexpandedchange,
    ));
    let options = NavigationOptions::new(ITEM)
        .ignore(dom::LAYERS)
        .by_value(true)
        .axis(Axis::Y)
        .typeahead(true)
        .start(Start::Selected)
        .reset_to(Start::Selected);
    let navigation = use_navigation(&node, options, Callback::noop());

    let (keyed, moved, clicked) = (expansion.clone(), navigation.clone(), expansion.clone());
    let folding = Attrs::new()
        .onkeydown(move |key: KeyboardEvent| fold(&keyed, &moved, &key))
        .onclick(move |click: MouseEvent| {
            let row = dom::pressed(&click, ".bw-tree-row");
            if let Some(branch) = row
                .and_then(|row| row.parent_element())
                .filter(|item| item.has_attribute("aria-expanded"))
            {
                clicked.choose_item(&branch, Reason::Pointer);
            }
        });
    let attrs = classed("bw-tree")
        .aria(Aria::role(Role::Tree).label(&props.aria_label).labelled_by(&props.aria_labelledby))
        .merge(&selection.attrs(&navigation).merge(&navigation.attrs()))
        .merge(&folding);
    let content = html! { <ContextProvider<Scope> context={Scope { selection, expansion, navigation }}>{ props.children.clone() }</ContextProvider<Scope>> };
    props.common().over(attrs).into_element("ul", node, content)
}

/// The keys that go into and out of branches.
fn fold(expansion: &Selection, navigation: &Navigation, key: &KeyboardEvent) {
    let Some(item) = navigation
        .current()
        .filter(|item| dom::target(key).as_ref() == Some(item) && !key.default_prevented())
    else {
        return;
    };
    let parent = |item: &Element| dom::closest(&item.parent_element()?, ITEM);
    let forward = dom::arrow_is_forward(&key.key(), &item).filter(|_| !dom::is_modified(key));
    match (forward, item.get_attribute("aria-expanded").as_deref()) {
        (Some(true), Some("false")) | (Some(false), Some("true")) => {
            expansion.choose_item(&item, Reason::Keyboard);
        }
        (Some(true), _) => dom::find_all(&item, "[role=treeitem]:not([aria-disabled=true])")
            .take(1)
            .for_each(|child| navigation.move_to(&child)),
        (Some(false), _) => {
            if let Some(parent) = parent(&item) {
                navigation.move_to(&parent);
            }
        }
        (None, _) if is_expand_all(key) => {
            let closed = item.parent_element().into_iter().flat_map(|list| {
                dom::find_all(&list, ":scope > [aria-expanded=false]:not([aria-disabled=true])")
            });
            let values =
                closed.filter_map(|branch| branch.get_attribute("data-value")).map(Value::from);
            expansion.set(expansion.values().into_iter().chain(values).collect(), Reason::Keyboard);
        }
        (None, _) => return,
    }
    key.prevent_default();
}

/// Most keyboards need Shift for this one.
pub(super) fn is_expand_all(key: &KeyboardEvent) -> bool {
    key.key() == "*"
        && !(key.ctrl_key() || key.alt_key() || key.meta_key() || dom::is_composing(key))
}
