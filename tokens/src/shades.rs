//! Lighter and darker forms of a colour, for making themes. The token compiler shares it.

use color::{Oklch, OpaqueColor, Srgb};

use crate::{CATALOGUE, Color, Mode, TokenInfo};

/// Black.
pub const BLACK: Color = Color::hex(0);
/// White.
pub const WHITE: Color = Color::hex(0xffffff);

/// The colours of one hue and chroma in OKLCH, from black to white.
#[derive(Clone, Copy, Debug)]
pub struct Shades {
    /// From 0 to 1.
    pub lightness: f32,
    /// From 0 for grey to about 0.3.
    pub chroma: f32,
    /// In degrees.
    pub hue: f32,
}

impl Shades {
    /// Those of a colour, whose alpha is passed over.
    pub fn of(color: Color) -> Self {
        let [red, green, blue] = color.channels();
        let color = OpaqueColor::<Srgb>::from_rgb8(red, green, blue);
        let [lightness, chroma, hue] = color.convert::<Oklch>().components;
        Self { lightness, chroma, hue }
    }

    /// The shade of a lightness, with as much of the chroma as sRGB has there.
    pub fn at(self, lightness: f32) -> Color {
        let with = |chroma: f32| {
            let color = OpaqueColor::<Oklch>::new([lightness.clamp(0.0, 1.0), chroma, self.hue]);
            color.convert::<Srgb>().components
        };
        let fits = |chroma: f32| with(chroma).iter().all(|part| (-0.003..=1.003).contains(part));
        let chroma = if fits(self.chroma) { self.chroma } else { bisect(self.chroma, fits) };
        let [red, green, blue] = with(chroma).map(|channel| (channel * 255.0).round() as u8);
        Color::rgb(red, green, blue)
    }

    /// Contrast depends on luminance alone, so this shade passes wherever `model` does.
    fn as_bright_as(self, model: Color) -> Color {
        self.at(bisect(1.0, |lightness| brightness(self.at(lightness)) <= brightness(model)))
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

/// From 0 for black to about 3 for white. Equal steps of it are equal ratios of contrast.
pub fn brightness(color: Color) -> f64 {
    color.contrast_on(BLACK).ln()
}

/// The colour itself if it passes, and otherwise the nearest of its shades that does.
pub fn nearest(color: Color, passes: impl Fn(Color) -> bool) -> Option<Color> {
    let shades = Shades::of(color);
    let steps = (1..=500_u16).flat_map(|step| [-0.002, 0.002].map(|way| way * f32::from(step)));
    let others = steps.map(|step| shades.at(shades.lightness + step));
    [color].into_iter().chain(others).chain([BLACK, WHITE]).find(|&shade| passes(shade))
}

/// White if that can be read on a fill, else `dark` if that can, else black.
pub fn text_on(fill: Color, dark: Color) -> Color {
    [WHITE, dark].into_iter().find(|text| text.contrast_on(fill) >= 4.5).unwrap_or(BLACK)
}

/// A fill under the pointer, and pressed. It darkens where there is room, and its text stays legible.
pub fn states(fill: Color, text: Color) -> [Color; 2] {
    let shades = Shades::of(fill);
    let moved = |step: f32| [1.0, 2.0].map(|times| shades.at(shades.lightness + step * times));
    // Near black the eye needs larger steps, and a screen has few.
    let ways = match shades.lightness {
        ..0.15 => [0.27 - shades.lightness, 0.13],
        ..0.36 => [0.06, -0.05],
        _ => [-0.05, 0.05],
    };
    let all = ways.into_iter().chain([0.13, -0.025]).map(moved);
    let mut legible = all.filter(|pair| pair.iter().all(|&state| text.contrast_on(state) >= 4.5));
    legible.next().unwrap_or([fill; 2])
}

/// Each step of one of the built-in ramps, such as `color.gray.`, with its colour.
pub fn built_in(ramp: &str) -> impl Iterator<Item = (&'static TokenInfo, Color)> {
    let steps = CATALOGUE.iter().filter(move |token| token.path.starts_with(ramp));
    steps.filter_map(|token| Some((token, token.value(Mode::Light).parse().ok()?)))
}

/// A built-in ramp in the hue of `color`, with each step as bright as it was. A ramp of greys is
/// only tinted by it.
pub fn ramp(ramp: &str, color: Color) -> Vec<(&'static TokenInfo, Color)> {
    let is_grey = ramp == "color.gray.";
    let chromas = built_in(if is_grey { "color.brand." } else { ramp });
    let strongest = chromas.map(|(_, step)| Shades::of(step).chroma).fold(0.0, f32::max);
    let own = Shades::of(color);
    let share = own.chroma / strongest;
    let share = if is_grey { share.min(1.0) * 0.7 } else { share };
    let step = |(token, model): (&'static TokenInfo, Color)| {
        (token, Shades { chroma: Shades::of(model).chroma * share, ..own }.as_bright_as(model))
    };
    built_in(ramp).map(step).collect()
}
