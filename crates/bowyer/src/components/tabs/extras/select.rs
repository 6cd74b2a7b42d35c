use std::rc::Rc;

use bowyer_primitives::Aria;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::choices::{Choice, choose, use_choices};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::tabs::parts::context::use_store;

part_props! {
    /// The props of [`TabSelect`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabSelectProps {
        /// What a screen reader calls it, unless a `<label>` does.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// What it shows while no tab is selected, and on a server, which cannot read the labels.
        #[prop_or_default]
        pub placeholder: AttrValue,
    }
}

/// A native `<select>` with an option for each tab, for screens too narrow for the list.
/// It reads the tabs from the list, so hide that with CSS rather than leaving it out.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tabs>
///         <TabSelect aria_label="Section" class="narrow-only" />
///         <TabList class="wide-only"><Tab>{ "Profile" }</Tab><Tab>{ "Billing" }</Tab></TabList>
///     </Tabs>
/// };
/// ```
#[component]
pub fn TabSelect(props: &TabSelectProps) -> Html {
    use_sheet(&sheets::TABS_SELECT);
    let store = use_store("<TabSelect>");
    let node = use_part_ref(props.common());
    let choices = use_choices(&store);

    // The selection is written to the element, so that a switch renders no options.
    let show_selection = {
        let (store, node, choices) = (store.clone(), node.clone(), choices.clone());
        move || {
            let selected = store.selected();
            let index = choices.iter().position(|choice| Some(&choice.value) == selected.as_ref());
            if let Some(select) = node.cast::<HtmlSelectElement>() {
                select.set_selected_index(index.map_or(0, |index| index as i32 + 1));
            }
        }
    };
    let (watched, on_render) = (store.clone(), show_selection.clone());
    use_effect(move || {
        on_render();
        let watcher = watched.watch(Rc::new(move |_| on_render()));
        move || drop(watcher)
    });

    let (select, chosen) = (node.clone(), choices.clone());
    let onchange = move |_| {
        let index = select
            .cast::<HtmlSelectElement>()
            .and_then(|select| usize::try_from(select.selected_index() - 1).ok());
        if let Some(choice) = index.and_then(|index| chosen.get(index)) {
            choose(&store, &choice.value);
        }
        // An owner may refuse.
        show_selection();
    };
    let attrs = classed("bw-tab-select bw-focusable")
        .aria(Aria::new().label(&props.aria_label))
        .onchange(onchange);
    // An option can hold no element, so it is itself replaced when its text changes, as translation needs.
    let options = html! {
        <>
            <><option key={&*props.placeholder} value="" hidden=true disabled=true selected=true>{ &props.placeholder }</option></>
            for Choice { value, label, disabled } in choices.iter().cloned() {
                <option key={[value.as_str(), " ", &label].concat()} value={AttrValue::from(value.clone())} {disabled}>{ label }</option>
            }
        </>
    };
    props.common().over(attrs).into_element("select", node, options)
}
