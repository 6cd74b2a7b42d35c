//! For controls of the app's own.

use bowyer_primitives::{Attrs, Selection};
use yew::prelude::*;

use crate::support::control::{Control, ControlProps, FormValue, use_control, use_form_value};
use crate::support::part::Common;

/// The attributes that make a native control of your own the control of the [`Field`](super::Field)
/// around it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Volume() -> Html {
///     let attrs = use_field();
///     html! { <AnyElement tag="input" attrs={attrs.attr("type", "range")} /> }
/// }
/// ```
#[hook]
pub fn use_field() -> Attrs {
    use_own_control(false).native("bw-focusable")
}

/// What [`use_selection_field`] returns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SelectionField {
    /// For the widget's element: its label, description and states.
    pub attrs: Attrs,
    /// An unseen native control that submits and validates the selection. Render it beside the widget.
    pub input: Html,
}

/// Makes a widget of your own, which selects among values, the control of the [`Field`](super::Field)
/// around it. It is then submitted, validated and reset with its form.
///
/// ```
/// use bowyer::prelude::*;
/// use bowyer::primitives::{SelectionProps, use_selection};
/// use yew::prelude::*;
///
/// #[component]
/// fn Swatches() -> Html {
///     let node = use_node_ref();
///     let selection = use_selection(SelectionProps::multiple(&None, &[], &Callback::noop()));
///     let field = use_selection_field(&selection, &node);
///     html! { <><AnyElement node_ref={node} attrs={field.attrs}>{ "…" }</AnyElement>{ field.input }</> }
/// }
/// ```
#[hook]
pub fn use_selection_field(selection: &Selection, node: &NodeRef) -> SelectionField {
    let control = use_own_control(true);
    let input = use_form_value(FormValue::new(&control, selection, node));
    SelectionField { attrs: control.links.clone().aria(control.states()), input }
}

#[hook]
fn use_own_control(is_group: bool) -> Control {
    let (class, attrs) = Default::default();
    let common = Common { class: &class, id: &None, node_ref: &None, attrs: &attrs };
    let props = ControlProps {
        common,
        name: &None,
        disabled: false,
        disabled_reason: &None,
        aria_label: &None,
    };
    use_control(props, is_group)
}
