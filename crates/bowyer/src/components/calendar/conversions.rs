//! Dates in other crates' terms.

#[cfg(feature = "serde")]
mod with_serde {
    use serde::de::{Error, Unexpected};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use crate::calendar::{DateRange, PlainDate};

    macro_rules! as_text {
        ($type:ty, $expected:literal) => {
            impl Serialize for $type {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    serializer.collect_str(self)
                }
            }

            impl<'de> Deserialize<'de> for $type {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    let text = String::deserialize(deserializer)?;
                    text.parse()
                        .map_err(|_| D::Error::invalid_value(Unexpected::Str(&text), &$expected))
                }
            }
        };
    }

    as_text!(PlainDate, "a date like 2026-03-09");
    as_text!(DateRange, "a range like 2026-03-09/2026-03-15");
}

#[cfg(feature = "jiff")]
mod with_jiff {
    use jiff::civil::Date;

    use crate::calendar::{InvalidDate, PlainDate};

    impl From<PlainDate> for Date {
        fn from(date: PlainDate) -> Self {
            jiff::civil::date(date.year() as i16, date.month() as i8, date.day() as i8)
        }
    }

    /// It fails for the years before 1.
    impl TryFrom<Date> for PlainDate {
        type Error = InvalidDate;

        fn try_from(date: Date) -> Result<Self, InvalidDate> {
            let year = date.year().try_into().map_err(|_| InvalidDate)?;
            Self::new(year, date.month() as u8, date.day() as u8).ok_or(InvalidDate)
        }
    }

    #[test]
    fn arithmetic_agrees_with_jiff() {
        use jiff::ToSpan;
        let mut random = fastrand::Rng::with_seed(11);
        for _ in 0..5000 {
            let (days, months) = (random.i32(400..3_651_000), random.i32(-12..12));
            let (ours, theirs) =
                (PlainDate::MIN.add_days(days), Date::from(PlainDate::MIN) + days.days());
            assert_eq!((Date::from(ours), ours.days_since(PlainDate::MIN)), (theirs, days));
            assert_eq!(ours.weekday() as i8, theirs.weekday().to_monday_one_offset());
            assert_eq!(Ok(ours.add_months(months)), (theirs + months.months()).try_into());
            assert_eq!(theirs.to_string().parse(), Ok(ours));
        }
    }
}
