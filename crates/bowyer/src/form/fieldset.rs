use yew::prelude::*;

use crate::part::classed;
use crate::styles::{sheets, use_sheet};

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
    let content = html! { <><legend class="bw-fieldset-legend">{ props.legend.clone() }</legend>{ props.children.clone() }</> };
    props.common().element(
        "fieldset",
        classed("bw-fieldset").flag("disabled", props.disabled),
        content,
    )
}
