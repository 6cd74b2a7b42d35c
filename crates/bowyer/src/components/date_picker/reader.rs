//! Reads dates as a locale orders them. What could mean two dates is refused.

use bowyer_primitives::dom;

use crate::calendar::PlainDate;
use crate::support::intl::plain_digits;
use crate::support::words::Word;

/// The places of the year, the month and the day in an array.
pub(super) const FIELDS: [&str; 3] = ["year", "month", "day"];

pub(super) struct Reader {
    /// Which of [`FIELDS`] comes first, second and third.
    pub(super) order: [usize; 3],
    /// The words of the months' names, each with its number.
    pub(super) months: Vec<(String, u8)>,
    /// Words that the locale writes in a date, such as “de”.
    pub(super) fillers: Vec<String>,
}

/// The runs of digits and of letters in a text.
pub(super) fn runs(text: &str) -> Vec<String> {
    let letters = Vec::from_iter(dom::fold(&plain_digits(text)).chars());
    let kind = |letter: &char| (letter.is_ascii_digit(), letter.is_alphabetic());
    let all = letters.chunk_by(|one, next| kind(one) == kind(next));
    all.filter(|run| kind(&run[0]) != (false, false)).map(String::from_iter).collect()
}

enum Piece {
    Digits(String),
    Month(u8),
}

impl Reader {
    /// The dates in a text, which must be this many.
    pub(super) fn read(&self, text: &str, count: usize) -> Result<Vec<PlainDate>, Word> {
        let mut pieces = Vec::new();
        for run in runs(text) {
            // Hebrew joins its “of” to the month.
            let is_named = |name: &str| {
                run.strip_suffix(name).is_some_and(|start| {
                    start.is_empty() || self.fillers.iter().any(|own| own == start)
                })
            };
            let mut months =
                self.months.iter().filter(|(name, _)| is_named(name)).map(|&(_, month)| month);
            match months.next() {
                _ if run.starts_with(|digit: char| digit.is_ascii_digit()) => {
                    pieces.push(Piece::Digits(run));
                }
                Some(month) if months.all(|other| other == month) => {
                    pieces.push(Piece::Month(month));
                }
                // A word that several months share, as the one for “month”, says nothing.
                Some(_) => {}
                None if self.fillers.contains(&run) => {}
                None => return Err(Word::NotADate),
            }
        }
        // A mark that is no letter, as in Hindi, splits a month's name into several runs.
        pieces.dedup_by(|one, next| matches!((one, next), (Piece::Month(one), Piece::Month(next)) if one == next));
        if pieces.len() != count * 3 {
            return Err(Word::NotADate);
        }
        // Dashes after a leading year are the international form, in any locale.
        let is_international = text.trim().as_bytes().get(4) == Some(&b'-');
        pieces.chunks(3).map(|pieces| self.date(pieces, is_international)).collect()
    }

    fn date(&self, pieces: &[Piece], is_international: bool) -> Result<PlainDate, Word> {
        let numbers = Vec::from_iter(pieces.iter().filter_map(|piece| {
            if let Piece::Digits(digits) = piece { Some(digits.as_str()) } else { None }
        }));
        let named = pieces.iter().find_map(|piece| {
            if let Piece::Month(month) = piece { Some(month.to_string()) } else { None }
        });
        let [year, month, day] = match (&numbers[..], &named) {
            (&[year, day], Some(month)) if year.len() > 2 => [year, month, day],
            (&[day, year], Some(month)) => [year, month, day],
            (&[year, month, day], None)
                if year.len() == 4 && (is_international || self.order[0] != 0) =>
            {
                [year, month, day]
            }
            (&[_, _, _], None) => [0, 1, 2].map(|field| {
                numbers[self.order.iter().position(|&own| own == field).unwrap_or(field)]
            }),
            _ => return Err(Word::NotADate),
        };
        if month.len() > 2 || day.len() > 2 {
            return Err(Word::NotADate);
        }
        if year.len() != 4 {
            return Err(Word::ShortYear);
        }
        let date = || PlainDate::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
        date().ok_or(Word::NoSuchDate)
    }
}

#[test]
fn dates_are_read_in_the_locales_order_and_never_guessed() {
    let read = |order: [usize; 3], text: &str| {
        let reader = Reader {
            order,
            months: vec![("mar".into(), 3), ("march".into(), 3)],
            fillers: vec!["de".into()],
        };
        reader.read(text, 1).map(|dates| dates[0].to_string())
    };
    let [american, british, japanese] = [[1, 2, 0], [2, 1, 0], [0, 1, 2]];
    for (order, text) in [
        (american, "3/4/2026"),
        (british, " 04.03.2026 "),
        (japanese, "2026/3/4"),
        (british, "2026-03-04"),
        (american, "4 March 2026"),
        (british, "Mar 4, 2026"),
        (british, "4 de mar de 2026"),
    ] {
        assert_eq!(read(order, text).as_deref(), Ok("2026-03-04"), "{text}");
    }
    for (order, text, error) in [
        (american, "3/4/26", Word::ShortYear),
        (american, "4 Mar 26", Word::ShortYear),
        (american, "13/4/2026", Word::NoSuchDate),
        (british, "29/2/2026", Word::NoSuchDate),
        (japanese, "3/4/2026", Word::NotADate),
        (british, "3/4", Word::NotADate),
        (british, "04032026", Word::NotADate),
        (british, "3/4/2026 BC", Word::NotADate),
        (british, "mar mar 2026", Word::NotADate),
    ] {
        assert_eq!(read(order, text), Err(error), "{text}");
    }
}
