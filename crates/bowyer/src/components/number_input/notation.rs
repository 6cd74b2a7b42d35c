//! How the numbers of one input are written, read, bounded and stepped.

use std::rc::Rc;

use yew::AttrValue;

use super::symbols::Symbols;
use crate::NumberFormat;
use crate::support::control::Notation;
use crate::support::intl::Intl;
use crate::support::words::{Word, Words};

pub(super) struct Spelling {
    intl: Option<Intl>,
    symbols: Symbols,
    decimals: u8,
    is_percent: bool,
}

impl Spelling {
    pub(super) fn new(format: &NumberFormat, locale: &Option<AttrValue>, decimals: u8) -> Self {
        let parts = |format: &NumberFormat, number: f64| {
            format.formatter(locale, 1).map(|intl| intl.parts(number)).unwrap_or_default()
        };
        // Money can have its own marks, and a unit its own word for one.
        let samples = [
            parts(format, 1_234_567.895),
            parts(format, 1.0),
            parts(&NumberFormat::Decimal, 1_234_567.5),
        ];
        Self {
            intl: format.formatter(locale, decimals),
            symbols: Symbols::new(&samples.concat()),
            decimals,
            is_percent: *format == NumberFormat::Percent,
        }
    }

    fn round(&self, number: f64) -> f64 {
        let scale = (0..self.decimals.min(20) + if self.is_percent { 2 } else { 0 })
            .fold(1.0, |scale, _| scale * 10.0);
        let scaled = number * scale;
        // Adding zero turns a negative zero into zero.
        0.0 + if scaled.abs() < 1e15 { scaled.round() / scale } else { number }
    }
}

pub(super) struct Numbers {
    pub(super) spelling: Rc<Spelling>,
    pub(super) min: f64,
    pub(super) max: f64,
    pub(super) step: f64,
    pub(super) words: Words,
}

impl Numbers {
    /// The number that lies some steps away. Steps count from the least number, or else from zero.
    pub(super) fn stepped(&self, from: Option<f64>, steps: f64) -> f64 {
        let base = if self.min.is_finite() { self.min } else { 0.0 };
        let to = from.filter(|from| from.is_finite()).map_or(0.0, |from| {
            let place = (from - base) / self.step;
            let start = if steps > 0.0 { (place + 1e-7).floor() } else { (place - 1e-7).ceil() };
            base + (start + steps) * self.step
        });
        self.spelling.round(to).min(self.max).max(self.min)
    }
}

impl Notation<f64> for Numbers {
    fn write(&self, number: f64) -> String {
        match &self.spelling.intl {
            Some(intl) => intl.format(number),
            None if self.spelling.is_percent => format!("{}%", (number * 1e8).round() / 1e6),
            None => number.to_string(),
        }
    }

    fn read(&self, text: &str) -> Result<f64, String> {
        let Spelling { symbols, decimals, is_percent, .. } = &*self.spelling;
        let digits = symbols.read(text).map(|digits| digits + if *is_percent { "e-2" } else { "" });
        match digits
            .and_then(|digits| digits.parse::<f64>().ok())
            .filter(|number| number.is_finite())
        {
            None => Err(self.words.fill(
                Word::NotANumber,
                &[("example", &self.write(if *is_percent { 0.125 } else { 1234.5 }))],
            )),
            Some(number)
                if *decimals == 0 && (self.spelling.round(number) - number).abs() > 1e-12 =>
            {
                Err(self.words.get(Word::NotWhole).to_string())
            }
            Some(number) => Ok(self.spelling.round(number)),
        }
    }

    fn refusal(&self, number: f64) -> Option<String> {
        match number {
            _ if number < self.min => {
                Some(self.words.fill(Word::AtLeast, &[("limit", &self.write(self.min))]))
            }
            _ if number > self.max => {
                Some(self.words.fill(Word::AtMost, &[("limit", &self.write(self.max))]))
            }
            _ => (!number.is_finite()).then(|| self.words.get(Word::InvalidValue).to_string()),
        }
    }
}

#[test]
fn steps_land_on_round_numbers_and_stay_in_bounds() {
    let spelling = Rc::new(Spelling::new(&NumberFormat::Decimal, &None, 10));
    let numbers = Numbers { spelling, min: -1.0, max: 9.95, step: 0.1, words: Words::new() };
    let mut number = -1.0;
    for tenths in -9..100 {
        number = numbers.stepped(Some(number), 1.0);
        assert_eq!(number.to_string(), (f64::from(tenths) / 10.0).to_string());
    }
    let cases =
        [(None, 1.0), (Some(0.25), 1.0), (Some(0.25), -1.0), (Some(9.9), 10.0), (Some(50.0), -1.0)];
    assert_eq!(
        cases.map(|(from, steps)| numbers.stepped(from, steps)),
        [0.0, 0.3, 0.2, 9.95, 9.95]
    );
}
