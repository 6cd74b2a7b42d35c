//! Dates with no time and no zone.

use std::fmt;
use std::str::FromStr;

use yew::html::ImplicitClone;

/// A day of the Gregorian calendar, in the years 1 to 9999. No time zone shifts it.
///
/// As text it is `2026-03-09`. The `serde` feature reads and writes that, and the `jiff` feature
/// converts it to and from `jiff::civil::Date`.
///
/// ```
/// use bowyer::prelude::PlainDate;
///
/// let date: PlainDate = "2028-02-28".parse()?;
/// assert_eq!(date.add_days(2), PlainDate::new(2028, 3, 1).unwrap());
/// # Ok::<(), bowyer::calendar::InvalidDate>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PlainDate {
    year: u16,
    month: u8,
    day: u8,
}

/// The error for text that is not a date like `2026-03-09`, or two with a slash between.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvalidDate;

const fn days_in(year: u16, month: u8) -> u8 {
    match month {
        2 if year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400)) => {
            29
        }
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// The number of days before a year begins.
fn days_before(year: u16) -> i32 {
    let past = i32::from(year) - 1;
    past * 365 + past / 4 - past / 100 + past / 400
}

impl PlainDate {
    /// The first day that it can be.
    pub const MIN: Self = Self { year: 1, month: 1, day: 1 };
    /// The last.
    pub const MAX: Self = Self { year: 9999, month: 12, day: 31 };
    const EPOCH: Self = Self { year: 1970, month: 1, day: 1 };

    /// The date, if there is such a day. Months and days count from 1.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let exists =
            matches!((year, month), (1..=9999, 1..=12)) && day >= 1 && day <= days_in(year, month);
        if exists { Some(Self { year, month, day }) } else { None }
    }

    /// Today by the user's clock. On a server, it is today in UTC.
    pub fn today() -> Self {
        let days = if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
            let now = js_sys::Date::new_0();
            (now.get_time() - now.get_timezone_offset() * 60_000.0) / 86_400_000.0
        } else {
            std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs_f64() / 86_400.0
        };
        Self::EPOCH.add_days(days as i32)
    }

    /// Its year.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// Its month, from 1 for January.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// Its day of the month, from 1.
    pub const fn day(self) -> u8 {
        self.day
    }

    /// Its day of the week, from 1 for Monday to 7 for Sunday.
    pub fn weekday(self) -> u8 {
        (self.days_since(Self::MIN) % 7 + 1) as u8
    }

    /// How many days it is after another date.
    pub fn days_since(self, earlier: Self) -> i32 {
        let count = |date: Self| {
            let months = (1..date.month).map(|month| i32::from(days_in(date.year, month)));
            days_before(date.year) + months.sum::<i32>() + i32::from(date.day)
        };
        count(self) - count(earlier)
    }

    /// The date some days later, or earlier. It stops at [`MIN`](Self::MIN) and [`MAX`](Self::MAX).
    #[must_use]
    pub fn add_days(self, days: i32) -> Self {
        let target =
            self.days_since(Self::MIN).saturating_add(days).clamp(0, days_before(10_000) - 1);
        let mut year = (target / 366 + 1) as u16;
        while days_before(year + 1) <= target {
            year += 1;
        }
        let (mut month, mut left) = (1, target - days_before(year));
        while left >= days_in(year, month).into() {
            (left, month) = (left - i32::from(days_in(year, month)), month + 1);
        }
        Self { year, month, day: left as u8 + 1 }
    }

    /// The same day some months later or earlier, or the last day of that month if it is too short.
    #[must_use]
    pub fn add_months(self, months: i32) -> Self {
        let index = (i32::from(self.year) * 12 + i32::from(self.month) - 1)
            .saturating_add(months)
            .clamp(12, 119_999);
        let (year, month) = ((index / 12) as u16, (index % 12 + 1) as u8);
        Self { year, month, day: self.day.min(days_in(year, month)) }
    }

    pub(crate) fn first_of_month(self) -> Self {
        Self { day: 1, ..self }
    }

    /// Its midnight in UTC, as `Intl` takes it.
    pub(crate) fn milliseconds(self) -> f64 {
        f64::from(self.days_since(Self::EPOCH)) * 86_400_000.0
    }
}

impl fmt::Display for PlainDate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl fmt::Debug for PlainDate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl FromStr for PlainDate {
    type Err = InvalidDate;

    fn from_str(text: &str) -> Result<Self, InvalidDate> {
        let read = || {
            Self::new(
                text.get(..4)?.parse().ok()?,
                text.get(5..7)?.parse().ok()?,
                text.get(8..)?.parse().ok()?,
            )
        };
        read().filter(|date| date.to_string() == text).ok_or(InvalidDate)
    }
}

impl fmt::Display for InvalidDate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("expected a date like 2026-03-09, in the years 1 to 9999")
    }
}

impl std::error::Error for InvalidDate {}

/// The days from one date to another, with both ends. As text it is `2026-03-09/2026-03-15`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DateRange {
    start: PlainDate,
    end: PlainDate,
}

impl DateRange {
    /// The range between two dates, given in either order.
    pub fn new(one: PlainDate, other: PlainDate) -> Self {
        Self { start: one.min(other), end: one.max(other) }
    }

    /// Its first day.
    pub const fn start(self) -> PlainDate {
        self.start
    }

    /// Its last day.
    pub const fn end(self) -> PlainDate {
        self.end
    }

    /// Whether a date is one of its days.
    pub fn contains(self, date: PlainDate) -> bool {
        (self.start..=self.end).contains(&date)
    }

    /// Each of its days, in order.
    pub fn days(self) -> impl DoubleEndedIterator<Item = PlainDate> {
        (0..=self.end.days_since(self.start)).map(move |days| self.start.add_days(days))
    }
}

impl From<PlainDate> for DateRange {
    fn from(date: PlainDate) -> Self {
        Self::new(date, date)
    }
}

impl fmt::Display for DateRange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.start, self.end)
    }
}

impl FromStr for DateRange {
    type Err = InvalidDate;

    fn from_str(text: &str) -> Result<Self, InvalidDate> {
        let (start, end) = text.split_once('/').ok_or(InvalidDate)?;
        Some(Self { start: start.parse()?, end: end.parse()? })
            .filter(|range| range.start <= range.end)
            .ok_or(InvalidDate)
    }
}

impl ImplicitClone for PlainDate {}
impl ImplicitClone for DateRange {}

option_prop!(PlainDate: PlainDate);
option_prop!(DateRange: DateRange);

#[test]
fn only_a_day_that_exists_parses() {
    for text in [
        "2026-02-29",
        "1900-02-29",
        "0000-01-01",
        "2026-1-01",
        "2026/01/01",
        "+026-01-01",
        "2026-01-01T00:00",
        "２０２６",
        "",
    ] {
        assert_eq!(text.parse::<PlainDate>(), Err(InvalidDate), "{text}");
    }
    assert_eq!("2026-01-02/2026-01-01".parse::<DateRange>(), Err(InvalidDate));
    let leap: PlainDate = "2000-02-29".parse().unwrap();
    assert_eq!(leap.add_months(12).to_string(), "2001-02-28");
    assert_eq!(
        [i32::MIN, i32::MAX].map(|days| leap.add_days(days)),
        [PlainDate::MIN, PlainDate::MAX]
    );
}
