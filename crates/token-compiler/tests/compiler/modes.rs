//! Which contexts, files and values become which mode.

use bowyer_tokens::Mode;

use super::*;

fn contexts(names: &[&str]) -> String {
    let context =
        |(index, name): (usize, &&str)| format!("'{name}': [{{ x: {{ $value: {index} }} }}]");
    let all = Vec::from_iter(names.iter().enumerate().map(context)).join(",");
    format!("{{ resolutionOrder: [{{ name: 'theme', contexts: {{ {all} }} }}] }}")
}

#[test]
fn each_mode_takes_its_context_or_the_nearest() {
    for (names, chosen) in [
        (&["darkHC", "dark", "light-high-contrast", "light"][..], ["3", "1", "2", "0"]),
        (&["day", "night"], ["0", "1", "0", "1"]),
        (&["dark-dimmed", "light", "dark"], ["1", "2", "1", "2"]),
        (&["oak light", "elm light", "elm dark", "oak dark"], ["0", "3", "0", "3"]),
    ] {
        assert_eq!(by_mode(&compile(&[&contexts(names)]), "--x"), chosen, "{names:?}");
    }
}

#[test]
fn the_choice_is_told_and_can_be_said() {
    let file = contexts(&["paper", "midnight", "dark-dimmed"]);
    assert_says(compile(&[&file]).notices(), "light is `paper`; dark is `dark-dimmed`");
    let said = compiler(&[&file]).mode(Mode::Dark, "Midnight").compile().unwrap();
    assert_says(said.notices(), "dark is `midnight`; only an attribute chooses `dark-dimmed`");
    assert_eq!(by_mode(&said, "--x"), ["0", "1", "0", "1"]);
    assert!(said.to_css().contains("[data-theme=\"dark-dimmed\"]"));
    assert_refused(compiler(&[&file]).mode(Mode::Dark, "dusk"), "no context `dusk`");
}

#[test]
fn files_named_after_modes_are_modes_in_any_order() {
    let [light, dark] = [
        ("a/light.json", "{ x: { $value: 0 }, y: { $value: 5 } }"),
        ("a/dark.json", "{ x: { $value: 1 } }"),
    ];
    for files in [[light, dark], [dark, light]] {
        let tokens = named(&files).compile().unwrap();
        assert_eq!(
            [by_mode(&tokens, "--x"), by_mode(&tokens, "--y")],
            [["0", "1", "0", "1"], ["5"; 4]]
        );
    }
    let hues = named(&[
        ("light-blue.json", "{ a: { $value: 0 } }"),
        ("dark-blue.json", "{ b: { $value: 1 } }"),
    ]);
    assert_eq!(rule(&hues.compile().unwrap().to_css(), ":root"), ["a: 0", "b: 1"]);
}

#[test]
fn a_file_that_replaces_another_whole_is_told_unless_it_is_said_to_be_a_mode() {
    let files =
        named(&[("sun.json", "{ x: { $value: 0 } }"), ("moon.json", "{ x: { $value: 1 } }")]);
    assert_says(
        files.compile().unwrap().warnings(),
        "`moon.json` replaces every token of `sun.json`",
    );
    let tokens = files.mode(Mode::Dark, "moon").compile().unwrap();
    assert_eq!(
        (by_mode(&tokens, "--x"), tokens.warnings().len()),
        (vec!["0".into(), "1".into(), "0".into(), "1".into()], 0)
    );
}

#[test]
fn values_inside_a_token_are_contexts() {
    for token in [
        "{ $value: 0, $extensions: { mode: { dark: 1 } } }",
        "{ value: 0, darkValue: 1 }",
        "{ $value: { default: 0, dark: 1 } }",
        "{ sets: { light: { value: 0 }, dark: { value: 1 } } }",
    ] {
        let tokens = compile(&[&format!("{{ x: {token} }}")]);
        assert_eq!(by_mode(&tokens, "--x"), ["0", "1", "0", "1"], "{token}");
        assert_eq!(by_mode(&compile(&[&tokens.to_json()]), "--x"), ["0", "1", "0", "1"], "{token}");
    }
}

#[test]
fn a_vendors_overrides_are_applied_only_in_a_teams_sources() {
    let file = "{ x: { $value: 0, $extensions: { 'com.acme.overrides': { dark: 1 } } } }";
    let given = compile(&[file]);
    assert_says(given.notices(), "`com.acme.overrides` are not applied");
    let team = Compiler::new().team_source("a", file).all_sources(true).compile().unwrap();
    assert_eq!([by_mode(&given, "--x"), by_mode(&team, "--x")], [["0"; 4], ["0", "1", "0", "1"]]);
}

#[test]
fn studio_themes_with_no_group_sort_themselves() {
    let theme =
        |name: &str| format!("{{ name: '{name}', selectedTokenSets: {{ {name}: 'enabled' }} }}");
    let themes = ["Sizes", "Phone", "Web", "Light", "Dark"].map(theme).join(",");
    let tokens = compile(&[&format!(
        "{{ Sizes: {{ gap: {{ value: 4 }} }}, Phone: {{ type: {{ value: 1 }} }}, Web: {{ type: {{ value: 2 }} }},
            Light: {{ x: {{ value: 0 }} }}, Dark: {{ x: {{ value: 1 }} }}, $themes: [{themes}] }}"
    )]);
    assert_eq!(rule(&tokens.to_css(), ":root"), ["gap: 4", "x: 0", "type: 2"]);
    assert_eq!(rule(&tokens.to_css(), "[data-theme-2=\"Phone\"]"), ["type: 1"]);
    assert_eq!(by_mode(&tokens, "--x"), ["0", "1", "0", "1"]);
}

#[test]
fn studio_groups_stay_independent_though_both_are_light_and_dark() {
    let theme = |(group, name, set)| {
        format!("{{ group: '{group}', name: '{name}', selectedTokenSets: {{ {set}: 'enabled' }} }}")
    };
    let themes = [
        ("page", "Light", "a"),
        ("page", "Dark", "b"),
        ("bar", "Light", "c"),
        ("bar", "Dark", "d"),
    ]
    .map(theme)
    .join(",");
    let tokens = compile(&[&format!(
        "{{ a: {{ x: {{ value: 0 }} }}, b: {{ x: {{ value: 1 }} }}, c: {{ y: {{ value: 0 }} }}, d: {{ y: {{ value: 1 }} }}, $themes: [{themes}] }}"
    )]);
    assert_eq!(
        (by_mode(&tokens, "--y"), rule(&tokens.to_css(), "[data-bar=\"Dark\"]")),
        (vec!["0".into(); 4], vec!["y: 1".into()])
    );
}
