//! [`DatePicker`] and [`DateRangePicker`]: dates that are typed, or picked from a calendar.

mod notation;
mod picker;
mod reader;

use bowyer_primitives::Change;
use picker::use_picker;
use yew::prelude::*;

use crate::calendar::control::DateOptions;
use crate::calendar::rules::Rules;
use crate::calendar::{DateRange, PlainDate};
use crate::{OptionProp, Size};

control_props! {
    /// The props of [`DatePicker`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct DatePickerProps {
        /// The date, if you control it. `None` is none.
        #[prop_or_default]
        pub value: OptionProp<PlainDate>,
        /// The date at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: OptionProp<PlainDate>,
        /// Called on each edit, with `None` while the text is empty or no date that is allowed.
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
        /// An example, shown while it is empty.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// Lets it be read, copied and submitted, but not changed.
        #[prop_or_default]
        pub readonly: bool,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
    }
}

selects_none!(DatePickerPropsBuilder, OptionProp::None);

/// A date that people type as their locale orders it, or pick from a calendar. It is submitted as `2026-03-09`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field name="born" label="Date of birth"><DatePicker max={PlainDate::today()} /></Field> };
/// ```
#[component]
pub fn DatePicker(props: &DatePickerProps) -> Html {
    let rules = Rules::new(props.min, props.max, &props.unavailable);
    let options = DateOptions {
        control: props.control(),
        given: (props.value, props.default_value, &props.onchange),
        rules,
        locale: &props.locale,
        first_weekday: props.first_weekday,
    };
    use_picker(options, &props.placeholder, props.readonly, props.size)
}

control_props! {
    /// The props of [`DateRangePicker`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct DateRangePickerProps {
        /// The range, if you control it. `None` is none.
        #[prop_or_default]
        pub value: OptionProp<DateRange>,
        /// The range at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: OptionProp<DateRange>,
        /// Called on each edit, with `None` while the text is empty or no range that is allowed.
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
        /// An example, shown while it is empty.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// Lets it be read, copied and submitted, but not changed.
        #[prop_or_default]
        pub readonly: bool,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
    }
}

selects_none!(DateRangePickerPropsBuilder, OptionProp::None);

/// A [`DatePicker`] for a first and a last day. It is submitted as `2026-03-09/2026-03-15`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field name="stay" label="Stay"><DateRangePicker min={PlainDate::today()} /></Field> };
/// ```
#[component]
pub fn DateRangePicker(props: &DateRangePickerProps) -> Html {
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
    use_picker(options, &props.placeholder, props.readonly, props.size)
}
