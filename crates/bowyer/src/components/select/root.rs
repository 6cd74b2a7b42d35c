use bowyer_primitives::navigation::Start;
use bowyer_primitives::{
    Change, SelectionProps, ValueChange, ValueProp, translatable, use_selection,
};
use yew::prelude::*;

use super::opener::opener_attrs;
use crate::Size;
use crate::support::control::{FormValue, use_control, use_form_value};
use crate::support::icon::{self, icon};
use crate::support::list::{use_list_popup, use_selected_label};
use crate::support::overlay::use_overlay;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

control_props! {
    /// The props of [`Select`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct SelectProps {
        /// The selected value, if you control it. `None` selects nothing.
        #[prop_or_default]
        pub value: ValueProp,
        /// The value that is selected at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when another is selected.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// Whether the list is open, if you control that.
        #[prop_or_default]
        pub open: Option<bool>,
        /// Whether the list is open at first, if you do not.
        #[prop_or_default]
        pub default_open: bool,
        /// Called when the list opens or closes, or asks to.
        #[prop_or_default]
        pub onopenchange: Callback<Change<bool>>,
        /// What it shows while nothing is selected.
        #[prop_or_default]
        pub placeholder: AttrValue,
        /// What it shows for the selected value until it can read its option, which a server cannot.
        #[prop_or_default]
        pub value_label: Option<AttrValue>,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
        /// The options and groups.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(SelectPropsBuilder);

/// A button that shows the selected option, and opens a list of them all. It submits with a form.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Field name="wood" label="Wood" required=true>
///         <Select placeholder="Choose one">
///             <ListOption value="ash">{ "Ash" }</ListOption>
///             <ListOption value="yew">{ "Yew" }</ListOption>
///         </Select>
///     </Field>
/// };
/// ```
#[component]
pub fn Select(props: &SelectProps) -> Html {
    let control = use_control(props.control(), false);
    let overlay = use_overlay(props.open, props.default_open, &props.onopenchange);
    let node = overlay.trigger_ref(&Some(use_part_ref(props.common())));
    let selection = use_selection(
        SelectionProps::single(&props.value, &props.default_value, &props.onchange)
            .follow_items(true),
    );
    let popup = use_list_popup(
        &overlay,
        &selection,
        &node,
        control.is_enabled(),
        |options| options.typeahead(true).start(Start::Selected),
        None,
    );
    use_sheet(&sheets::SELECT);
    let shown =
        use_selected_label(&popup.list, selection.values().pop(), &props.value_label, false);

    let attrs = classed("bw-select bw-input-box bw-focusable")
        .attr("data-size", props.size.name())
        .flag("data-placeholder", shown.label.is_none())
        .aria(control.states())
        .pressable(control.availability)
        .merge(&control.links)
        .merge(&opener_attrs(&popup, control.is_enabled()));
    let label = translatable(shown.label.unwrap_or(props.placeholder.clone()));
    let content =
        html! { <><span class="bw-select-value">{ label }</span>{ icon(icon::CHEVRON_DOWN) }</> };
    let value = use_form_value(FormValue {
        shown: Vec::from_iter(shown.value),
        options: Some(&popup.list),
        ..FormValue::new(&control, &selection, &node)
    });
    html! {
        <>
            { props.common().over(attrs).into_element("button", node, content) }
            { popup.view(&control, &props.aria_label, &props.children, Html::default(), Callback::noop()) }
            { control.note.clone() }
            { value }
        </>
    }
}
