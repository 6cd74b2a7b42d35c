//! Proposed mappings.

use bowyer_token_compiler::{Basis, Mapping};
use bowyer_tokens::token::*;
use bowyer_tokens::{Color, Mode, Theme};

use super::*;

/// A file from `name=value` pairs.
fn file(pairs: &str) -> String {
    let mut tree = serde_json::json!({});
    for (path, value) in pairs.split(';').filter_map(|pair| pair.trim().split_once('=')) {
        path.split('.').fold(&mut tree, |group, name| &mut group[name])["$value"] = value.into();
    }
    tree.to_string()
}

/// The mapping, and the theme that it builds with every check on.
#[track_caller]
fn map(files: &[(&str, &str)]) -> (Mapping, Theme) {
    let sources =
        Compiler::new().team_folder(files.iter().map(|(name, pairs)| (*name, file(pairs))));
    let mapping = Mapping::propose(&sources, None).unwrap();
    let built = sources.source("mapping.json", mapping.to_json()).compile();
    (mapping, built.unwrap_or_else(|problems| panic!("{files:?}: {problems}")).to_theme())
}

fn entry<'a>(mapping: &'a Mapping, path: &str, mode: Option<Mode>) -> (&'a str, &'a Basis) {
    let found = mapping
        .entries()
        .iter()
        .find(|entry| entry.token.path == path && entry.mode == mode)
        .unwrap();
    (&found.value, &found.basis)
}

#[test]
fn each_way_of_naming_is_understood_in_both_modes() {
    for [page, text, fill, hover] in [
        [
            "color.background.default",
            "color.text.default",
            "color.primary.default",
            "color.primary.default-hover",
        ],
        [
            "bgColor.base",
            "fgColor.base",
            "button.primary.bgColor.rest",
            "button.primary.bgColor.hover",
        ],
        [
            "md.sys.color.surface",
            "md.sys.color.on-surface",
            "md.sys.color.primary",
            "md.sys.color.primary-hover",
        ],
        ["Surface.Canvas", "Content.Primary", "Action.Primary", "Action.Primary Hovered"],
    ] {
        let light = format!("{page}=#fffdf8; {text}=#201a10; {fill}=#b3400a; {hover}=#8f3308");
        let dark = format!("{page}=#15110b; {text}=#f5efe6; {fill}=#ff9a62; {hover}=#ffb68c");
        let (mapping, theme) = map(&[("light.json", &light), ("dark.json", &dark)]);
        let tokens = [
            COLOR_BACKGROUND_PAGE,
            COLOR_TEXT_DEFAULT,
            COLOR_ACTION_PRIMARY_BACKGROUND,
            COLOR_ACTION_PRIMARY_HOVER,
        ];
        let values = |mode| tokens.map(|token| theme.resolve(token, mode));
        assert_eq!(values(Mode::Light), ["#fffdf8", "#201a10", "#b3400a", "#8f3308"], "{page}");
        assert_eq!(
            [Mode::Dark, Mode::DarkHighContrast].map(values),
            [["#15110b", "#f5efe6", "#ff9a62", "#ffb68c"]; 2],
            "{page}"
        );
        assert_eq!(
            entry(&mapping, "color.text.default", Some(Mode::Dark)),
            (&*format!("{{{text}}}"), &Basis::Named)
        );
    }
}

#[test]
fn modes_inside_names_and_a_system_that_is_only_dark_are_noticed() {
    let (_, theme) = map(&[(
        "a.json",
        "light.background=#fafafa; light.primary=#0055cc; dark.background=#101418; dark.primary=#88bbff",
    )]);
    assert_eq!(
        [Mode::Light, Mode::Dark].map(|mode| theme.resolve(COLOR_BACKGROUND_PAGE, mode)),
        ["#fafafa", "#101418"]
    );
    let (_, theme) = map(&[("a.json", "background=#101418; text=#eeeeee; primary=#88bbff")]);
    assert_eq!(
        [Mode::Light, Mode::Dark].map(|mode| theme.resolve(COLOR_BACKGROUND_PAGE, mode)),
        ["#ffffff", "#101418"]
    );
}

#[test]
fn a_dark_context_is_told_by_its_page_and_the_mapping_remembers_it() {
    let resolver = "{ resolutionOrder: [{ name: 'skin', contexts: { chalk: [{ page: { $value: '#fff' } }], slate: [{ page: { $value: '#111' } }] } }] }";
    let sources = Compiler::new().team_source("a.json", resolver);
    let mapping = Mapping::propose(&sources, None).unwrap().to_json();
    let theme = sources.source("mapping.json", mapping).compile().unwrap().to_theme();
    assert_eq!(theme.resolve(COLOR_BACKGROUND_PAGE, Mode::Dark), "#111111");
}

