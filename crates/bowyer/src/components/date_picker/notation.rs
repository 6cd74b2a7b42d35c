//! How the dates of one picker are written, read and bounded.

use std::rc::Rc;

use yew::AttrValue;

use super::reader::{FIELDS, Reader, runs};
use crate::calendar::control::Days;
use crate::calendar::names::DateFormat;
use crate::calendar::rules::Rules;
use crate::calendar::{DateRange, PlainDate};
use crate::support::control::Notation;
use crate::support::words::{Word, Words};

const BETWEEN: &str = " – ";

pub(super) struct Spelling {
    format: DateFormat,
    reader: Reader,
}

fn parts(format: &DateFormat, date: PlainDate) -> Vec<(String, String)> {
    format.0.as_ref().map(|intl| intl.parts(date.milliseconds())).unwrap_or_default()
}

fn field_of(kind: &str) -> Option<usize> {
    FIELDS.iter().position(|&field| field == kind)
}

impl Spelling {
    pub(super) fn new(locale: &Option<AttrValue>) -> Self {
        let with_month = |width: &str| {
            DateFormat::new(locale, &[("year", "numeric"), ("month", width), ("day", "2-digit")])
        };
        let [format, short, long] = ["2-digit", "short", "long"].map(with_month);
        let start = PlainDate::MIN.add_months(24_000);
        let order =
            Vec::from_iter(parts(&format, start).iter().filter_map(|(kind, _)| field_of(kind)));
        let mut reader = Reader {
            order: order.try_into().unwrap_or([0, 1, 2]),
            months: Vec::new(),
            fillers: Vec::new(),
        };
        for date in (0..12).map(|months| start.add_months(months)) {
            for (kind, text) in
                [&format, &short, &long].into_iter().flat_map(|format| parts(format, date))
            {
                for word in runs(&text) {
                    match kind.as_str() {
                        "month" => reader.months.push((word, date.month())),
                        _ if date == start => reader.fillers.push(word),
                        _ => {}
                    }
                }
            }
        }
        Self { format, reader }
    }

    fn write(&self, date: PlainDate) -> String {
        // The locale would write the year 26 in two digits, which could not be read back.
        if date.year() < 1000 { date.to_string() } else { self.format.write(date) }
    }

    /// Such as `dd.mm.yyyy`.
    pub(super) fn pattern(&self, words: &Words, is_range: bool) -> String {
        let letters = words.get(Word::DateLetters);
        let letters = Vec::from_iter(letters.split(' '));
        let piece = |(kind, text): (String, String)| {
            field_of(&kind).and_then(|field| letters.get(field)).map_or(text, |&own| own.into())
        };
        let pattern = String::from_iter(parts(&self.format, PlainDate::MAX).into_iter().map(piece));
        vec![
            if pattern.is_empty() { letters.join("-") } else { pattern };
            1 + usize::from(is_range)
        ]
        .join(BETWEEN)
    }
}

pub(super) struct Dates {
    pub(super) spelling: Rc<Spelling>,
    pub(super) rules: Rules,
    pub(super) words: Words,
}

impl<T: Days> Notation<T> for Dates {
    fn write(&self, days: T) -> String {
        let range: DateRange = days.into();
        [range.start(), range.end()].map(|date| self.spelling.write(date))
            [..=usize::from(T::IS_RANGE)]
            .join(BETWEEN)
    }

    fn read(&self, text: &str) -> Result<T, String> {
        let range =
            self.spelling.reader.read(text, 1 + usize::from(T::IS_RANGE)).and_then(|dates| {
                let (start, end) = (dates[0], dates[dates.len() - 1]);
                if start <= end {
                    Ok(DateRange::new(start, end))
                } else {
                    Err(Word::EndBeforeStart)
                }
            });
        range.map(T::from_range).map_err(|word| {
            // A day past the twelfth shows which number is the month.
            let day = PlainDate::new(PlainDate::today().year(), 3, 24).unwrap_or(PlainDate::MAX);
            self.words.fill(
                word,
                &[("example", &self.write(T::from_range(DateRange::new(day, day.add_days(4)))))],
            )
        })
    }

    fn refusal(&self, days: T) -> Option<String> {
        let (range, Rules { min, max, .. }): (DateRange, _) = (days.into(), &self.rules);
        let say = |word: Word, name: &str, date: PlainDate| {
            self.words.fill(word, &[(name, &self.spelling.write(date))])
        };
        match range {
            _ if range.start() < *min => Some(say(Word::NotBefore, "limit", *min)),
            _ if range.end() > *max => Some(say(Word::NotAfter, "limit", *max)),
            _ => self.rules.obstacle(range).map(|date| say(Word::Unavailable, "date", date)),
        }
    }
}
