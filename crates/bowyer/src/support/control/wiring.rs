//! How a control learns of the field around it.

use bowyer_primitives::focus::use_focus_keeping;
use bowyer_primitives::{Aria, Attrs, Availability, Id, Selection, use_id};
use yew::prelude::*;

use crate::support::part::{Common, availability, description};

/// What a control belongs to. An overlay empties it for its content.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct FieldScope {
    /// `None` inside a group, whose members are not the field's control.
    pub(crate) field: Option<Wiring>,
    pub(crate) group: Option<ChoiceGroup>,
}

/// What a group of checkboxes or radios tells its members.
#[derive(Clone, PartialEq)]
pub(crate) struct ChoiceGroup {
    pub(crate) selection: Selection,
    pub(crate) name: Option<AttrValue>,
    pub(crate) form: Option<AttrValue>,
    pub(crate) required: bool,
    pub(crate) invalid: Option<bool>,
    pub(crate) disabled: bool,
    pub(crate) disabled_reason: Option<AttrValue>,
    /// Radios are grouped by a name, so those that have none to submit share this.
    pub(crate) private_name: AttrValue,
    pub(crate) is_empty: bool,
}

/// The browser disables only native controls.
#[derive(Clone, PartialEq)]
pub(crate) struct InFieldset {
    pub(crate) disabled: bool,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Wiring {
    pub(crate) control: Id,
    pub(crate) label: Option<Id>,
    pub(crate) described_by: Option<AttrValue>,
    pub(crate) name: Option<AttrValue>,
    /// `false` hides from screen readers an error that the browser knows of and the field does not show yet.
    pub(crate) invalid: Option<bool>,
    pub(crate) required: bool,
    /// Tells the field its control's id, or `None` for a group, and that its value may have changed.
    pub(crate) report: Callback<Option<AttrValue>>,
}

/// A control's own props, with those of its field.
#[derive(Clone, PartialEq)]
pub(crate) struct Control {
    pub(crate) name: Option<AttrValue>,
    pub(crate) required: bool,
    pub(crate) invalid: Option<bool>,
    /// The id of its form, if the user gave one.
    pub(crate) form: Option<AttrValue>,
    pub(crate) autocomplete: Option<AttrValue>,
    pub(crate) availability: Availability,
    /// The hidden text that says why it is disabled.
    pub(crate) note: Html,
    /// Its id, name and descriptions.
    pub(crate) links: Attrs,
    pub(crate) label: Option<Id>,
}

impl Control {
    pub(crate) fn is_enabled(&self) -> bool {
        self.availability == Availability::Enabled
    }

    /// `aria-required` and `aria-invalid`, for an element that is no native control.
    pub(crate) fn states(&self) -> Aria {
        Aria::new()
            .required(self.required.then_some(true))
            .invalid(self.invalid.filter(|&shown| shown))
    }

    /// The attributes of a native control. One that is disabled is not submitted, even if it is focusable.
    pub(crate) fn native(&self, class: &'static str) -> Attrs {
        let explained = self.availability == Availability::DisabledFocusable;
        crate::support::part::classed(class)
            .merge(&self.links)
            .attr("name", self.name.clone().filter(|_| !explained))
            .aria(Aria::new().invalid(self.invalid).disabled(explained.then_some(true)))
            .flag("required", self.required && self.is_enabled())
            .flag("disabled", self.availability == Availability::Disabled)
            .flag("data-disabled", !self.is_enabled())
            .flag("data-focusable", explained)
    }
}

/// Declares a control's props: those of [`part_props`], and those that all controls have.
macro_rules! control_props {
    ($(#[$($meta:tt)*])* $public:ident struct $name:ident { $($fields:tt)* }) => {
        part_props! {
            $(#[$($meta)*])*
            $public struct $name {
                $($fields)*
                /// The name that it is submitted under, unless its field has one.
                #[prop_or_default]
                pub name: Option<::yew::AttrValue>,
                /// Turns it off.
                #[prop_or_default]
                pub disabled: bool,
                /// Why it is disabled. With a reason, it stays focusable so that the reason can be heard.
                #[prop_or_default]
                pub disabled_reason: Option<::yew::AttrValue>,
                /// What a screen reader calls it, where no label does.
                #[prop_or_default]
                pub aria_label: Option<::yew::AttrValue>,
            }
        }

        impl $name {
            fn control(&self) -> $crate::support::control::ControlProps<'_> {
                $crate::support::control::ControlProps {
                    common: self.common(),
                    name: &self.name,
                    disabled: self.disabled,
                    disabled_reason: &self.disabled_reason,
                    aria_label: &self.aria_label,
                }
            }
        }
    };
}

#[derive(Clone, Copy)]
pub(crate) struct ControlProps<'a> {
    pub(crate) common: Common<'a>,
    pub(crate) name: &'a Option<AttrValue>,
    pub(crate) disabled: bool,
    pub(crate) disabled_reason: &'a Option<AttrValue>,
    pub(crate) aria_label: &'a Option<AttrValue>,
}

/// A `<label>` cannot be for a group, so a group points at the label instead.
#[hook]
pub(crate) fn use_control(props: ControlProps<'_>, is_group: bool) -> Control {
    let field = use_context::<FieldScope>().unwrap_or_default().field;
    use_focus_keeping();
    let is_switched_off = use_context::<InFieldset>().is_some_and(|fieldset| fieldset.disabled);
    let own_id = use_id();
    let id = props.common.id().or_else(|| Some(field.as_ref()?.control.clone().into()));
    let (report, labelled) =
        (field.as_ref().map(|field| field.report.clone()), id.clone().filter(|_| !is_group));
    use_effect(move || {
        if let Some(report) = report {
            report.emit(labelled);
        }
    });

    let reason = props.disabled_reason.as_ref().filter(|_| props.disabled);
    let (explained, note) = description(reason, || own_id);
    let label = field.as_ref().and_then(|field| field.label.clone());
    let aria = Aria::new()
        .label(props.aria_label)
        .labelled_by(label.clone().filter(|_| is_group).map(AttrValue::from))
        .described_by(field.as_ref().and_then(|field| field.described_by.clone()));
    Control {
        name: field.as_ref().and_then(|field| field.name.clone()).or_else(|| props.name.clone()),
        required: field.as_ref().is_some_and(|field| field.required),
        invalid: field.as_ref().and_then(|field| field.invalid),
        form: props.common.attrs.get("form").cloned(),
        autocomplete: props.common.attrs.get("autocomplete").cloned(),
        availability: if is_switched_off {
            Availability::Disabled
        } else {
            availability(props.disabled, props.disabled_reason)
        },
        links: explained.attr("id", id).attr("title", reason.cloned()).aria(aria),
        note,
        label,
    }
}
