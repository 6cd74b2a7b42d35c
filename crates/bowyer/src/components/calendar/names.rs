//! What a locale calls days and months.

use bowyer_primitives::dom;
use yew::AttrValue;

use super::PlainDate;
use crate::support::intl::{Intl, call, property};

/// Writes dates. Without `Intl`, as on a server, that is as `2026-03-09`.
pub(crate) struct DateFormat(pub(crate) Option<Intl>);

impl DateFormat {
    pub(crate) fn new(locale: &Option<AttrValue>, fields: &[(&str, &str)]) -> Self {
        let options = fields.iter().chain(&[("timeZone", "UTC"), ("calendar", "gregory")]);
        let options = || Vec::from_iter(options.map(|&(name, value)| (name, value.into())));
        Self((!dom::is_server()).then(|| Intl::new("DateTimeFormat", locale, &options())).flatten())
    }

    pub(crate) fn write(&self, date: PlainDate) -> String {
        self.0.as_ref().map_or_else(|| date.to_string(), |intl| intl.format(date.milliseconds()))
    }

    /// From 1 for Monday, which it is in a browser that does not say.
    fn first_weekday(&self) -> Option<u8> {
        let tag = property(&call(&self.0.as_ref()?.0, "resolvedOptions", &0.into())?, "locale")?
            .as_string()?;
        let Intl(locale) = Intl::new("Locale", &Some(tag.into()), &[])?;
        let week =
            call(&locale, "getWeekInfo", &0.into()).or_else(|| property(&locale, "weekInfo"))?;
        Some(property(&week, "firstDay")?.as_f64()? as u8)
    }
}

impl PlainDate {
    /// The date as a locale writes it, such as “Mar 9, 2026”. With `None`, the locale is the browser's.
    pub fn format(self, locale: Option<&str>) -> String {
        DateFormat::new(&locale.map(|locale| locale.to_owned().into()), &[("dateStyle", "medium")])
            .write(self)
    }
}

pub(super) struct Names {
    pub(super) day: DateFormat,
    pub(super) full: DateFormat,
    pub(super) month: DateFormat,
    pub(super) weekday: DateFormat,
    short_weekday: DateFormat,
    narrow_weekday: DateFormat,
    pub(super) first_weekday: u8,
}

impl Names {
    pub(super) fn new(locale: &Option<AttrValue>) -> Self {
        let format = |fields: &[(&str, &str)]| DateFormat::new(locale, fields);
        let [weekday, short_weekday, narrow_weekday] =
            ["long", "short", "narrow"].map(|width| format(&[("weekday", width)]));
        let (day, full) = (format(&[("day", "numeric")]), format(&[("dateStyle", "full")]));
        let month = format(&[("year", "numeric"), ("month", "long")]);
        Self {
            first_weekday: day.first_weekday().unwrap_or(1),
            day,
            full,
            month,
            weekday,
            short_weekday,
            narrow_weekday,
        }
    }

    /// The number alone, without the dot or the word that some languages put after it.
    pub(super) fn day_number(&self, date: PlainDate) -> String {
        let parts = self.day.0.iter().flat_map(|intl| intl.parts(date.milliseconds()));
        parts.filter(|(kind, _)| kind == "day").map(|(_, text)| text).collect()
    }

    /// The names of a week's days, short enough for a column.
    pub(super) fn column_heads(&self, week: &[PlainDate]) -> Vec<String> {
        let write = |format: &DateFormat| Vec::from_iter(week.iter().map(|&day| format.write(day)));
        let short = write(&self.short_weekday);
        if short.iter().all(|name| name.chars().count() <= 4) {
            short
        } else {
            write(&self.narrow_weekday)
        }
    }
}
