use bowyer_primitives::translatable;
use yew::prelude::*;

use crate::support::control::InFieldset;
use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`Fieldset`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct FieldsetProps {
        /// Its name, which is read out on entering it.
        #[prop_or_default]
        pub legend: Html,
        /// Turns off every control in it.
        #[prop_or_default]
        pub disabled: bool,
        /// The fields.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Fields that belong together, under a legend.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Fieldset legend="Address"><Field label="Street"><Input /></Field></Fieldset> };
/// ```
#[component]
pub fn Fieldset(props: &FieldsetProps) -> Html {
    use_sheet(&sheets::FORM);
    let context = InFieldset {
        disabled: use_context::<InFieldset>().is_some_and(|outer| outer.disabled) || props.disabled,
    };
    let content = html! { <><legend class="bw-fieldset-legend">{ translatable(props.legend.clone()) }</legend><ContextProvider<InFieldset> {context}>{ translatable(props.children.clone()) }</ContextProvider<InFieldset>></> };
    use_element(
        props.common(),
        "fieldset",
        classed("bw-fieldset").flag("disabled", props.disabled),
        &content,
    )
}
