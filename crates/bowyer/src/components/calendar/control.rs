//! A month as a control of a form.

use std::fmt::Display;

use bowyer_primitives::{Aria, Reason, Role, dom, use_controllable, use_form_reset};
use yew::prelude::*;

use super::month::{CURSOR, Month, MonthProps};
use super::rules::Rules;
use super::{DateRange, PlainDate};
use crate::support::control::{ControlProps, Given, use_control, use_is_in_disabled_fieldset};
use crate::support::part::{classed, use_part_ref};

/// A date or a range.
pub(crate) trait Days: Copy + PartialEq + Display + Into<DateRange> + 'static {
    const IS_RANGE: bool;
    fn from_range(range: DateRange) -> Self;
}

impl Days for PlainDate {
    const IS_RANGE: bool = false;

    fn from_range(range: DateRange) -> Self {
        range.start()
    }
}

impl Days for DateRange {
    const IS_RANGE: bool = true;

    fn from_range(range: DateRange) -> Self {
        range
    }
}

/// The props that calendars and date pickers have in common.
pub(crate) struct DateOptions<'a, T> {
    pub(crate) control: ControlProps<'a>,
    pub(crate) given: Given<'a, T>,
    pub(crate) rules: Rules,
    pub(crate) locale: &'a Option<AttrValue>,
    pub(crate) first_weekday: Option<u8>,
}

impl<T: Days> DateOptions<'_, T> {
    pub(crate) fn month(
        &self,
        value: Option<T>,
        is_enabled: bool,
        pick: impl Fn(T, Reason) + 'static,
    ) -> Html {
        let props = MonthProps {
            value: value.map(Into::into),
            onpick: Callback::from(move |(range, reason)| pick(T::from_range(range), reason)),
            is_range: T::IS_RANGE,
            rules: self.rules.clone(),
            locale: self.locale.clone(),
            first_weekday: self.first_weekday,
            is_enabled,
        };
        html! { <Month ..props /> }
    }
}

#[hook]
pub(super) fn use_calendar<T>(options: DateOptions<'_, T>) -> Html
where
    T: Days,
{
    let (common, (value, default, onchange)) = (options.control.common, options.given);
    let (node, input, control) =
        (use_part_ref(common), use_node_ref(), use_control(options.control, true));
    let is_enabled = !use_is_in_disabled_fieldset(&node) && control.is_enabled();
    let value = use_controllable(value.given(), default.value(), onchange.clone());
    let (reset, picked, edited, rerender) =
        (value.clone(), value.clone(), input.clone(), use_force_update());
    use_form_reset(
        &input,
        Callback::from(move |()| {
            reset.set(default.value(), Reason::Reset);
            rerender.force_update();
        }),
    );
    let month = options.month(*value, is_enabled, move |days, reason| {
        picked.set(Some(days), reason);
        let input = edited.clone();
        dom::after_render(move || _ = input.cast().inspect(dom::send_edit));
    });
    // The browser focuses the stand-in to report that it is empty.
    let root = node.clone();
    let onfocus = move |_| {
        _ = root.cast().and_then(|root| dom::find_all(&root, CURSOR).next()).inspect(dom::focus);
    };
    let inside = html! {
        <>
            { month }
            { control.note.clone() }
            <input ref={input} class="bw-visually-hidden" tabindex="-1" aria-hidden="true" autocomplete="off" name={&control.name} form={&control.form}
                required={control.required} disabled={!is_enabled} value={value.map(|days| days.to_string()).unwrap_or_default()} {onfocus} />
        </>
    };
    let attrs = classed("bw-calendar")
        .aria(Aria::role(Role::Group))
        .flag("data-disabled", !is_enabled)
        .merge(&control.links);
    common.over(attrs).into_element("div", node, inside)
}
