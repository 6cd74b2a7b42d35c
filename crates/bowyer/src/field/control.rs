//! How a control learns of the field around it.

use bowyer_primitives::{Aria, Attrs, Availability, Id, use_id};
use yew::prelude::*;

use crate::form::InFieldset;
use crate::part::{Common, availability, description};

/// `None` inside a group, whose members are not the field's control.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct FieldScope(pub(super) Option<Wiring>);

#[derive(Clone, PartialEq)]
pub(super) struct Wiring {
    pub(super) control: Id,
    pub(super) label: Option<Id>,
    pub(super) described_by: Option<AttrValue>,
    pub(super) name: Option<AttrValue>,
    pub(super) invalid: bool,
    pub(super) required: bool,
    /// Tells the field its control's id, or `None` for a group, and that its value may have changed.
    pub(super) report: Callback<Option<AttrValue>>,
}

/// A control's own props, with those of its field.
#[derive(Clone, PartialEq)]
pub(crate) struct Control {
    pub(crate) name: Option<AttrValue>,
    pub(crate) required: bool,
    pub(crate) invalid: bool,
    /// The id of its form, if the user gave one.
    pub(crate) form: Option<AttrValue>,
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

    /// The attributes of a native control. One that is disabled is not submitted, even if it is focusable.
    pub(crate) fn native(&self, class: &'static str) -> Attrs {
        let explained = self.availability == Availability::DisabledFocusable;
        crate::part::classed(class)
            .merge(&self.links)
            .attr("name", self.name.clone().filter(|_| !explained))
            .aria(
                Aria::new()
                    .invalid(self.invalid.then_some(true))
                    .disabled(explained.then_some(true)),
            )
            .flag("required", self.required && self.is_enabled())
            .flag("disabled", self.availability == Availability::Disabled)
            .flag("data-disabled", !self.is_enabled())
    }
}

/// Declares a control's props: those of [`part_props`], and those that all controls have.
macro_rules! control_props {
    ($(#[$meta:meta])* $vis:vis struct $name:ident { $($fields:tt)* }) => {
        part_props! {
            $(#[$meta])*
            $vis struct $name {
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
            fn control(&self) -> $crate::field::ControlProps<'_> {
                $crate::field::ControlProps {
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
    let field = use_context::<FieldScope>().unwrap_or_default().0;
    let is_switched_off = use_context::<InFieldset>().is_some_and(|fieldset| fieldset.disabled);
    let own_id = use_id();
    let id = props.common.id().or_else(|| Some(field.as_ref()?.control.clone().into()));
    let (report, labelled) =
        (field.as_ref().map(|field| field.report.clone()), id.clone().filter(|_| !is_group));
    use_effect(move || report.iter().for_each(|report| report.emit(labelled.clone())));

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
        invalid: field.as_ref().is_some_and(|field| field.invalid),
        form: props.common.attrs.get("form").cloned(),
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
    let (class, attrs) = Default::default();
    let common = Common { class: &class, id: &None, node_ref: &None, attrs: &attrs };
    let control = use_control(
        ControlProps {
            common,
            name: &None,
            disabled: false,
            disabled_reason: &None,
            aria_label: &None,
        },
        false,
    );
    control.native("bw-focusable")
}
