use bowyer_primitives::{Attrs, ValueChange};
use yew::prelude::*;

use super::choices::{Choice, choose, use_choices};
use crate::listbox::ListOption;
use crate::select::Select;
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::tabs::parts::context::{use_rerender_on, use_store};
use crate::tabs::state::store::Signal;

part_props! {
    /// The props of [`TabPicker`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabPickerProps {
        /// It appears when there are more tabs than this.
        #[prop_or_default]
        pub above: usize,
        /// Its name.
        #[prop_or(AttrValue::Static("All tabs"))]
        pub aria_label: AttrValue,
    }
}

/// An arrow that opens a list of all the tabs.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tabs>
///         <TabBar actions={html! { <TabPicker above={8} /> }}><TabList>{ "…" }</TabList></TabBar>
///     </Tabs>
/// };
/// ```
#[component]
pub fn TabPicker(props: &TabPickerProps) -> Html {
    let name = use_words().or(Word::AllTabs, &props.aria_label);
    // This sheet adjusts the others, so it must come after them.
    use_sheet(&sheets::INPUT);
    use_sheet(&sheets::SELECT);
    use_sheet(&sheets::TABS_PICKER);
    let store = use_store("<TabPicker>");
    use_rerender_on(&store, |signal| matches!(signal, Signal::Selection));
    let choices = use_choices(&store);
    let options = use_memo(choices.clone(), |choices| {
        let option = |Choice { value, label, disabled }: &Choice| {
            html! { <ListOption key={value.as_str()} {value} disabled={*disabled}>{ label }</ListOption> }
        };
        choices.iter().map(option).collect::<Html>()
    });

    let value = store.public_selection();
    let onchange = move |change: ValueChange| {
        if let Some(value) = &change.value {
            choose(&store, value);
        }
    };
    let attrs = props.common().over(Attrs::new().class("bw-tab-picker").attr("title", &name));
    html! {
        if props.above == 0 || choices.len() > props.above {
            <Select aria_label={name} {value} {onchange} node_ref={&props.node_ref} {attrs}>{ Html::clone(&options) }</Select>
        }
    }
}
