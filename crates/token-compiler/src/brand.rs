//! A whole theme from one colour.

use std::fmt;

use bowyer_tokens::{CATALOGUE, Color, Kind, Mode, Theme, Tier, TokenInfo};
use serde_json::{Map, Value, json};

use crate::eval::color::{from_srgb, parse, to_srgb};
use crate::output::json::{color_value, insert, print};

/// Text that is not an opaque CSS colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidColor(String);

impl fmt::Display for InvalidColor {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{:?} is not an opaque colour: write one such as '#7c3aed', in quotes",
            self.0
        )
    }
}

impl std::error::Error for InvalidColor {}

/// Reads any opaque CSS colour. The `#` may be left out, since shells take it for a comment.
///
/// ```
/// use bowyer_tokens::Color;
///
/// assert_eq!(bowyer_token_compiler::brand_color("teal"), Ok(Color::hex(0x008080)));
/// ```
pub fn brand_color(text: &str) -> Result<Color, InvalidColor> {
    let parsed = parse(text.trim()).or_else(|| parse(&format!("#{text}")));
    let opaque = parsed.filter(|color| color.components[3] == 1.0);
    Ok(to_srgb(opaque.ok_or_else(|| InvalidColor(text.into()))?).0)
}

/// [`Theme::from_brand`] as a DTCG resolver file, for any CSS colour.
///
/// ```
/// use bowyer_token_compiler::{Compiler, brand_theme};
///
/// let theme = Compiler::new().source("brand.json", brand_theme("#7c3aed")?).compile()?.to_theme();
/// assert_eq!(theme.contrast_failures(), []);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn brand_theme(brand: &str) -> Result<String, InvalidColor> {
    let brand = brand_color(brand)?;
    let theme = Theme::from_brand(brand);
    let color = |token: &TokenInfo, mode: Mode| {
        theme.resolve_variable(token.variable, mode).parse::<Color>().ok()
    };
    let literal =
        |color: Color| json!({ "$type": "color", "$value": color_value(from_srgb(color)) });
    let steps = CATALOGUE.iter().filter(|token| is_in_ramps(token));

    let mut ramps = Map::new();
    for (token, color) in
        steps.clone().filter_map(|token| Some((token, color(token, Mode::Light)?)))
    {
        insert(&mut ramps, token.path.split('.'), literal(color));
    }
    let context = |&mode: &Mode| {
        let mut tokens = Map::new();
        for token in CATALOGUE
            .iter()
            .filter(|token| token.tier != Tier::Primitive && token.kind == Kind::Color)
        {
            let Some(own) = color(token, mode) else { continue };
            let usual = token.alias(mode);
            let is_usual = |mode: &Mode| {
                token.alias(*mode).and_then(|usual| color(usual, *mode)) == color(token, *mode)
            };
            // Every brand sets the same tokens, so that one covers another.
            let may_differ = token.path.starts_with("choice.") || token.path.contains("primary");
            if Mode::ALL.iter().all(is_usual) && !usual.is_some_and(is_in_ramps) && !may_differ {
                continue;
            }
            let mut targets = usual.into_iter().chain(steps.clone());
            let value = match targets.find(|target| color(target, mode) == Some(own)) {
                Some(target) => json!({ "$value": format!("{{{}}}", target.path) }),
                None => literal(own),
            };
            insert(&mut tokens, token.path.split('.'), value);
        }
        (mode.name(), json!([tokens]))
    };
    Ok(print(&json!({
        "version": "2025.10",
        "description": format!("A Bowyer theme made from {brand}"),
        "sets": { "ramps": { "sources": [ramps] } },
        "modifiers": { "mode": { "default": "light", "contexts": Mode::ALL.iter().map(context).collect::<Value>() } },
        "resolutionOrder": [{ "$ref": "#/sets/ramps" }, { "$ref": "#/modifiers/mode" }],
    })))
}

fn is_in_ramps(token: &TokenInfo) -> bool {
    token.path.starts_with("color.brand.") || token.path.starts_with("color.gray.")
}
