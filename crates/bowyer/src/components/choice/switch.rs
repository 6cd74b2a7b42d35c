use bowyer_primitives::{Change, ValueProp};
use yew::prelude::*;

use super::input::{Choice, Kind, use_choice};

control_props! {
    /// The props of [`Switch`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct SwitchProps {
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
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A setting that is on or off, and takes effect at once.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Switch name="sync">{ "Sync in the background" }</Switch> };
/// ```
#[component]
pub fn Switch(props: &SwitchProps) -> Html {
    use_choice(Choice {
        kind: Kind::Switch,
        control: props.control(),
        value: props.value.value(),
        checked: props.checked,
        default_checked: props.default_checked,
        onchange: props.onchange.clone(),
        label: &props.children,
    })
}
