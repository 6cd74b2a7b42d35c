use bowyer_primitives::{Change, ValueProp};
use yew::prelude::*;

use super::input::{Choice, Kind, use_choice};

control_props! {
    /// The props of [`Checkbox`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct CheckboxProps {
        /// Whether it is on, if you control it.
        #[prop_or_default]
        pub checked: Option<bool>,
        /// Whether it is on at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_checked: bool,
        /// Called when it is turned on or off.
        #[prop_or_default]
        pub onchange: Callback<Change<bool>>,
        /// What it submits while it is on, and its value in a [`CheckboxGroup`](super::CheckboxGroup).
        #[prop_or_default]
        pub value: ValueProp,
        /// Shows a dash, as for "all" when only some are checked.
        #[prop_or_default]
        pub mixed: bool,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A native checkbox with its label.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Checkbox name="news" default_checked=true>{ "Send me news" }</Checkbox> };
/// ```
#[component]
pub fn Checkbox(props: &CheckboxProps) -> Html {
    use_choice(Choice {
        kind: Kind::Checkbox { mixed: props.mixed },
        control: props.control(),
        value: props.value.value(),
        checked: props.checked,
        default_checked: props.default_checked,
        onchange: props.onchange.clone(),
        label: &props.children,
    })
}
