//! A team's own tokens, which override nothing.

use bowyer_tokens::{Mode, token};

use super::*;

const TEAM: &str =
    "{ space: { 4: { $value: '4px' }, 8: { $value: '{space.4} * 2' }, 24: { $value: '24px' } },
    font: { body: { $type: 'typography', $value: { fontFamily: 'Lora', fontSize: '16px' } } } }";

fn mapped(mapping: &str) -> Compiler {
    compiler(&[mapping]).team_source("team.json", TEAM)
}

#[test]
fn only_what_is_in_use_is_written_and_nothing_is_overridden() {
    let compiler = mapped(
        "{ control: { radius: { $value: '{space.8}' } }, button: { gap: { $value: '{bw.space.4}' } } }",
    );
    let tokens = compiler.compile().unwrap();
    let (css, theme) = (tokens.to_css(), tokens.to_theme());
    assert_eq!(
        [token::CONTROL_RADIUS, token::BUTTON_GAP, token::SPACE_8]
            .map(|each| theme.resolve(each, Mode::Light)),
        ["8px", "1rem", "2rem"]
    );
    assert!(css.contains("--space-4: 4px") && !css.contains("--space-24"), "{css}");
    assert_eq!(tokens.warnings().len(), 0);
    assert!(compiler.all_sources(true).compile().unwrap().to_css().contains("--space-24: 24px"));
}

#[test]
fn the_json_output_keeps_the_teams_names_apart_from_ours() {
    let json =
        mapped("{ control: { radius: { $value: '{space.4}' } } }").compile().unwrap().to_json();
    let theme = compiler(&[&json]).strict(true).compile().unwrap().to_theme();
    assert_eq!(
        [token::CONTROL_RADIUS, token::SPACE_4].map(|each| theme.resolve(each, Mode::Light)),
        ["4px", "1rem"]
    );
}

#[test]
fn given_as_a_theme_the_same_file_says_what_it_overrides() {
    let scale = "{ space: { 4: { $value: '4px' }, 8: { $value: '8px' }, 24: { $value: '24px' } } }";
    assert_says(compile(&[scale]).warnings(), "overrides Bowyer's `space.4` and `space.8`");
    assert_refused(compiler(&[TEAM]), "--source");
    let theme =
        "{ a: { $value: '1px' }, b: { $value: '{a}' }, control: { radius: { $value: '{b}' } } }";
    assert_eq!(compile(&[theme]).warnings().len(), 0);
}

#[test]
fn a_number_that_cannot_be_px_or_ms_is_never_taken_as_one() {
    for tokens in [
        "font: { 'line-height': { md: { $value: 1.5 } } }",
        "font: { size: { md: { $value: 1 } } }",
        "space: { 4: { $value: 1 } }",
        "duration: { fast: { $value: 0.15 } }",
    ] {
        assert_refused(compiler(&[&format!("{{ {tokens} }}")]), "but the number looks like");
    }
    assert_eq!(
        by_mode(&compile(&["{ radius: { md: { $value: 1 } } }"]), "--bw-radius-md")[0],
        "1px"
    );
}

#[test]
fn a_broken_token_stops_only_what_needs_it() {
    let team = "{ good: { $value: '2px' }, bad: { $type: 'dimension', $value: 'red' }, lost: { $value: '{nowhere}' } }";
    let using = |name: &str| {
        compiler(&[&format!("{{ radius: {{ md: {{ $value: '{{{name}}}' }} }} }}")])
            .team_source("t", team)
    };
    assert_says(using("good").compile().unwrap().warnings(), "and 1 more cannot be read");
    assert_refused(using("bad"), "is not a dimension");
    assert_refused(using("lost"), "`nowhere`");
}

#[test]
fn a_folder_has_its_modes_and_variants_sorted_out() {
    let files = [
        ("t/brand-b/colors.json", "{ x: { $value: 7 } }"),
        ("t/colors.json", "{ x: { $value: 0 }, y: { $value: 0 } }"),
        ("t/dark/colors.json", "{ x: { $value: 1 } }"),
        ("t/package.json", "not even JSON"),
    ];
    let folder = Compiler::new().team_folder(files).all_sources(true);
    let tokens = folder.compile().unwrap();
    assert_eq!(by_mode(&tokens, "--x"), ["0", "1", "0", "1"]);
    assert_says(tokens.warnings(), "every token of `t/brand-b/colors.json`");
    assert_eq!(folder.exclude("brand-*").compile().unwrap().warnings().len(), 0);
}

#[test]
fn a_resolver_decides_what_its_folder_holds() {
    let files = [
        ("t/parts/a.json", "{ x: { $value: 0 } }"),
        ("t/parts/b.json", "{ x: { $value: 1 } }"),
        ("t/all.json", "{ resolutionOrder: [{ $ref: './parts/a.json' }] }"),
    ];
    let tokens = Compiler::new().team_folder(files).all_sources(true).compile().unwrap();
    assert_eq!(rule(&tokens.to_css(), ":root"), ["x: 0"]);
    assert_says(tokens.warnings(), "does not name `t/parts/b.json`");
}
