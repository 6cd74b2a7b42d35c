//! Sums such as `roundTo({base} * 1.25^2)`. Each is worked out twice at once: to a number, and to
//! CSS that keeps its aliases as `var()` wherever `calc()` allows.

use crate::types::Type;
use crate::value::{Data, Value, print};
use crate::{limits, reference};

const TIME_UNITS: &[&str] = &["ms", "s"];
const OTHER_UNITS: &str = "px rem em % ch ex cap ic lh rlh vw vh vi vb vmin vmax svw svh lvw lvh dvw dvh cqw cqh cqi cqb \
    cqmin cqmax cm mm q in pt pc fr deg rad grad turn dpi dppx dpcm x hz khz rex rch ric rcap svi svb lvi lvb dvi dvb \
    svmin svmax lvmin lvmax dvmin dvmax";
/// Functions for a number or a length that are left to the browser where they are not worked out.
const CSS_FUNCTIONS: &str = "calc min max clamp round mod rem abs sign pow sqrt hypot log exp sin cos tan asin \
    acos atan atan2 env attr anchor anchor-size calc-size fit-content minmax repeat";
/// Longer text is no sum that a person wrote.
const LONGEST: usize = 2000;

pub(super) enum Fault {
    /// It is something else, such as a keyword.
    NotMath,
    Invalid(String),
}

type Parsed<T> = Result<T, Fault>;

#[derive(Clone)]
struct Term {
    /// Unknown where units are mixed.
    number: Option<f64>,
    unit: String,
    bare: bool,
    css: String,
    flat: String,
    /// Whether it needs `calc()` or brackets around it.
    compound: bool,
}

impl Term {
    fn literal(number: f64, unit: &str, bare: bool) -> Parsed<Self> {
        let css = print(number) + unit;
        let term = Self {
            number: Some(number),
            unit: unit.into(),
            bare,
            flat: css.clone(),
            css,
            compound: false,
        };
        if number.is_finite() {
            Ok(term)
        } else {
            Err(Fault::Invalid("its result is not a finite number".into()))
        }
    }

    fn of(value: &Value) -> Parsed<Self> {
        let (number, unit, bare) = match (&value.data, value.kind) {
            (Data::Amount { number, unit, bare }, _) => (Some(*number), &**unit, *bare),
            (Data::Css, Type::Dimension) if value.flat.ends_with(')') => (None, "px", false),
            (Data::Css, Type::Duration) if value.flat.ends_with(')') => (None, "ms", false),
            _ => return Err(Fault::NotMath),
        };
        Ok(Self {
            number,
            unit: unit.into(),
            bare,
            css: value.css.to_string(),
            flat: value.flat.to_string(),
            compound: false,
        })
    }

    /// The result of an operation. Without aliases in it, it is just its number.
    fn made(
        number: Option<f64>,
        unit: &str,
        parts: &[&Self],
        compound: bool,
        write: impl Fn(&[String]) -> String,
    ) -> Parsed<Self> {
        let bare = parts.iter().all(|part| part.bare);
        let written = |pick: fn(&Self) -> &String| {
            write(&Vec::from_iter(parts.iter().map(|part| {
                if part.compound && compound {
                    format!("({})", pick(part))
                } else {
                    pick(part).clone()
                }
            })))
        };
        let (css, flat) = (written(|part| &part.css), written(|part| &part.flat));
        match number.map(|number| Self::literal(number, unit, bare)).transpose()? {
            Some(literal) if css == flat => Ok(literal),
            Some(literal) => Ok(Self { css, compound, ..literal }),
            None => Ok(Self { number, unit: unit.into(), bare, css, flat, compound }),
        }
    }

    /// Next to a length, a plain number is pixels; next to a time, milliseconds.
    fn beside(self, other: &Self) -> Parsed<Self> {
        if !self.unit.is_empty() || other.unit.is_empty() {
            return Ok(self);
        }
        let unit = if is_time(&other.unit) { "ms" } else { "px" };
        Self::made(self.number, unit, &[&self], true, |parts| format!("{} * 1{unit}", parts[0]))
    }

    /// A number that only its type gave a unit, as a plain factor. CSS cannot take a variable's unit away.
    fn as_factor(&self) -> Option<Self> {
        Self::literal(self.number.filter(|_| self.bare)?, "", true).ok()
    }

