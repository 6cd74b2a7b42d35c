use bowyer_primitives::{
    Aria, Attrs, Orientation, Role, SelectionProps, Value, ValueChange, ValueProp,
};
use yew::prelude::*;

use super::group::use_group;
use super::input::{Choice, Kind, use_choice};
use crate::support::control::{ControlProps, FieldScope};
use crate::support::part::expect_root;

control_props! {
    /// The props of [`RadioGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct RadioGroupProps {
        /// The checked value, if you control it. `None` checks nothing.
        #[prop_or_default]
        pub value: ValueProp,
        /// The value that is checked at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when another is checked.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// Which way they run.
        #[prop_or(Orientation::Vertical)]
        pub orientation: Orientation,
        /// The radios.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(RadioGroupPropsBuilder);

/// Native radio buttons, of which one is checked.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Field name="plan" label="Plan">
///         <RadioGroup default_value="free">
///             <Radio value="free">{ "Free" }</Radio>
///             <Radio value="team">{ "Team" }</Radio>
///         </RadioGroup>
///     </Field>
/// };
/// ```
#[component]
pub fn RadioGroup(props: &RadioGroupProps) -> Html {
    let selection = SelectionProps::single(&props.value, &props.default_value, &props.onchange);
    use_group(props.control(), selection, props.orientation, &props.children, |control, _| {
        Attrs::from(Aria::role(Role::RadioGroup)).aria(control.states())
    })
}

part_props! {
    /// The props of [`Radio`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct RadioProps {
        /// What the group's value is while this is checked.
        pub value: Value,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, it stays focusable so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// What a screen reader calls it, where it shows no label.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// One choice of a [`RadioGroup`].
#[component]
pub fn Radio(props: &RadioProps) -> Html {
    let group = use_context::<FieldScope>().and_then(|scope| scope.group);
    expect_root(group, "<Radio>", "RadioGroup");
    let RadioProps { disabled_reason, aria_label, .. } = props;
    use_choice(Choice {
        kind: Kind::Radio,
        control: ControlProps {
            common: props.common(),
            name: &None,
            disabled: props.disabled,
            disabled_reason,
            aria_label,
        },
        value: Some(&props.value),
        checked: None,
        default_checked: false,
        onchange: Callback::noop(),
        label: &props.children,
    })
}
