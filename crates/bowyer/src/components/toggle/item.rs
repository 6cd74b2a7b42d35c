use bowyer_primitives::{Aria, Reason, Value, use_is_selected};
use yew::prelude::*;

use super::group::Group;
use crate::button::{Button, ButtonVariant};
use crate::support::part::{classed, expect_root};

part_props! {
    /// The props of [`Toggle`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ToggleProps {
        /// What it adds to the group's value while it is pressed.
        pub value: Value,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, it stays focusable so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// Its name, where it shows only an icon.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// One button of a [`ToggleGroup`](super::ToggleGroup).
#[component]
pub fn Toggle(props: &ToggleProps) -> Html {
    let group = use_context::<Group>();
    let Group { selection, size, keeps_one, disabled, disabled_reason } =
        expect_root(group, "<Toggle>", "ToggleGroup");
    let pressed = use_is_selected(Some(&selection), &props.value);
    let value = props.value.clone();
    let attrs = classed("bw-toggle")
        .aria(Aria::new().pressed(pressed))
        .attr("data-value", AttrValue::from(value.clone()))
        .flag("data-pressed", pressed)
        .onclick(move |click: MouseEvent| {
            if !keeps_one || selection.values() != [value.clone()] {
                selection.toggle(value.clone(), Reason::of_click(&click));
            }
        });
    html! {
        <Button variant={ButtonVariant::Ghost} {size} aria_label={&props.aria_label} node_ref={&props.node_ref} attrs={props.common().over(attrs)}
            disabled={disabled || props.disabled} disabled_reason={if disabled { disabled_reason } else { props.disabled_reason.clone() }}>
            { props.children.clone() }
        </Button>
    }
}