    fn apply(self, operator: char, right: Self) -> Parsed<Self> {
        let invalid = |why: &str| Fault::Invalid(why.into());
        let both_have_units = !self.unit.is_empty() && !right.unit.is_empty();
        let (left, right) = match operator {
            '+' | '-' => (self.clone().beside(&right)?, right.beside(&self)?),
            '/' if both_have_units && !right.bare && self.unit == right.unit => {
                return Self::literal(
                    self.number.zip(right.number).map_or(f64::NAN, |(left, right)| left / right),
                    "",
                    true,
                );
            }
            '/' if !right.unit.is_empty() => {
                (self, right.as_factor().ok_or_else(|| invalid("it divides by a unit"))?)
            }
            '*' if both_have_units => match (self.as_factor(), right.as_factor()) {
                (_, Some(factor)) => (self, factor),
                (Some(factor), None) => (factor, right),
                // Tokens Studio drops the second unit.
                (None, None) => match right.number.filter(|_| self.unit == right.unit) {
                    Some(factor) => (self, Self::literal(factor, "", true)?),
                    None => return Err(invalid("it multiplies two units")),
                },
            },
            _ => (self, right),
        };
        if matches!(operator, '+' | '-') && is_time(&left.unit) != is_time(&right.unit) {
            return Err(invalid("it adds a time and a length"));
        }
        if operator == '/' && right.number == Some(0.0) {
            return Err(invalid("it divides by zero"));
        }
        let number = left.number.zip(right.number).and_then(|(a, b)| match operator {
            '*' => Some(a * b),
            '/' => Some(a / b),
            _ if left.unit != right.unit => None,
            '+' => Some(a + b),
            _ => Some(a - b),
        });
        let unit = if left.unit.is_empty() { &right.unit } else { &left.unit };
        Self::made(number, unit, &[&left, &right], true, |parts| {
            format!("{} {operator} {}", parts[0], parts[1])
        })
    }

    fn into_value(self) -> Value {
        let kind = match &*self.unit {
            "" => Type::Number,
            unit if is_time(unit) => Type::Duration,
            _ => Type::Dimension,
        };
        let wrap = |text: String| if self.compound { format!("calc({text})") } else { text };
        match self.number {
            Some(number) => Value::amount(kind, number, &self.unit, self.bare),
            None => Value::new(kind, Data::Css, wrap(self.flat)),
        }
        .written(wrap(self.css))
    }
}

pub(super) fn is_time(unit: &str) -> bool {
    TIME_UNITS.contains(&unit)
}

pub(super) fn is_unit(unit: &str) -> bool {
    is_time(unit) || OTHER_UNITS.split_ascii_whitespace().any(|known| known == unit)
}

/// Android's lengths, which are px on the web.
pub(super) fn is_device_pixel(unit: &str) -> bool {
    matches!(unit, "dp" | "sp" | "dip")
}

pub(super) fn is_css_function(name: &str) -> bool {
    CSS_FUNCTIONS.split_ascii_whitespace().any(|known| known == name)
}

/// The two sides of a slash that separates, as in a radius of `8px / 4px` or a column of `1 / 3`.
/// A slash divides where a type asks for one number, or where there is an alias or other arithmetic.
pub(super) fn slashed(text: &str, has_type: bool) -> Option<(&str, &str)> {
    let (before, after) = text.split_once('/')?;
    let (before, after) = (before.trim(), after.trim());
    let has_unit = |side: &str| side.ends_with(|last: char| last.is_alphabetic() || last == '%');
    let has_alias = text.contains(['{', '$']);
    let is_plain =
        !text.contains(['(', '*', '+', '^']) && !text.contains(" - ") && !after.contains('/');
    let separates = match has_alias {
        true => {
            has_type
                && before.contains(' ')
                && after.contains(' ')
                && !after.contains(|c: char| c.is_ascii_digit())
        }
        false => has_unit(after) || !has_type && !has_unit(before),
    };
    (is_plain && separates).then_some((before, after))
}

/// The values of text that holds one sum, or several with spaces between them.
pub(super) fn evaluate(
    text: &str,
    alias: &mut dyn FnMut(&str) -> Option<Value>,
    guesses: &mut Vec<String>,
) -> Parsed<Vec<Value>> {
    if text.len() > LONGEST || text.is_empty() {
        return Err(Fault::NotMath);
    }
    let mut parser = Parser { rest: text, alias, guesses, depth: 0 };
    let mut values = Vec::new();
    while !parser.rest.is_empty() {
        values.push(parser.sum()?.into_value());
        parser.rest = parser
            .rest
            .strip_prefix(' ')
            .map(str::trim_start)
            .or(parser.rest.is_empty().then_some(""))
            .ok_or(Fault::NotMath)?;
    }
    Ok(values)
}

