use bowyer_primitives::navigation::{Axis, NavigationOptions, Start};
use bowyer_primitives::{
    Aria, Orientation, Role, Selection, SelectionProps, Value, ValueChange, ValueProp,
    ValuesChange, dom, use_navigation, use_selection,
};
use yew::prelude::*;

use crate::Size;
use crate::support::control::{ControlProps, FormValue, use_control, use_form_value};
use crate::support::host::Host;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

#[derive(Clone, PartialEq)]
pub(super) struct Group {
    pub(super) selection: Selection,
    pub(super) size: Size,
    pub(super) keeps_one: bool,
    pub(super) disabled: bool,
    pub(super) disabled_reason: Option<AttrValue>,
}

control_props! {
    /// The props of [`ToggleGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ToggleGroupProps {
        /// The pressed value, if you control it. `None` presses nothing.
        #[prop_or_default]
        pub value: ValueProp,
        /// The value that is pressed at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when a toggle is pressed or released.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// Whether the pressed toggle stays down when it is pressed again.
        #[prop_or_default]
        pub keep_one: bool,
        /// Which way they run.
        #[prop_or(Orientation::Horizontal)]
        pub orientation: Orientation,
        /// How large they are.
        #[prop_or_default]
        pub size: Size,
        /// The toggles.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(ToggleGroupPropsBuilder);

/// Toggles of which at most one is pressed. They are one tab stop, with arrow keys between them.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <ToggleGroup aria_label="View" default_value="list" keep_one=true>
///         <Toggle value="list">{ "List" }</Toggle>
///         <Toggle value="board">{ "Board" }</Toggle>
///     </ToggleGroup>
/// };
/// ```
#[component]
pub fn ToggleGroup(props: &ToggleGroupProps) -> Html {
    let selection = SelectionProps::single(&props.value, &props.default_value, &props.onchange);
    use_toggles(
        props.control(),
        selection,
        (props.orientation, props.size, props.keep_one),
        &props.children,
    )
}

control_props! {
    #[lenient(MultiToggleGroupPropsBuilder)]
    /// The props of [`MultiToggleGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MultiToggleGroupProps {
        /// The pressed values, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<Value>>,
        /// Those that are pressed at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: Vec<Value>,
        /// Called when a toggle is pressed or released.
        #[prop_or_default]
        pub onchange: Callback<ValuesChange>,
        /// Whether the last pressed toggle stays down when it is pressed again.
        #[prop_or_default]
        pub keep_one: bool,
        /// Which way they run.
        #[prop_or(Orientation::Horizontal)]
        pub orientation: Orientation,
        /// How large they are.
        #[prop_or_default]
        pub size: Size,
        /// The toggles.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_value: IntoValues);

/// A [`ToggleGroup`] in which any number are pressed.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <MultiToggleGroup aria_label="Style" default_value={vec!["bold".into()]}>
///         <Toggle value="bold">{ "Bold" }</Toggle>
///         <Toggle value="italic">{ "Italic" }</Toggle>
///     </MultiToggleGroup>
/// };
/// ```
#[component]
pub fn MultiToggleGroup(props: &MultiToggleGroupProps) -> Html {
    let selection = SelectionProps::multiple(&props.value, &props.default_value, &props.onchange);
    use_toggles(
        props.control(),
        selection,
        (props.orientation, props.size, props.keep_one),
        &props.children,
    )
}

#[hook]
fn use_toggles(
    props: ControlProps<'_>,
    selection: SelectionProps,
    options: (Orientation, Size, bool),
    children: &Html,
) -> Html {
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::TOGGLE);
    let (orientation, size, keep_one) = options;
    let node = use_part_ref(props.common);
    let control = use_control(ControlProps { disabled_reason: &None, ..props }, true);
    let selection = use_selection(selection.follow_items(true));

    // A toolbar moves among its groups' toggles itself.
    let (host, nowhere) = (use_context::<Host>(), use_node_ref());
    let in_toolbar = matches!(host, Some(Host::Toolbar(_)));
    let options = NavigationOptions::new(".bw-toggle")
        .ignore(dom::LAYERS)
        .by_value(true)
        .axis(Axis::along(orientation))
        .wrap(true)
        .start(Start::Checked);
    let navigation =
        use_navigation(if in_toolbar { &nowhere } else { &node }, options, Callback::noop());
    let attrs = classed("bw-toggle-group")
        .aria(Aria::role(Role::Group))
        .attr("data-orientation", orientation.name())
        .merge(&control.links)
        .merge(&if in_toolbar { Default::default() } else { navigation.attrs() });

    let submitted = use_form_value(FormValue::new(&control, &selection, &node));
    let group = Group {
        selection,
        size,
        keeps_one: keep_one || control.required,
        disabled: props.disabled,
        disabled_reason: props.disabled_reason.clone(),
    };
    let content = html! { <><ContextProvider<Group> context={group}>{ children.clone() }</ContextProvider<Group>>{ submitted }</> };
    props.common.over(attrs).into_element("div", node, content)
}
