//! The native input under a checkbox, a switch or a radio.

use bowyer_primitives::{
    Attrs, Availability, Change, Reason, Value, dom, translatable, use_controllable,
    use_form_reset, use_is_selected,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;
use yew_hooks::use_previous;

use crate::support::control::{ChoiceGroup, ControlProps, FieldScope, use_control};
use crate::support::host::Host;
use crate::support::part::use_part_ref;
use crate::support::styles::{sheets, use_sheet};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Checkbox { mixed: bool },
    Switch,
    Radio,
}

pub(super) struct Choice<'a> {
    pub(super) kind: Kind,
    pub(super) control: ControlProps<'a>,
    pub(super) value: Option<&'a Value>,
    pub(super) checked: Option<bool>,
    pub(super) default_checked: bool,
    pub(super) onchange: Callback<Change<bool>>,
    pub(super) label: &'a Html,
}

#[hook]
pub(super) fn use_choice(choice: Choice<'_>) -> Html {
    use_sheet(&sheets::CHOICE);
    let Choice { kind, control: mut props, default_checked, .. } = choice;
    let node = use_part_ref(props.common);
    let around = use_context::<FieldScope>().and_then(|scope| scope.group);
    let in_toolbar = use_context::<Host>().is_some_and(|host| matches!(host, Host::Toolbar(_)));
    if let Some(group) = around.as_ref().filter(|group| group.disabled) {
        (props.disabled, props.disabled_reason) = (true, &group.disabled_reason);
    }
    // One with no value, such as "all", stands in a group without being a member.
    let group = around.as_ref().filter(|group| {
        choice.value.is_some() && group.selection.is_multiple() != (kind == Kind::Radio)
    });
    let mut control = use_control(props, false);
    if let Some(group) = group {
        control.name = group.name.clone().or(control.name);
        (control.required, control.invalid) =
            (group.required && kind == Kind::Radio, group.invalid);
    }

    let value = choice.value.cloned().unwrap_or_else(|| "on".into());
    let in_selection = use_is_selected(group.map(|group| &group.selection), &value);
    let checked = use_controllable(
        group.map(|_| in_selection).or(choice.checked),
        default_checked,
        choice.onchange,
    );
    // Tab stops only at the checked radio of a group, so without it the others would be out of reach.
    if kind == Kind::Radio
        && *checked
        && props.disabled
        && group.is_some_and(|group| !group.disabled)
    {
        control.availability = Availability::DisabledFocusable;
    }
    let at_first = *use_memo((), |()| *checked);
    let (input, shown) = (node.clone(), *checked);
    let is_passed =
        kind == Kind::Radio && !shown && control.availability == Availability::DisabledFocusable;
    let was_passed = *use_previous(is_passed);
    use_effect(move || {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            input.set_checked(shown);
            input.set_indeterminate(kind == Kind::Checkbox { mixed: true });
            if (is_passed || was_passed) && !in_toolbar {
                dom::set_attribute(
                    &input,
                    "tabindex",
                    (is_passed && has_enabled_peer(&input)).then_some("-1"),
                );
            }
        }
    });
    let is_group_empty = group.is_some_and(|group| group.is_empty);
    use_effect_with((node.clone(), is_passed && is_group_empty), |(node, is_in_the_way)| {
        let listener = node.cast().filter(|_| *is_in_the_way).map(stand_aside_for_tab);
        move || drop(listener)
    });
    let (alone, rerender) = (group.is_none().then(|| checked.clone()), use_force_update());
    use_form_reset(
        &node,
        Callback::from(move |()| {
            if let Some(checked) = &alone {
                checked.set(default_checked, Reason::Reset);
            }
            rerender.force_update();
        }),
    );

    let (selection, chosen) = (group.map(|group| group.selection.clone()), value.clone());
    let class = match kind {
        Kind::Checkbox { .. } => "bw-checkbox bw-focusable",
        Kind::Switch => "bw-switch bw-focusable",
        Kind::Radio => "bw-radio bw-focusable",
    };
    let mut attrs = control
        .native(class)
        .attr("type", if kind == Kind::Radio { "radio" } else { "checkbox" })
        .attr("role", (kind == Kind::Switch).then_some("switch"))
        .attr("value", AttrValue::from(value))
        .attr("form", group.and_then(|group| group.form.clone()))
        .flag("checked", at_first)
        .flag("data-mixed", kind == Kind::Checkbox { mixed: true })
        .onchange(move |_| {
            checked.set(kind == Kind::Radio || !checked.current(), Reason::Input);
            if let Some(selection) = &selection {
                selection.choose(chosen.clone(), Reason::Input);
            }
        });
    if let Some(group) = group.filter(|_| kind == Kind::Radio) {
        // Tab passes over an unchecked radio of a checked group, which may be a toolbar's one stop.
        attrs = match in_toolbar && !shown && !group.is_empty {
            true => attrs.without("name").without("required"),
            false => grouped_by_name(attrs, group),
        };
    }
    let mut attrs = props.common.over(attrs);
    if control.availability == Availability::DisabledFocusable {
        // Space and the arrow keys click too.
        attrs = Attrs::new().onclick(|click: MouseEvent| click.prevent_default()).merge(&attrs);
    }
    html! {
        <label class="bw-choice" data-switch={(kind == Kind::Switch).then_some("")} data-disabled={(!control.is_enabled()).then_some("")}>
            { attrs.into_element("input", node, Html::default()) }
            <span class="bw-choice-label">{ translatable(choice.label.clone()) }</span>
            { control.note }
        </label>
    }
}

/// Tab then enters the group there, and the arrow keys still reach a radio that is disabled with a reason.
fn has_enabled_peer(radio: &HtmlInputElement) -> bool {
    let peers =
        |group| dom::find_all(&group, "[type=radio]:is(:checked, :not([data-disabled]))").next();
    dom::closest(radio, ".bw-choice-group").and_then(peers).is_some()
}

/// While nothing is checked, Firefox's Tab stops at a group's first radio or not at all. So one that Tab
/// passes leaves its group for the length of that key press.
fn stand_aside_for_tab(radio: Element) -> dom::Listener {
    dom::Listener::first(&["keydown"], move |event| {
        let is_tab = event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Tab");
        let is_aside = is_tab && dom::matches(&radio, "[tabindex='-1']");
        if let Some(name) = radio.get_attribute("name").filter(|_| is_aside) {
            dom::set_attribute(&radio, "name", None);
            let radio = radio.clone();
            dom::after_event(move || dom::set_attribute(&radio, "name", Some(&name)));
        }
    })
}

/// Arrow keys need a shared name. A `form` that does not exist keeps a private one from being submitted.
fn grouped_by_name(attrs: Attrs, group: &ChoiceGroup) -> Attrs {
    match group.name.as_ref().filter(|_| !group.disabled) {
        Some(name) => attrs.attr("name", name),
        None => attrs
            .attr("name", &group.private_name)
            .attr("form", &group.private_name)
            .flag(dom::UNSUBMITTED, true),
    }
}
