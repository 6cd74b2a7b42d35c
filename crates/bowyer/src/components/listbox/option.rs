use bowyer_primitives::{Aria, Role, Value, use_is_selected};
use yew::prelude::*;

use crate::support::icon::{self, icon};
use crate::support::item::use_labelled_group;
use crate::support::list::OptionScope;
use crate::support::part::{classed, expect_root};

part_props! {
    /// The props of [`ListOption`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ListOptionProps {
        /// What is selected, and submitted.
        pub value: Value,
        /// The text to search and to show once it is chosen, if that is not all of its content.
        #[prop_or_default]
        pub label: Option<AttrValue>,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// The content, with nothing to operate.
        #[prop_or_default]
        pub children: Html,
    }
}

/// One option of a [`Listbox`](super::Listbox), a `Select` or a `Combobox`.
#[component]
pub fn ListOption(props: &ListOptionProps) -> Html {
    let scope = use_context::<OptionScope>();
    let OptionScope { selection, marks_selection, .. } =
        expect_root(scope, "<ListOption>", "Listbox>, <Select> or <Combobox");
    let selected = use_is_selected(Some(&selection), &props.value);
    // The list listens for all of its options, which keeps a long one light.
    let attrs = classed("bw-option bw-item")
        .aria(
            Aria::role(Role::Option)
                .selected(selected && !marks_selection)
                .disabled(props.disabled.then_some(true)),
        )
        .attr("data-value", AttrValue::from(props.value.clone()))
        .attr("data-label", &props.label)
        .flag("data-selected", selected)
        .flag("data-disabled", props.disabled);
    let mark = selected.then(|| html! { <span class="bw-item-end">{ icon(icon::CHECK) }</span> });
    // Yew matches siblings from the end, so an absent mark still needs its place.
    props.common().element(
        "div",
        attrs,
        html! { <>{ props.children.clone() }{ mark.unwrap_or_default() }</> },
    )
}

part_props! {
    /// The props of [`ListGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ListGroupProps {
        /// The heading above its options.
        #[prop_or_default]
        pub label: Option<Html>,
        /// The options.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Options under a heading.
#[component]
pub fn ListGroup(props: &ListGroupProps) -> Html {
    use_labelled_group(props.common(), "bw-option-group", &props.label, props.children.clone())
}
