//! Token files as themes for Bowyer.

use std::path::Path;

use bowyer_token_compiler::brand_theme;
use bowyer_tokens::{CATALOGUE, Color, Mode, Theme, token};

use super::*;

fn ours(path: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tokens").join(path)
}

#[test]
fn the_constants_are_what_the_built_in_files_compile_to() {
    let compiler = Compiler::new()
        .file(ours("dtcg/bowyer.resolver.json"))
        .standalone(true)
        .strict(true)
        .prefix("bw");
    assert!(
        compiler.compile().unwrap().to_catalogue()
            == std::fs::read_to_string(ours("src/generated.rs")).unwrap(),
        "run `./make tokens`"
    );
}

#[test]
fn the_sample_themes_pass_every_check_and_change_shape_type_and_colour() {
    for name in ["material-like", "bootstrap-like", "bulma-like"] {
        let tokens =
            Compiler::new().file(ours(&format!("themes/{name}.resolver.json"))).compile().unwrap();
        let (theme, plain) = (tokens.to_theme(), Theme::new());
        assert_eq!((tokens.warnings().len(), theme.contrast_failures()), (0, vec![]), "{name}");
        let traits = |theme: &Theme| {
            let light = Mode::Light;
            [
                theme.resolve(token::BUTTON_RADIUS, light),
                theme.resolve(token::TABS_INDICATOR_THICKNESS, light),
                theme.resolve(token::FONT_BODY, light),
                theme.resolve(token::COLOR_BORDER_FOCUS, Mode::Dark),
            ]
            .map(String::from)
        };
        assert!(
            traits(&theme).iter().zip(traits(&plain)).all(|(theirs, ours)| *theirs != ours),
            "{name}"
        );
    }
}

#[test]
fn a_mapping_gives_bare_numbers_and_strings_the_type_of_what_they_override() {
    let figma = "{ Corner: { $type: 'number', $value: 10 }, Weight: { $type: 'string', $value: 'Bold' }, Face: { $type: 'string', $value: 'Lora' } }";
    let mapping = "{ control: { radius: { $value: '{Corner}' } }, button: { 'font-weight': { $value: '{Weight}' }, gap: { $value: '{space.3}' } },
        font: { body: { $value: '{Face}' } }, duration: { fast: { $type: 'number', $value: 90 } }, space: { 2: { $value: '0.5em' } } }";
    let tokens = compile(&[figma, mapping]);
    assert!(tokens.to_css().contains("--bw-control-radius: calc(var(--corner) * 1px);"));
    let rust = tokens.to_rust();
    for call in [
        ".set(token::CONTROL_RADIUS, Dimension::Px(10.0))",
        ".set(token::BUTTON_FONT_WEIGHT, FontWeight(700))",
        ".set(token::BUTTON_GAP, token::SPACE_3)",
        ".set(token::FONT_BODY, FontFamily::new([\"Lora\"]))",
        ".set(token::DURATION_FAST, Duration::Ms(90))",
        "(None, \"--bw-space-2\", \"0.5em\")",
    ] {
        assert!(rust.contains(call), "{call} is not in {rust}");
    }
    assert_refused(
        compiler(&["{ control: { radius: { $value: '#fff' } } }"]),
        "is not a dimension",
    );
    assert_refused(
        compiler(&["{ control: { radius: { $value: 'round' } } }"]),
        "is not a dimension",
    );
}

#[test]
fn an_override_in_one_mode_leaves_bowyers_own_in_the_others() {
    let text = "{ resolutionOrder: [{ name: 'theme', contexts: { day: [{ color: { text: { accent: { $value: '#004400' } } } }], night: [] } }] }";
    let theme = compile(&[text]).to_theme();
    assert_eq!(theme.resolve(token::COLOR_TEXT_ACCENT, Mode::Light), "#004400");
    assert_eq!(
        theme.resolve(token::COLOR_TEXT_ACCENT, Mode::Dark),
        Theme::new().resolve(token::COLOR_TEXT_ACCENT, Mode::Dark)
    );
}

#[test]
fn standalone_a_name_of_ours_is_the_teams_own() {
    let css = compiler(&["{ control: { radius: { $value: '#f00' } } }"])
        .standalone(true)
        .compile()
        .unwrap()
        .to_css();
    assert_eq!(rule(&css, ":root"), ["control-radius: #ff0000"]);
}

#[test]
fn low_contrast_is_reported_with_its_ratio_and_a_colour_that_then_passes() {
    let file = |color: &str| format!("{{ color: {{ red: {{ 700: {{ $value: '{color}' }} }} }} }}");
    let found = problems(compiler(&[&file("#ff6060")]));
    let on_page = found
        .iter()
        .find(|problem| {
            problem.message.starts_with("`color.text.danger` on `color.background.page`")
        })
        .unwrap();
    assert!(
        on_page.message.ends_with("2.96:1 in light mode, and WCAG AA needs 4.5:1"),
        "{on_page}"
    );
    let nearest: Color =
        on_page.help.as_ref().unwrap().rsplit(' ').next().unwrap().parse().unwrap();
    assert!((4.5..4.6).contains(&nearest.contrast_on(Color::hex(0xffffff))), "{nearest}");
}

#[test]
fn a_theme_from_any_brand_colour_meets_wcag_aa() {
    let mut random = fastrand::Rng::with_seed(4);
    let corners = (0..8)
        .map(|bits: u32| (bits & 1) * 0xff + (bits >> 1 & 1) * 0xff00 + (bits >> 2) * 0xff0000);
    for brand in corners
        .chain([0x777777])
        .chain(std::iter::repeat_with(|| random.u32(..1 << 24)).take(30))
        .map(Color::hex)
    {
        let tokens = compiler(&[&brand_theme(&brand.to_string()).unwrap()])
            .strict(true)
            .compile()
            .unwrap_or_else(|problems| panic!("{brand}: {problems}"));
        let (theme, in_rust) = (tokens.to_theme(), Theme::from_brand(brand));
        assert_eq!(theme.contrast_failures(), [], "{brand}");
        for (token, &mode) in
            CATALOGUE.iter().flat_map(|each| Mode::ALL.iter().map(move |mode| (each, mode)))
        {
            let [own, other] =
                [&theme, &in_rust].map(|theme| theme.resolve_variable(token.variable, mode));
            assert_eq!(own, other, "{} of {brand} in {mode}", token.path);
        }
    }
}
