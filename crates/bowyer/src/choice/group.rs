//! What the two groups share.

use bowyer_primitives::{
    Attrs, Orientation, Selection, SelectionProps, use_form_reset, use_selection,
};
use yew::prelude::*;

use crate::field::{Control, ControlProps, FieldScope, use_control};
use crate::part::{classed, use_part_ref};
use crate::styles::{sheets, use_sheet};

#[derive(Clone, PartialEq)]
pub(super) struct Group {
    pub(super) selection: Selection,
    pub(super) name: Option<AttrValue>,
    pub(super) required: bool,
    pub(super) invalid: bool,
    pub(super) disabled: bool,
    pub(super) disabled_reason: Option<AttrValue>,
    /// Radios are grouped by a name, so those that have none to submit share this.
    pub(super) private_name: AttrValue,
}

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
    let selection = use_selection(selection);
    let reset = selection.clone();
    use_form_reset(&node, Callback::from(move |()| reset.reset()));

    let attrs = classed("bw-choice-group")
        .attr("data-orientation", orientation.name())
        .merge(&control.links)
        .merge(&own_attrs(&control, &selection));
    let Control { name, required, invalid, .. } = control;
    let group = Group {
        selection,
        name,
        required,
        invalid,
        disabled: props.disabled,
        disabled_reason: props.disabled_reason.clone(),
        private_name: id.into(),
    };
    let content = html! {
        <ContextProvider<FieldScope> context={FieldScope::default()}>
            <ContextProvider<Group> context={group}>{ children.clone() }</ContextProvider<Group>>
        </ContextProvider<FieldScope>>
    };
    props.common.over(attrs).into_element("div", node, content)
}
