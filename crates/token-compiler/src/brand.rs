//! A whole theme from one colour.

use std::fmt;

use bowyer_tokens::{CATALOGUE, Color, Mode, Theme, Tier, TokenInfo};
use color::{ColorSpaceTag as Space, DynamicColor, Flags};
use serde_json::{Map, Value, json};

use crate::eval::color::{parse, to_srgb};
use crate::output::json::{color_value, insert};

const BLACK: Color = Color::hex(0);

/// The colours of one hue and chroma in OKLCH, from black to white.
#[derive(Clone, Copy)]
pub(crate) struct Shades {
    lightness: f32,
    chroma: f32,
    hue: f32,
}

fn oklch(color: Color) -> Option<DynamicColor> {
    Some(parse(&color.to_string())?.convert(Space::Oklch))
}

impl Shades {
    pub(crate) fn of(color: Color) -> Self {
        let [lightness, chroma, hue, _] = oklch(color).map_or([0.0; 4], |color| color.components);
        Self { lightness, chroma, hue }
    }

    /// The shade of a lightness, with as much of the chroma as sRGB has there.
    fn at(self, lightness: f32) -> Color {
        let with = |chroma: f32| {
            to_srgb(DynamicColor {
                cs: Space::Oklch,
                flags: Flags::default(),
                components: [lightness, chroma, self.hue, 1.0],
            })
        };
        let chroma = if with(self.chroma).1 {
            self.chroma
        } else {
            bisect(self.chroma, |chroma| with(chroma).1)
        };
        with(chroma).0
    }

    /// The shade nearest to the colour itself that passes.
    pub(crate) fn nearest(self, passes: impl Fn(Color) -> bool) -> Option<Color> {
        let steps = (1..=500_u16)
            .flat_map(|step| [-0.002, 0.002].map(|way| self.lightness + way * f32::from(step)));
        steps
            .map(|lightness| self.at(lightness.clamp(0.0, 1.0)))
            .chain([BLACK, Color::hex(0xffffff)])
            .find(|&shade| passes(shade))
    }

    /// Contrast depends on luminance alone, so this shade passes wherever `model` does.
    fn as_bright_as(self, model: Color) -> Color {
        self.at(bisect(1.0, |lightness| {
            self.at(lightness).contrast_on(BLACK) <= model.contrast_on(BLACK)
        }))
    }
}

/// The greatest number up to `high` that fits, where 0 does.
fn bisect(mut high: f32, fits: impl Fn(f32) -> bool) -> f32 {
    let mut low = 0.0;
    for _ in 0..14 {
        let middle = (low + high) / 2.0;
        *if fits(middle) { &mut low } else { &mut high } = middle;
    }
    low
}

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

/// A DTCG resolver file for a theme in the hue of `brand`, which is any CSS colour. It has a brand
/// ramp and tinted greys, and meets WCAG AA in every mode.
///
/// The colour itself is `color.brand.600`, the main action's, if it can be. Otherwise it takes
/// the step nearest to it, if the theme still passes.
///
/// ```
/// use bowyer_token_compiler::{Compiler, brand_theme};
///
/// let theme = Compiler::new().source("brand.json", brand_theme("#7c3aed")?).compile()?.to_theme();
/// assert_eq!(theme.contrast_failures(), []);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn brand_theme(brand: &str) -> Result<String, InvalidColor> {
    let parsed = parse(brand.trim())
        .or_else(|| parse(&format!("#{brand}")))
        .filter(|color| color.components[3] == 1.0);
    let brand = to_srgb(parsed.ok_or_else(|| InvalidColor(brand.into()))?).0;
    let mut ramps = Map::new();
    for (token, color) in ramp(brand) {
        let value = oklch(color).map(color_value);
        insert(&mut ramps, token.path.split('.'), json!({ "$type": "color", "$value": value }));
    }

    let context = |&mode: &Mode| {
        let mut tokens = Map::new();
        for token in CATALOGUE
            .iter()
            .filter(|token| token.tier == Tier::Semantic && token.path.starts_with("color."))
        {
            if let Some(target) = token.alias(mode).filter(|target| is_in_ramps(target)) {
                insert(
                    &mut tokens,
                    token.path.split('.'),
                    json!({ "$value": format!("{{{}}}", target.path) }),
                );
            }
        }
        (mode.name(), json!([tokens]))
    };
    let resolver = json!({
        "version": "2025.10",
        "description": format!("A Bowyer theme made from {brand}"),
        "sets": { "ramps": { "sources": [ramps] } },
        "modifiers": { "mode": { "default": "light", "contexts": Mode::ALL.iter().map(context).collect::<Value>() } },
        "resolutionOrder": [{ "$ref": "#/sets/ramps" }, { "$ref": "#/modifiers/mode" }],
    });
    Ok(crate::output::json::print(&resolver))
}

fn is_in_ramps(token: &TokenInfo) -> bool {
    token.path.starts_with("color.brand.") || token.path.starts_with("color.gray.")
}

type Ramp = Vec<(&'static TokenInfo, Color)>;

fn ramp(brand: Color) -> Ramp {
    let built_in = CATALOGUE.iter().filter(|token| is_in_ramps(token));
    let built_in: Ramp = built_in
        .filter_map(|token| Some((token, token.value(Mode::Light).parse().ok()?)))
        .collect();
    let strongest = built_in.iter().map(|&(_, color)| Shades::of(color).chroma).fold(0.0, f32::max);
    let Shades { chroma, hue, .. } = Shades::of(brand);
    let step = |&(token, model): &(&'static TokenInfo, Color)| {
        let share = if token.path.contains("gray") {
            (chroma / strongest).min(1.0) * 0.7
        } else {
            chroma / strongest
        };
        (
            token,
            Shades { lightness: 0.0, chroma: Shades::of(model).chroma * share, hue }
                .as_bright_as(model),
        )
    };
    let ramp: Ramp = built_in.iter().map(step).collect();

    let brightness = |color: Color| color.contrast_on(BLACK).ln();
    let distance = |index: &usize| (brightness(ramp[*index].1) - brightness(brand)).abs();
    let steps = || (0..ramp.len()).filter(|&index| ramp[index].0.path.contains("brand"));
    let is_between = |&index: &usize| {
        (brightness(ramp[index + 1].1) + 0.05..brightness(ramp[index - 1].1))
            .contains(&brightness(brand))
    };
    let main = steps().find(|&index| ramp[index].0.path.ends_with(".600")).filter(is_between);
    let nearest = steps().min_by(|one, other| distance(one).total_cmp(&distance(other)));
    let with_brand_at = |index: usize| {
        let mut ramp = ramp.clone();
        ramp[index].1 = brand;
        ramp
    };
    main.into_iter().chain(nearest).map(with_brand_at).find(passes).unwrap_or(ramp)
}

fn passes(ramp: &Ramp) -> bool {
    let define = |theme: Theme, (token, color): &(&TokenInfo, Color)| {
        theme.define(None, token.variable, &color.to_string())
    };
    ramp.iter()
        .try_fold(Theme::new(), define)
        .is_ok_and(|theme| theme.contrast_failures().is_empty())
}
