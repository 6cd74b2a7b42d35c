use bowyer_primitives::Change;
use yew::prelude::*;

use super::control::{DateOptions, use_calendar};
use super::rules::Rules;
use super::{DateRange, PlainDate};
use crate::OptionProp;

control_props! {
    /// The props of [`Calendar`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct CalendarProps {
        /// The date, if you control it. `None` is none.
        #[prop_or_default]
        pub value: OptionProp<PlainDate>,
        /// The date at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: OptionProp<PlainDate>,
        /// Called when a day is chosen.
        #[prop_or_default]
        pub onchange: Callback<Change<Option<PlainDate>>>,
        /// The earliest day that can be chosen.
        #[prop_or_default]
        pub min: OptionProp<PlainDate>,
        /// The latest.
        #[prop_or_default]
        pub max: OptionProp<PlainDate>,
        /// Says whether a day cannot be chosen.
        #[prop_or_default]
        pub unavailable: Option<Callback<PlainDate, bool>>,
        /// The locale, such as `de-CH`, in place of that of the `WordsProvider` or the browser.
        #[prop_or_default]
        pub locale: Option<AttrValue>,
        /// The day that weeks start on, from 1 for Monday to 7 for Sunday, in place of the locale's.
        #[prop_or_default]
        pub first_weekday: Option<u8>,
    }
}

selects_none!(CalendarPropsBuilder, OptionProp::None);

/// A month from which one day is chosen. It is submitted as `2026-03-09`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Calendar aria_label="Delivery" min={PlainDate::today()} unavailable={|day: PlainDate| day.weekday() == 7} /> };
/// ```
#[component]
pub fn Calendar(props: &CalendarProps) -> Html {
    let rules = Rules::new(props.min, props.max, &props.unavailable);
    let options = DateOptions {
        control: props.control(),
        given: (props.value, props.default_value, &props.onchange),
        rules,
        locale: &props.locale,
        first_weekday: props.first_weekday,
    };
    use_calendar(options)
}

control_props! {
    /// The props of [`RangeCalendar`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct RangeCalendarProps {
        /// The range, if you control it. `None` is none.
        #[prop_or_default]
        pub value: OptionProp<DateRange>,
        /// The range at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: OptionProp<DateRange>,
        /// Called when both ends have been chosen.
        #[prop_or_default]
        pub onchange: Callback<Change<Option<DateRange>>>,
        /// The earliest day that can be chosen.
        #[prop_or_default]
        pub min: OptionProp<PlainDate>,
        /// The latest.
        #[prop_or_default]
        pub max: OptionProp<PlainDate>,
        /// Says whether a day cannot be chosen.
        #[prop_or_default]
        pub unavailable: Option<Callback<PlainDate, bool>>,
        /// Lets a range have unavailable days between its ends.
        #[prop_or_default]
        pub allow_gaps: bool,
        /// The locale, such as `de-CH`, in place of that of the `WordsProvider` or the browser.
        #[prop_or_default]
        pub locale: Option<AttrValue>,
        /// The day that weeks start on, from 1 for Monday to 7 for Sunday, in place of the locale's.
        #[prop_or_default]
        pub first_weekday: Option<u8>,
    }
}

selects_none!(RangeCalendarPropsBuilder, OptionProp::None);

/// A [`Calendar`] from which the two ends of a range are chosen. It is submitted as `2026-03-09/2026-03-15`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field name="stay" label="Stay"><RangeCalendar /></Field> };
/// ```
#[component]
pub fn RangeCalendar(props: &RangeCalendarProps) -> Html {
    let rules = Rules {
        allows_gaps: props.allow_gaps,
        ..Rules::new(props.min, props.max, &props.unavailable)
    };
    let options = DateOptions {
        control: props.control(),
        given: (props.value, props.default_value, &props.onchange),
        rules,
        locale: &props.locale,
        first_weekday: props.first_weekday,
    };
    use_calendar(options)
}
