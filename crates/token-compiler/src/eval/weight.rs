//! Font weights by the names that type foundries and design tools give them.

use super::{Outcome, Scope};
use crate::read::Node;
use crate::report::Problem;
use crate::types::Type;
use crate::value::{Data, Value, kebab};

const WEIGHTS: &[(f64, &str)] = &[
    (100.0, "thin hairline"),
    (200.0, "extralight ultralight extraleicht"),
    (300.0, "light leicht"),
    (350.0, "semilight demilight"),
    (400.0, "normal regular book roman buch text plain"),
    (500.0, "medium kraeftig kräftig"),
    (600.0, "semibold demibold halbfett demi semi"),
    (700.0, "bold dreiviertelfett"),
    (800.0, "extrabold ultrabold ultabold fett"),
    (900.0, "black heavy super extrafett"),
    (950.0, "extrablack ultrablack ultra"),
];

/// Words for a face's width, after which `extra` and its like belong to the width.
const WIDTHS: &[&str] = &["condensed", "compressed", "narrow", "expanded", "extended", "wide"];

/// A style's name without its slant, and the slant.
pub(super) fn without_slant(text: &str) -> (String, Option<&'static str>) {
    let name = text.to_lowercase();
    let Some(slant) = ["italic", "oblique"].into_iter().find(|slant| name.ends_with(slant)) else {
        return (text.into(), None);
    };
    let upright = name[..name.len() - slant.len()].trim_end_matches([' ', '-', '_']);
    (if upright.is_empty() { "normal" } else { upright }.into(), Some(slant))
}

/// The weight that a style's name holds, and whether the name says more than that.
fn named(style: &str) -> Option<(f64, bool)> {
    let name = kebab(style);
    let all = Vec::from_iter(name.split(['-', '_']));
    let find = |words: &[&str]| {
        let joined = words.concat();
        WEIGHTS
            .iter()
            .find(|(_, names)| names.split(' ').any(|known| known == joined))
            .map(|found| found.0)
    };
    let is_width = |at: usize| all.get(at).is_some_and(|word| WIDTHS.contains(word));
    let is_of_width = |at: usize| {
        is_width(at) || is_width(at + 1) && ["extra", "ultra", "semi"].contains(&all[at])
    };
    let words = Vec::from_iter((0..all.len()).filter(|&at| !is_of_width(at)).map(|at| all[at]));
    let among = || words.windows(2).rev().chain(words.windows(1).rev()).find_map(find);
    let only_width = || words.is_empty().then_some(400.0);
    let is_plain = |letter: char| letter.is_alphanumeric() || " -_".contains(letter);
    let partly =
        || Some((among().or_else(only_width).filter(|_| style.chars().all(is_plain))?, true));
    find(&all).map(|weight| (weight, false)).or_else(partly)
}

impl Scope<'_> {
    pub(super) fn weight(&mut self, text: &str, node: &Node) -> Outcome {
        if ["bolder", "lighter"].contains(&text) {
            return Ok(Value::new(Type::FontWeight, Data::Css, text));
        }
        let (upright, slant) = without_slant(text);
        let (weight, says_more) = match named(&upright) {
            Some((weight, says_more)) => {
                (Value::amount(Type::FontWeight, weight, "", false), says_more)
            }
            None => {
                let number = self.sums(&upright, node, Some(Type::FontWeight))?;
                (number.ok_or_else(|| self.mismatch(node, Type::FontWeight))?, false)
            }
        };
        if says_more || slant.is_some() {
            let help = slant
                .map(|slant| format!("a typography token that has it gets `font-style: {slant}`"));
            let message = format!("only the weight of “{text}” is applied");
            self.report.add(Problem::warning(node.at, message).help(help));
        }
        Ok(weight)
    }
}