#[test]
fn guesses_and_moved_colours_are_said() {
    let (mapping, theme) = map(&[("a.json", "brand=#ffd400; red.500=#ef4444; red.700=#b91c1c")]);
    assert_eq!(theme.resolve(COLOR_ACTION_PRIMARY_BACKGROUND, Mode::Light), "#ffd400");
    assert_eq!(
        entry(&mapping, "color.text.accent", Some(Mode::Light)).1,
        &Basis::Moved { from: "{brand}".into() }
    );
    assert_eq!(
        entry(&mapping, "color.text.danger", Some(Mode::Light)),
        ("{red.700}", &Basis::Guessed)
    );
    assert!(
        mapping.to_string().contains("Unsure") && mapping.to_string().contains("from {brand} to #")
    );
}

#[test]
fn radii_fonts_and_shadows_are_found() {
    let (_, theme) = map(&[(
        "a.json",
        "radius.s=2px; radius.m=4px; radius.l=10px; radius.pill=999px; font.family.heading=Lora; font.family.body=Karla;
        shadow.md=0 4px 12px #0003; shadow.focus=0 0 0 8px #00f",
    )]);
    assert_eq!(
        [RADIUS_SM, BUTTON_RADIUS, CARD_RADIUS].map(|token| theme.resolve(token, Mode::Light)),
        ["2px", "4px", "10px"]
    );
    assert_eq!(theme.resolve(FONT_BODY, Mode::Light), "\"Karla\", system-ui, sans-serif");
    assert_eq!(theme.resolve(POPUP_SHADOW, Mode::Light), "0 4px 12px #0003");
}

#[test]
fn a_set_with_nothing_of_use_is_refused_and_an_edit_is_noticed() {
    let problems =
        Mapping::propose(&Compiler::new().team_source("a", "{ z: { $value: 1 } }"), None)
            .unwrap_err();
    assert_says(&problems, "no colour, radius, font or shadow");
    let json = map(&[("a.json", "brand=#0055cc")]).0.to_json();
    assert!(
        Mapping::is_unedited(&json)
            && !Mapping::is_unedited(&json.replacen("{brand}", "{other}", 1))
    );
}

#[test]
fn whatever_colours_a_team_has_the_mapping_passes_every_check() {
    const NAMES: &str = "bg.default bg.muted bg.hover bg.pressed bg.overlay bg.danger.subtle bg.brand.subtle text.default text.muted \
        text.link text.danger text.success text.warning text.placeholder text.on-primary border.default border.strong focus \
        primary.default primary.hover bg.danger.strong gray.100 gray.500 gray.900";
    for seed in 0..std::env::var("BOWYER_FUZZ").map_or(40, |rounds| rounds.parse().unwrap()) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut mode = |is_dark: bool| {
            let pair = |name: &str| {
                let near =
                    |random: &mut fastrand::Rng, level: u8| level.saturating_add(random.u8(..12));
                let level = match (name.starts_with("bg") == is_dark, random.u8(..4)) {
                    (_, 0) => random.u8(..),
                    (true, _) => random.u8(..70),
                    (false, _) => random.u8(205..),
                };
                let gray = Color::rgb(
                    near(&mut random, level),
                    near(&mut random, level),
                    near(&mut random, level),
                );
                let is_vivid = name.starts_with("primary") || random.u8(..4) == 0;
                let color = if is_vivid { Color::hex(random.u32(..)) } else { gray };
                format!(
                    "{name}={};",
                    color.with_alpha(if random.u8(..10) == 0 { random.u8(..) } else { 255 })
                )
            };
            String::from_iter(NAMES.split_ascii_whitespace().map(pair))
        };
        let (light, dark) = (mode(false), mode(true));
        let files = [("light.json", &*light), ("dark.json", &*dark)];
        assert_eq!(map(&files[..1 + seed as usize % 2]).1.contrast_failures(), [], "seed {seed}");
    }
}

#[test]
fn a_foreground_beside_its_fill_is_the_text_on_that() {
    let (mapping, _) = map(&[(
        "a.json",
        "background=#fff; foreground=#111; primary=#123; primary-foreground=#fafafa; secondary=#eee; secondary-foreground=#222;
        muted=#f4f4f4; muted-foreground=#666; error=#c01020; error-content=#fff0f0",
    )]);
    let paths = [
        "color.text.muted",
        "color.action.primary.text",
        "color.action.danger.background",
        "color.action.danger.text",
    ];
    let found = paths.map(|path| entry(&mapping, path, Some(Mode::Light)).0);
    assert_eq!(found, ["{muted-foreground}", "{primary-foreground}", "{error}", "{error-content}"]);
}

#[test]
fn bare_scales_give_a_page_a_text_and_the_usual_step() {
    let scales = |page, text| {
        format!(
            "{{ gray: {{ 1: '{page}', 12: '{text}' }}, accent: {{ 9: '#f76b15', 11: '#cc4e00' }} }}"
        )
    };
    let files =
        [("light.json", scales("#fcfcfc", "#202020")), ("dark.json", scales("#111111", "#eeeeee"))];
    let mapping = Mapping::propose(&Compiler::new().team_folder(files), None).unwrap();
    let paths = ["color.background.page", "color.text.default", "color.action.primary.background"];
    assert_eq!(
        paths.map(|path| entry(&mapping, path, Some(Mode::Dark)).0),
        ["{gray.1}", "{gray.12}", "{accent.9}"]
    );
}
