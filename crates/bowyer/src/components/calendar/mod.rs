//! [`Calendar`] and [`RangeCalendar`], and the dates that they choose.

pub(crate) mod control;
mod conversions;
mod date;
pub(crate) mod month;
pub(crate) mod names;
mod root;
pub(crate) mod rules;

pub use date::{DateRange, InvalidDate, PlainDate};
pub use root::{Calendar, CalendarProps, RangeCalendar, RangeCalendarProps};
