use bowyer_primitives::navigation::Start;
use bowyer_primitives::{Change, SelectionProps, Value, ValuesChange, translatable, use_selection};
use yew::prelude::*;

use super::opener::opener_attrs;
use crate::Size;
use crate::badge::tags::{TagsOptions, use_tags};
use crate::listbox::ListItems;
use crate::support::control::{FormValue, use_control, use_form_value};
use crate::support::list::{Query, use_feed, use_list_popup};
use crate::support::overlay::use_overlay;
use crate::support::part::{classed, use_part_ref};

control_props! {
    #[lenient(MultiSelectPropsBuilder)]
    /// The props of [`MultiSelect`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MultiSelectProps {
        /// The selected values, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<Value>>,
        /// Those that are selected at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: Vec<Value>,
        /// Called when one is added or removed.
        #[prop_or_default]
        pub onchange: Callback<ValuesChange>,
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
        pub placeholder: Option<AttrValue>,
        /// The tags' labels until their options arrive, and on a server.
        #[prop_or_default]
        pub value_labels: ListItems,
        /// The most tags that are shown. The rest are counted.
        #[prop_or(20)]
        pub max_tags: usize,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
        /// The options and groups.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_value: IntoValues);

/// A [`Select`](super::Select) from which any number of options are chosen. Each becomes a removable tag.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Field name="woods" label="Woods">
///         <MultiSelect default_value={["yew"]}>
///             <ListOption value="ash">{ "Ash" }</ListOption>
///             <ListOption value="yew">{ "Yew" }</ListOption>
///         </MultiSelect>
///     </Field>
/// };
/// ```
#[component]
pub fn MultiSelect(props: &MultiSelectProps) -> Html {
    let (node, control) = (use_part_ref(props.common()), use_control(props.control(), false));
    let (overlay, (feed, report)) =
        (use_overlay(props.open, props.default_open, &props.onopenchange), use_feed());
    let selection = SelectionProps::multiple(&props.value, &props.default_value, &props.onchange);
    let selection = use_selection(selection.follow_items(true));
    let popup = use_list_popup(
        &overlay,
        &selection,
        &node,
        control.is_enabled(),
        |options| options.typeahead(true).start(Start::Selected),
        None,
    );
    let tags = use_tags(TagsOptions {
        selection: &selection,
        popup: &popup,
        control: &control,
        feed: &feed,
        presets: &props.value_labels,
        most: props.max_tags,
    });

    let attrs = classed("bw-multi-select bw-input bw-input-box")
        .flag("data-placeholder", tags.is_empty)
        .aria(control.states())
        .pressable(control.availability)
        .merge(&tags.attrs)
        .merge(&control.links)
        .merge(&opener_attrs(&popup, control.is_enabled()));
    let placeholder =
        translatable(props.placeholder.clone().filter(|_| tags.is_empty).unwrap_or_default());
    let button = props.common().over(attrs).into_element("button", node.clone(), placeholder);
    let options =
        Query { report, is_open: overlay.is_open(), ..Query::default() }.around(&props.children);
    let value = use_form_value(FormValue::new(&control, &selection, &node));
    html! {
        <>
            { tags.around(props.common(), props.size, &node, button) }
            { popup.view(&control, &props.aria_label, &options, Html::default(), Callback::noop()) }
            { control.note.clone() }
            { value }
        </>
    }
}
