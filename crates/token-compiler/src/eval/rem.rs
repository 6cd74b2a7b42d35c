//! Lengths in px, written as rem.

use crate::value::{Data, Value, print};

pub(crate) fn in_rem(value: &Value, px_per_rem: f64) -> Value {
    let inner = |value: &Value| in_rem(value, px_per_rem);
    let data = match &value.data {
        Data::Text(_) | Data::Fonts(_) => return value.clone(),
        Data::Amount { number, unit, .. } if &**unit == "px" => {
            Data::Amount { number: number / px_per_rem, unit: "rem".into(), bare: false }
        }
        Data::Parts(parts) => {
            Data::Parts(parts.iter().map(|(name, part)| (name.clone(), inner(part))).collect())
        }
        Data::List(items) => Data::List(items.iter().map(inner).collect()),
        other => other.clone(),
    };
    let [css, flat] = [&value.css, &value.flat].map(|css| converted(css, px_per_rem).into());
    Value { data, css, flat, ..*value }
}

/// Leaves strings and addresses as they are.
fn converted(css: &str, px_per_rem: f64) -> String {
    let (mut result, mut closing) = (String::new(), None);
    let is_sign = |letter: char| " ,()/*\"'".contains(letter);
    for piece in css.split_inclusive(is_sign) {
        let word = piece.trim_end_matches(is_sign);
        let sign = piece[word.len()..].chars().next();
        let px = word.strip_suffix("px").and_then(|number| number.parse::<f64>().ok());
        match px.filter(|px| px.is_finite() && closing.is_none()) {
            Some(px) => result.extend([&print(px / px_per_rem), "rem", &piece[word.len()..]]),
            None => result += piece,
        }
        closing = match (closing, sign) {
            (None, Some('"' | '\'')) => sign,
            (None, Some('(')) if word.eq_ignore_ascii_case("url") => Some(')'),
            _ => closing.filter(|_| closing != sign),
        };
    }
    result
}
