//! What the two groups share.

use bowyer_primitives::{
    Attrs, Orientation, Selection, SelectionProps, translatable, use_form_reset, use_selection,
};
use yew::prelude::*;

use crate::support::control::{ChoiceGroup, Control, ControlProps, FieldScope, use_control};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

#[hook]
pub(super) fn use_group<F>(
    props: ControlProps<'_>,
    selection: SelectionProps,
    orientation: Orientation,
    children: &Html,
    own_attrs: F,
) -> Html
where
    F: FnOnce(&Control, &Selection) -> Attrs,
{
    use_sheet(&sheets::CHOICE);
    let (node, id) = (use_part_ref(props.common), bowyer_primitives::use_id());
    // Each member gives the reason itself, since focus goes to them.
    let control = use_control(ControlProps { disabled_reason: &None, ..props }, true);
    let selection = use_selection(selection.follow_items(true));
    let reset = selection.clone();
    use_form_reset(&node, Callback::from(move |()| reset.reset()));

    let attrs = classed("bw-choice-group")
        .attr("data-orientation", orientation.name())
        .merge(&control.links)
        .merge(&own_attrs(&control, &selection));
    let Control { name, form, required, invalid, .. } = control;
    let group = ChoiceGroup {
        is_empty: selection.present_values().is_empty(),
        selection,
        name,
        form,
        required,
        invalid,
        disabled: props.disabled,
        disabled_reason: props.disabled_reason.clone(),
        private_name: id.into(),
    };
    let context = FieldScope { field: None, group: Some(group) };
    let content = html! { <ContextProvider<FieldScope> {context}>{ translatable(children.clone()) }</ContextProvider<FieldScope>> };
    props.common.over(attrs).into_element("div", node, content)
}