struct Parser<'a> {
    rest: &'a str,
    alias: &'a mut dyn FnMut(&str) -> Option<Value>,
    /// What was read as something that it is not quite.
    guesses: &'a mut Vec<String>,
    depth: usize,
}

impl Parser<'_> {
    fn take(&mut self, signs: &[char]) -> Option<char> {
        let ahead = self.rest.trim_start();
        let sign = ahead.chars().next().filter(|sign| signs.contains(sign))?;
        self.rest = &ahead[1..];
        Some(sign)
    }

    fn sum(&mut self) -> Parsed<Term> {
        let mut total = self.product()?;
        // `0 -2px` is two values, as in CSS.
        while (self.depth > 0
            || self.rest.strip_prefix(" -").is_none_or(|after| after.starts_with(' ')))
            && let Some(operator) = self.take(&['+', '-'])
        {
            total = total.apply(operator, self.product()?)?;
        }
        Ok(total)
    }

    fn product(&mut self) -> Parsed<Term> {
        let mut total = self.power()?;
        while let Some(operator) = self.take(&['*', '/']).or_else(|| self.take_remainder()) {
            total = match operator {
                '%' => call("rem", vec![total, self.power()?])?,
                _ => total.apply(operator, self.power()?)?,
            };
        }
        Ok(total)
    }

    fn take_remainder(&mut self) -> Option<char> {
        self.rest = self.rest.strip_prefix(" % ")?;
        Some('%')
    }

    fn power(&mut self) -> Parsed<Term> {
        if let Some(sign) = self.take(&['-', '+']) {
            let term = self.nested(Self::power)?;
            return if sign == '+' {
                Ok(term)
            } else {
                term.apply('*', Term::literal(-1.0, "", true)?)
            };
        }
        let base = self.operand()?;
        match self.take(&['^']) {
            Some(_) => call("pow", vec![base, self.nested(Self::power)?]),
            None => Ok(base),
        }
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Parsed<Term>) -> Parsed<Term> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(Fault::Invalid(format!(
                "it nests too deeply: the limit is {} levels",
                limits::NESTING
            )));
        }
        let term = parse(self);
        self.depth -= 1;
        term
    }

    fn word(&mut self, fits: impl Fn(char) -> bool) -> &str {
        let (word, rest) =
            self.rest.split_at(self.rest.find(|letter| !fits(letter)).unwrap_or(self.rest.len()));
        self.rest = rest;
        word
    }

    fn unit(&mut self) -> Parsed<String> {
        let unit = self.word(|letter| letter.is_alphabetic() || letter == '%').to_lowercase();
        if is_device_pixel(&unit) {
            self.guesses.push(format!("is in `{unit}`, which is read as px"));
            return Ok("px".into());
        }
        if unit.is_empty() || is_unit(&unit) { Ok(unit) } else { Err(Fault::NotMath) }
    }

    fn operand(&mut self) -> Parsed<Term> {
        self.rest = self.rest.trim_start();
        if let Some((name, length)) = reference::alias_at(self.rest) {
            let term = Term::of(&(self.alias)(name).ok_or(Fault::NotMath)?)?;
            self.rest = &self.rest[length..];
            return match self.unit()? {
                unit if unit.is_empty() => Ok(term),
                unit if term.unit.is_empty() => term.apply('*', Term::literal(1.0, &unit, false)?),
                unit => Term::literal(
                    term.number.filter(|_| term.bare).ok_or(Fault::NotMath)?,
                    &unit,
                    false,
                ),
            };
        }
        if self.rest.starts_with(|letter: char| letter.is_ascii_digit() || letter == '.') {
            let start = self.rest;
            self.word(|letter| letter.is_ascii_digit() || letter == '.');
            let exponent = self
                .rest
                .strip_prefix(['e', 'E'])
                .map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
            if let Some(digits) =
                exponent.filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
            {
                self.rest = digits;
                self.word(|letter| letter.is_ascii_digit());
            }
            let number =
                start[..start.len() - self.rest.len()].parse().map_err(|_| Fault::NotMath)?;
            let unit = self.unit()?;
            return Term::literal(number, &unit, unit.is_empty());
        }
        let name = self.word(|letter| letter.is_ascii_alphanumeric()).to_owned();
        if name == "PI" {
            return Term::literal(std::f64::consts::PI, "", true);
        }
        self.rest = self.rest.strip_prefix('(').ok_or(Fault::NotMath)?;
        let mut arguments = vec![self.nested(Self::sum)?];
        while self.take(&[',']).is_some() {
            arguments.push(self.nested(Self::sum)?);
        }
        self.take(&[')']).ok_or(Fault::NotMath)?;
        call(&name, arguments)
    }
}

