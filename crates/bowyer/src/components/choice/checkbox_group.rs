use bowyer_primitives::{Aria, Attrs, Orientation, Role, SelectionProps, Value, ValuesChange};
use yew::prelude::*;

use crate::support::words::{Word, use_words};

use super::group::use_group;

control_props! {
    #[lenient(CheckboxGroupPropsBuilder)]
    /// The props of [`CheckboxGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct CheckboxGroupProps {
        /// The values that are checked, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<Value>>,
        /// Those that are checked at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: Vec<Value>,
        /// Called when one is checked or unchecked.
        #[prop_or_default]
        pub onchange: Callback<ValuesChange>,
        /// Which way they run.
        #[prop_or(Orientation::Vertical)]
        pub orientation: Orientation,
        /// The error of a required field in which none is checked.
        #[prop_or(AttrValue::Static("Choose at least one."))]
        pub missing_label: AttrValue,
        /// The checkboxes or switches, each with a `value`.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_value: IntoValues);

/// Checkboxes that share a name and one list of values.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Field name="channel" label="Tell me by">
///         <CheckboxGroup default_value={vec!["email".into()]}>
///             <Checkbox value="email">{ "Email" }</Checkbox>
///             <Checkbox value="sms">{ "Text message" }</Checkbox>
///         </CheckboxGroup>
///     </Field>
/// };
/// ```
#[component]
pub fn CheckboxGroup(props: &CheckboxGroupProps) -> Html {
    let words = use_words();
    let selection = SelectionProps::multiple(&props.value, &props.default_value, &props.onchange);
    use_group(
        props.control(),
        selection,
        props.orientation,
        &props.children,
        |control, selection| {
            let is_missing = control.required && selection.present_values().is_empty();
            Attrs::from(Aria::role(Role::Group)).attr(
                "data-bw-missing",
                is_missing.then(|| words.or(Word::ChooseOne, &props.missing_label)),
            )
        },
    )
}
