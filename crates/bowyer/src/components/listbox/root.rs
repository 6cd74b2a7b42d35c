use bowyer_primitives::navigation::{NavigationEvent, Start};
use bowyer_primitives::{
    Aria, Availability, Reason, Role, SelectionProps, Value, ValueChange, ValueProp, ValuesChange,
    dom, use_navigation, use_selection,
};
use web_sys::Element;
use yew::prelude::*;

use crate::Activation;
use crate::support::control::{
    ControlProps, FormValue, use_control, use_form_value, use_is_in_disabled_fieldset,
};
use crate::support::list::{OptionScope, list_navigation, provide_options};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

control_props! {
    /// The props of [`Listbox`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ListboxProps {
        /// The selected value, if you control it. `None` selects nothing.
        #[prop_or_default]
        pub value: ValueProp,
        /// The value that is selected at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when another is selected.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// Whether the arrow keys select, or only move.
        #[prop_or_default]
        pub activation: Activation,
        /// The options and groups.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(ListboxPropsBuilder);

/// A list that is always open, from which one option is chosen.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Listbox aria_label="Wood" default_value="yew">
///         <ListGroup label="Softwood"><ListOption value="yew">{ "Yew" }</ListOption></ListGroup>
///         <ListGroup label="Hardwood"><ListOption value="ash">{ "Ash" }</ListOption></ListGroup>
///     </Listbox>
/// };
/// ```
#[component]
pub fn Listbox(props: &ListboxProps) -> Html {
    let selection = SelectionProps::single(&props.value, &props.default_value, &props.onchange);
    use_listbox(props.control(), selection, props.activation, &props.children)
}

control_props! {
    #[lenient(MultiListboxPropsBuilder)]
    /// The props of [`MultiListbox`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MultiListboxProps {
        /// The selected values, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<Value>>,
        /// Those that are selected at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: Vec<Value>,
        /// Called when the selection changes.
        #[prop_or_default]
        pub onchange: Callback<ValuesChange>,
        /// The options and groups.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_value: IntoValues);

/// A [`Listbox`] from which any number of options are chosen.
#[component]
pub fn MultiListbox(props: &MultiListboxProps) -> Html {
    let selection = SelectionProps::multiple(&props.value, &props.default_value, &props.onchange);
    use_listbox(props.control(), selection, Activation::Manual, &props.children)
}

#[hook]
fn use_listbox(
    props: ControlProps<'_>,
    selection: SelectionProps,
    activation: Activation,
    children: &Html,
) -> Html {
    use_sheet(&sheets::INPUT);
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::ITEM);
    use_sheet(&sheets::LISTBOX);
    let (node, mut control, selection) = (
        use_part_ref(props.common),
        use_control(props, true),
        use_selection(selection.follow_items(true)),
    );
    if use_is_in_disabled_fieldset(&node) {
        control.availability = Availability::Disabled;
    }

    let follower =
        (activation == Activation::Automatic && control.is_enabled()).then(|| selection.clone());
    let onevent = Callback::from(move |event: NavigationEvent<Element>| {
        if let (
            NavigationEvent::Change { to: Some(option), reason: Reason::Keyboard, .. },
            Some(selection),
        ) = (event, &follower)
        {
            selection.choose_item(&option, Reason::Keyboard);
        }
    });
    let options = list_navigation(&node).typeahead(true).start(Start::Selected);
    let navigation = use_navigation(&node, options.reset_to(Start::Selected), onevent);

    let aria = Aria::role(Role::Listbox)
        .multiselectable(selection.is_multiple().then_some(true))
        .disabled((!control.is_enabled()).then_some(true));
    let (revealed, choosing) = (
        navigation.clone(),
        if control.is_enabled() { selection.attrs(&navigation) } else { Default::default() },
    );
    let attrs = classed("bw-listbox bw-input-box bw-focusable")
        .aria(aria)
        .aria(control.states())
        .attr("tabindex", (control.availability != Availability::Disabled).then_some("0"))
        .flag("data-disabled", !control.is_enabled())
        .onfocus(move |focus: FocusEvent| {
            // Under a pointer, scrolling would change what is being pressed.
            if dom::target(&focus).is_some_and(|list| dom::matches(&list, ":focus-visible")) {
                revealed.reveal();
            }
        })
        .merge(&control.links)
        .merge(&choosing.merge(&navigation.attrs()));
    let value = use_form_value(FormValue {
        options: Some(&node),
        ..FormValue::new(&control, &selection, &node)
    });
    let options =
        provide_options(OptionScope { selection, navigation, marks_selection: false }, children);
    html! { <>{ props.common.over(attrs).into_element("div", node, options) }{ control.note }{ value }</> }
}