fn call(name: &str, mut arguments: Vec<Term>) -> Parsed<Term> {
    if let ("min" | "max" | "clamp", Some(model)) =
        (name, arguments.iter().find(|term| !term.unit.is_empty()).cloned())
    {
        arguments = arguments.into_iter().map(|term| term.beside(&model)).collect::<Parsed<_>>()?;
    }
    let first = &arguments[0];
    let known: Option<Vec<f64>> = arguments.iter().map(|term| term.number).collect();
    let alike = known.as_deref().filter(|_| arguments.iter().all(|term| term.unit == first.unit));
    let as_css = |number: Option<f64>| {
        Term::made(number, &first.unit, &Vec::from_iter(&arguments), false, |parts| {
            format!("{name}({})", parts.join(", "))
        })
    };
    let rounded = |way: &str, round: fn(f64) -> f64, step: f64| {
        let number = first.number.map(|number| round(number / step) * step);
        Term::made(number, &first.unit, &[first], false, |parts| {
            format!("round({way}{}, {}{})", parts[0], print(step), first.unit)
        })
    };
    match (name, arguments.len(), known.as_deref()) {
        ("" | "calc", 1, _) => Ok(first.clone()),
        ("min", ..) => as_css(alike.and_then(|numbers| numbers.iter().copied().reduce(f64::min))),
        ("max", ..) => as_css(alike.and_then(|numbers| numbers.iter().copied().reduce(f64::max))),
        ("clamp", 3, _) => as_css(alike.map(|numbers| numbers[1].min(numbers[2]).max(numbers[0]))),
        ("round" | "roundTo", 1, _) => rounded("", |number| (number + 0.5).floor(), 1.0),
        ("roundTo", 2, Some(&[_, digits])) => {
            rounded("", |number| (number + 0.5).floor(), 10_f64.powf(-digits.clamp(-6.0, 6.0)))
        }
        ("round", 2, Some(&[_, step])) => rounded("", |number| (number + 0.5).floor(), step),
        ("floor", 1, _) => rounded("down, ", f64::floor, 1.0),
        ("ceil", 1, _) => rounded("up, ", f64::ceil, 1.0),
        ("pow", 2, Some(&[base, power])) if arguments.iter().all(|term| term.unit.is_empty()) => {
            as_css(Some(base.powf(power)))
        }
        ("pow", 2, Some(&[base, power])) => {
            Term::literal(base.powf(power), &first.unit, first.bare)
        }
        ("trunc", 1, _) => rounded("to-zero, ", f64::trunc, 1.0),
        ("rem", 2, Some(&[number, by])) if alike.is_some() || arguments[1].unit.is_empty() => {
            Term::literal(number % by, &first.unit, first.bare)
        }
        ("sqrt", 1, Some(&[number])) => Term::literal(number.sqrt(), &first.unit, first.bare),
        ("cbrt", 1, Some(&[number])) => Term::literal(number.cbrt(), &first.unit, first.bare),
        ("abs", 1, Some(&[number])) => Term::literal(number.abs(), &first.unit, first.bare),
        (_, 1, Some(&[number])) if first.bare => {
            let function = match name {
                "sign" => |number: f64| if number == 0.0 { 0.0 } else { number.signum() },
                "exp" => f64::exp,
                "log" | "ln" => f64::ln,
                "log2" => f64::log2,
                "log10" | "lg" => f64::log10,
                "sin" => f64::sin,
                "cos" => f64::cos,
                "tan" => f64::tan,
                _ => return Err(Fault::NotMath),
            };
            Term::literal(function(number), "", true)
        }
        _ => Err(Fault::NotMath),
    }
}
