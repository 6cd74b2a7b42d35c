//! Which days can be chosen, and where keys lead.

use yew::Callback;

use super::{DateRange, PlainDate};
use crate::OptionProp;

#[derive(Clone, PartialEq)]
pub(crate) struct Rules {
    pub(crate) min: PlainDate,
    pub(crate) max: PlainDate,
    pub(crate) unavailable: Option<Callback<PlainDate, bool>>,
    /// Whether a range may have unavailable days between its ends.
    pub(crate) allows_gaps: bool,
}

impl Rules {
    pub(crate) fn new(
        min: OptionProp<PlainDate>,
        max: OptionProp<PlainDate>,
        unavailable: &Option<Callback<PlainDate, bool>>,
    ) -> Self {
        let (min, max) =
            (min.value().unwrap_or(PlainDate::MIN), max.value().unwrap_or(PlainDate::MAX));
        Self { min, max, unavailable: unavailable.clone(), allows_gaps: false }
    }

    pub(super) fn nearest(&self, date: PlainDate) -> PlainDate {
        date.min(self.max).max(self.min)
    }

    pub(super) fn is_in_bounds(&self, date: PlainDate) -> bool {
        (self.min..=self.max).contains(&date)
    }

    /// The first unavailable day that stands in the way of a range.
    pub(crate) fn obstacle(&self, range: DateRange) -> Option<PlainDate> {
        let is_unavailable = self.unavailable.as_ref()?;
        let between = range.days().take_while(|_| !self.allows_gaps);
        [range.start(), range.end()]
            .into_iter()
            .chain(between)
            .find(|&day| is_unavailable.emit(day))
    }

    pub(super) fn allows(&self, range: DateRange) -> bool {
        self.is_in_bounds(range.start())
            && self.is_in_bounds(range.end())
            && self.obstacle(range).is_none()
    }
}

/// How many days of its week come before a date.
pub(super) fn place_in_week(date: PlainDate, first_weekday: u8) -> i32 {
    (i32::from(date.weekday()) - i32::from(first_weekday)).rem_euclid(7)
}

/// `is_forward` is for Left and Right.
pub(super) fn after_key(
    from: PlainDate,
    key: &str,
    is_forward: Option<bool>,
    shift: bool,
    first_weekday: u8,
) -> Option<PlainDate> {
    let months = if shift { 12 } else { 1 };
    Some(match (key, is_forward) {
        ("PageUp", _) => from.add_months(-months),
        ("PageDown", _) => from.add_months(months),
        _ if shift => return None,
        (_, Some(is_forward)) => from.add_days(if is_forward { 1 } else { -1 }),
        ("ArrowUp", _) => from.add_days(-7),
        ("ArrowDown", _) => from.add_days(7),
        ("Home", _) => from.add_days(-place_in_week(from, first_weekday)),
        ("End", _) => from.add_days(6 - place_in_week(from, first_weekday)),
        _ => return None,
    })
}
