//! The one model that every dialect's values become.

use std::rc::Rc;

use color::DynamicColor;

use crate::types::Type;

#[derive(Clone, Debug)]
pub(crate) struct Value {
    pub(crate) kind: Type,
    pub(crate) data: Data,
    /// As CSS, with `var()` for aliases. Empty for an object that CSS has no shorthand for.
    pub(crate) css: Rc<str>,
    /// As CSS, with aliases written out.
    pub(crate) flat: Rc<str>,
    /// The token that it is an alias of, and nothing more.
    pub(crate) alias: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Data {
    Color(DynamicColor),
    /// `bare` if the unit was not written, and may give way in a product.
    Amount {
        number: f64,
        unit: Rc<str>,
        bare: bool,
    },
    Fonts(Rc<[String]>),
    Curve([f64; 4]),
    Text(Rc<str>),
    Parts(Rc<[(Rc<str>, Value)]>),
    List(Rc<[Value]>),
    /// Only a browser can work it out.
    Css,
}

impl Value {
    pub(crate) fn new(kind: Type, data: Data, css: impl Into<Rc<str>>) -> Self {
        let css = css.into();
        Self { kind, data, flat: css.clone(), css, alias: None }
    }

    pub(crate) fn amount(kind: Type, number: f64, unit: &str, bare: bool) -> Self {
        Self::new(kind, Data::Amount { number, unit: unit.into(), bare }, print(number) + unit)
    }

    /// The same value, reached by CSS that keeps its aliases alive.
    pub(crate) fn written(self, css: impl Into<Rc<str>>) -> Self {
        Self { css: css.into(), alias: None, ..self }
    }

    /// A value made of others. `join` is called for their CSS, and again for their flat CSS.
    pub(crate) fn composed(
        kind: Type,
        data: Data,
        join: impl Fn(fn(&Self) -> &str) -> String,
    ) -> Self {
        Self {
            kind,
            data,
            css: join(|value| &value.css).into(),
            flat: join(|value| &value.flat).into(),
            alias: None,
        }
    }

    /// Whether it depends on a variable.
    pub(crate) fn is_live(&self) -> bool {
        self.css != self.flat
    }

    pub(crate) fn number(&self) -> Option<(f64, &str)> {
        if let Data::Amount { number, unit, .. } = &self.data {
            Some((*number, unit))
        } else {
            None
        }
    }

    pub(crate) fn color(&self) -> Option<DynamicColor> {
        if let Data::Color(color) = self.data { Some(color) } else { None }
    }

    pub(crate) fn parts(&self) -> &[(Rc<str>, Self)] {
        if let Data::Parts(parts) = &self.data { parts } else { &[] }
    }

    pub(crate) fn part(&self, name: &str) -> Option<&Self> {
        self.parts().iter().find(|(own, _)| &**own == name).map(|(_, value)| value)
    }

    /// Whether its parts get variables of their own, because no shorthand holds them all.
    pub(crate) fn has_part_variables(&self) -> bool {
        matches!(self.kind, Type::Typography | Type::Other | Type::StrokeStyle)
    }

    /// Its variable and those of its parts, each with its CSS.
    pub(crate) fn declare(&self, variable: &str, each: &mut impl FnMut(&str, &Rc<str>)) {
        if !self.css.is_empty() {
            each(variable, &self.css);
        }
        for (name, part) in self.parts().iter().filter(|_| self.has_part_variables()) {
            part.declare(&part_variable(variable, name), each);
        }
    }

    /// How much there is of it, written out.
    pub(crate) fn weight(&self) -> usize {
        let parts = self.parts().iter().filter(|_| self.has_part_variables());
        self.flat.len().max(self.css.len())
            + parts.map(|(name, part)| name.len() + 1 + part.weight()).sum::<usize>()
    }
}

pub(crate) fn part_variable(variable: &str, part: &str) -> String {
    format!("{variable}-{}", kebab(part))
}

/// A name as CSS has them: `Line Height` and `lineHeight` are `line-height`. Letters of any script stay.
pub(crate) fn kebab(name: &str) -> String {
    let mut css = String::with_capacity(name.len() + 2);
    push_kebab(&mut css, name);
    css
}

pub(crate) fn push_kebab(css: &mut String, name: &str) {
    let start = css.len();
    let mut after_lower_case = false;
    for letter in name.chars() {
        let is_kept = letter.is_ascii_alphanumeric()
            || letter == '_'
            || !letter.is_ascii() && !letter.is_whitespace() && !letter.is_control();
        let breaks = !is_kept || after_lower_case && letter.is_uppercase();
        if breaks && !css[start..].ends_with('-') && (css.len() > start || letter == '-') {
            css.push('-');
        }
        if is_kept && letter.is_ascii() {
            css.push(letter.to_ascii_lowercase());
        } else if is_kept {
            css.extend(letter.to_lowercase());
        }
        after_lower_case = letter.is_lowercase();
    }
    css.truncate(start + css[start..].trim_end_matches('-').len());
}

/// Without the noise that single-precision tools leave, and never with an exponent.
pub(crate) fn round(number: f64) -> f64 {
    let most = if number.abs() < 1e-4 && number.abs() >= 1e-12 && is_deliberate(number) {
        15.0
    } else {
        6.0
    };
    let scale = 10_f64.powf((5.0 - number.abs().log10().floor()).clamp(3.0, most));
    Some((number * scale).round() / scale + 0.0)
        .filter(|rounded| rounded.is_finite())
        .unwrap_or(number)
}

/// Whether a tiny number has as few digits as a person writes, which noise has not.
fn is_deliberate(number: f64) -> bool {
    format!("{:e}", number.abs()).find('e').is_some_and(|digits| digits <= 4)
}

pub(crate) fn print(number: f64) -> String {
    round(number).to_string()
}
