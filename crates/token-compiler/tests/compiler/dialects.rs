use bowyer_token_compiler::BareType;

use super::*;

#[test]
fn values_of_every_dialect() {
    for (token, css) in [
        ("{ value: '#F00' }", "#ff0000"),
        ("{ value: 'rebeccapurple', type: 'color' }", "#663399"),
        ("{ value: '.5em' }", "0.5em"),
        ("{ value: 'auto', type: 'dimension' }", "auto"),
        ("{ value: '{rem.value}' }", "var(--rem)"),
        ("{ value: '1px solid {red.value}' }", "1px solid var(--red)"),
        ("{ value: '#ff0000', alpha: 0.4 }", "#ff000066"),
        ("{ value: '{red}', alpha: 0.25 }", "rgb(from var(--red) r g b / 0.25)"),
        ("{ value: 'rgba({red}, 30%)', type: 'color' }", "rgb(from var(--red) r g b / 0.3)"),
        ("{ value: 'rgba(#00f, 0.3)', type: 'color' }", "rgb(0 0 255 / 0.3)"),
        ("{ value: 'Semi Bold', type: 'fontWeights' }", "600"),
        (
            "{ value: \"'Helvetica Neue', sans-serif\", type: 'fontFamilies' }",
            "\"Helvetica Neue\", sans-serif",
        ),
        ("{ value: '110%', type: 'lineHeights' }", "1.1"),
        ("{ value: '24', type: 'lineHeights' }", "24px"),
        ("{ value: '-5%', type: 'letterSpacing' }", "-0.05em"),
        ("{ value: '50%', type: 'opacity' }", "0.5"),
        (
            "{ value: { x: 1, y: '2', blur: 3, color: '{red}', type: 'innerShadow' }, type: 'boxShadow' }",
            "inset 1px 2px 3px 0px var(--red)",
        ),
        (
            "{ value: { fill: '{red}', borderRadius: 2 }, type: 'composition' }",
            "t-fill: var(--red); t-border-radius: 2px",
        ),
        (
            "{ value: { fontWeight: 'Bold Italic' }, type: 'typography' }",
            "t-font-style: italic; t-font-weight: 700",
        ),
        ("{ $value: 0.30000001192092896, $type: 'number' }", "0.3"),
        (
            "{ $value: 12, $type: 'number', $extensions: { 'com.figma.scopes': ['GAP', 'CORNER_RADIUS'] } }",
            "12px",
        ),
        (
            "{ $value: 40, $type: 'number', $extensions: { 'com.figma.scopes': ['OPACITY'] } }",
            "0.4",
        ),
        ("{ $value: 'Brand Sans', $type: 'string' }", "\"Brand Sans\""),
        ("{ $value: '2e3px', $type: 'dimension' }", "2000px"),
        ("{ $value: '2.5E-7', $type: 'number' }", "0.00000025"),
        ("{ $value: '2em', $type: 'dimension' }", "2em"),
        ("{ $value: 'fit-content(20rem)', $type: 'dimension' }", "fit-content(20rem)"),
        ("{ $value: 'CanvasText', $type: 'color' }", "CanvasText"),
        ("{ $value: { value: 3, unit: 'sp' }, $type: 'dimension' }", "3px"),
        ("{ $value: { value: 0, unit: '' }, $type: 'dimension' }", "0"),
        ("{ value: 'Ultra', type: 'fontWeights' }", "950"),
        ("{ value: 'Extra Condensed Light', type: 'fontWeights' }", "300"),
        ("{ value: '75 Bold', type: 'fontWeights' }", "700"),
        ("{ value: '6px / 3px', type: 'borderRadius' }", "6px / 3px"),
        ("{ value: '20% 80% / 50%', type: 'borderRadius' }", "20% 80% / 50%"),
        ("{ value: '2 / 4' }", "2 / 4"),
        ("{ value: 'Olive' }", "Olive"),
        ("{ value: '2024-01-02' }", "2024-01-02"),
        ("{ value: '007' }", "007"),
        (
            "{ value: '0 0 2px rgba({red}, 0.2)', type: 'boxShadow' }",
            "0 0 2px rgb(from var(--red) r g b / 0.2)",
        ),
        (
            "{ value: { color: '{red}', alpha: 0.1, y: 1 }, type: 'shadow' }",
            "0px 1px 0px 0px rgb(from var(--red) r g b / 0.1)",
        ),
    ] {
        assert_eq!(css_of(token), css, "{token}");
    }
}

#[test]
fn sums_are_worked_out_and_keep_their_variables() {
    for (sum, css) in [
        ("2 + 3 * 4", "14px"),
        ("-2^2 + (1 - 3) / 4", "-4.5px"),
        ("roundTo(16 * 1.25^3)", "31px"),
        ("roundTo(10 / 3, 2)", "3.33px"),
        ("calc({rem} * .25)", "calc(var(--rem) * 0.25)"),
        ("{px} * {n}", "calc(var(--px) * var(--n))"),
        ("{px} * {px}", "calc(var(--px) * 4)"),
        ("({px} + 2) * 3", "calc((var(--px) + 2px) * 3)"),
        ("{n}", "calc(var(--n) * 1px)"),
        ("{n}rem", "calc(var(--n) * 1rem)"),
        ("roundTo({px} * 1.3)", "round(var(--px) * 1.3, 1px)"),
        ("100% - 2rem", "calc(100% - 2rem)"),
        ("clamp(8, 2vw, {rem})", "clamp(8px, 2vw, var(--rem))"),
        ("2px * 3px", "6px"),
        ("trunc(-4.5) + 7 % 4", "-1px"),
        ("24 / 2", "12px"),
        ("{px} -2 0", "var(--px) -2px 0px"),
    ] {
        assert_eq!(css_of(&format!("{{ type: 'spacing', value: '{sum}' }}")), css, "{sum}");
    }
}

#[test]
fn studio_modifiers_change_the_colour() {
    let modified = |value: &str, modifier: &str| {
        css_of(&format!(
            "{{ value: '{value}', $extensions: {{ 'studio.tokens': {{ modify: {{ {modifier} }} }} }} }}"
        ))
    };
    assert_eq!(modified("#ff0000", "type: 'darken', value: '0.2', space: 'hsl'"), "#cc0000");
    assert_eq!(modified("#ff0000", "type: 'lighten', value: 0.2, space: 'srgb'"), "#ff3333");
    assert_eq!(
        modified("#ff0000", "type: 'mix', value: 0.2, space: 'srgb', color: '#0000ff'"),
        "#cc0033"
    );
    assert_eq!(modified("#ff0000", "type: 'alpha', value: 0.4"), "#ff000066");
    assert_eq!(
        modified("{red}", "type: 'darken', value: 0.2, space: 'hsl'"),
        "hsl(from var(--red) h s calc(l * 0.8 + 0))"
    );
}

#[test]
fn a_token_named_value_or_sharing_a_groups_name_is_not_lost() {
    assert_eq!(
        root(
            "{ field: { value: { value: '1px' }, label: { value: '2px', hover: { value: '3px' } } } }"
        ),
        ["field-value: 1px", "field-label: 2px", "field-label-hover: 3px"]
    );
    assert_eq!(
        rule(&compile(&["{ a: { $value: 1 } }", "{ a: { b: { $value: 2 } } }"]).to_css(), ":root"),
        ["a: 1", "a-b: 2"]
    );
}

#[test]
fn studio_sets_are_told_by_their_aliases_and_those_named_after_modes_are_alternatives() {
    let css = compile(&["{ core: { c: { ink: { value: '#000000' } } }, light: { fg: { value: '$c.ink' } }, dark: { fg: { value: '#ffffff' } },
        parts: { text: { value: '{fg}' } } }"])
    .to_css();
    assert_eq!(rule(&css, ":root"), ["c-ink: #000000", "fg: var(--c-ink)", "text: var(--fg)"]);
    assert_eq!(
        rule(&css, "[data-theme=\"dark\"], [data-bw-mode=\"dark\"]"),
        ["fg: #ffffff", "text: var(--fg)"]
    );
}

#[test]
fn studio_themes_choose_sets_in_one_file_or_in_a_folder() {
    let themes = "[{ name: 'Acme', group: 'brand', selectedTokenSets: { base: 'source', 'brands/a': 'enabled', 'brands/b': 'disabled' } },
        { name: 'Bolt', group: 'brand', selectedTokenSets: { base: 'source', 'brands/b': 'enabled' } }]";
    let [base, a, b] =
        ["{ x: { value: 0 }, y: { value: 5 } }", "{ x: { value: 1 } }", "{ x: { value: 2 } }"];
    let one_file = compile(&[&format!(
        "{{ 'brands/a': {a}, 'brands/b': {b}, base: {base}, $themes: {themes} }}"
    )])
    .to_css();
    assert_eq!(
        (rule(&one_file, ":root").len(), rule(&one_file, "[data-brand=\"Bolt\"]")),
        (2, vec!["x: 2".into()])
    );
    let folder = Compiler::new()
        .source("t/$themes.json", themes)
        .source("t/base.json", base)
        .source("t/brands/a.json", a)
        .source("t/brands/b.json", b);
    assert_eq!(folder.compile().unwrap().to_css(), one_file);
}

#[test]
fn figma_files_are_modes_if_they_define_the_same_tokens() {
    let file = |mode: &str, name: &str, value: u8| {
        format!(
            "{{ '{name}': {{ $type: 'number', $value: {value} }}, $extensions: {{ 'com.figma.modeName': '{mode}' }} }}"
        )
    };
    let css = compile(&[
        &file("Dark", "Line Weight", 2),
        &file("Baseline", "Size", 9),
        &file("Light", "Line Weight", 1),
    ])
    .to_css();
    assert_eq!(rule(&css, ":root"), ["line-weight: 1", "size: 9"]);
    assert_eq!(rule(&css, "[data-mode=\"Dark\"], [data-bw-mode=\"dark\"]"), ["line-weight: 2"]);
}

fn figma(mode: &str, tokens: &str) -> String {
    format!("{{ {tokens}, $extensions: {{ 'com.figma.modeName': '{mode}' }} }}")
}

#[test]
fn figma_aliases_cross_collections_and_strings_are_plain_text() {
    let brand = |mode, color| {
        figma(mode, &format!("Hue: {{ Main: {{ $type: 'color', $value: '{color}' }} }}"))
    };
    let uses = figma(
        "Mode 1",
        "Fill: { $type: 'color', $value: '#110000', $extensions: { 'com.figma.aliasData': { targetVariableName: 'Hue/Main' } } },
        Far: { $type: 'color', $value: '#220000', $extensions: { 'com.figma.aliasData': { targetVariableName: 'Library/Red' } } },
        Greeting: { $type: 'string', $value: 'Hello, {name}' }",
    );
    let css = compile(&[&brand("Ash", "#110000"), &uses, &brand("Yew", "#000011")]).to_css();
    assert_eq!(
        rule(&css, ":root")[1..],
        ["fill: var(--hue-main)", "far: #220000", "greeting: \"Hello, {name}\""]
    );
    assert_eq!(rule(&css, "[data-mode=\"Yew\"]"), ["hue-main: #000011", "fill: var(--hue-main)"]);
}

#[test]
fn figma_collections_that_share_a_name_or_two_are_not_modes_of_one() {
    let one = figma("Value", "a: { $value: 1 }, b: { $value: 1 }, shared: { $value: 1 }");
    let other = figma("Mode 1", "c: { $value: 2 }, d: { $value: 2 }, shared: { $value: 2 }");
    let tokens = compile(&[&one, &other]);
    assert_eq!(rule(&tokens.to_css(), ":root").len(), 5);
    assert_says(tokens.warnings(), "replaces `shared`");
}

#[test]
fn unscoped_figma_variables_get_a_notice_until_their_type_is_said() {
    let variable = |kind, value| {
        format!(
            "{{ $type: '{kind}', $value: {value}, $extensions: {{ 'com.figma.scopes': ['ALL_SCOPES'] }} }}"
        )
    };
    let file = figma(
        "Mode 1",
        &format!(
            "Pad: {{ S: {} }}, Heft: {}",
            variable("number", "6"),
            variable("string", "'Bold'")
        ),
    );
    assert_says(compile(&[&file]).notices(), "`Pad.S` and `Heft`");
    let typed =
        compiler(&[&file]).bare_type("Pad", BareType::Px).bare_type("Heft", BareType::Weight);
    let tokens = typed.compile().unwrap();
    assert_eq!(
        (rule(&tokens.to_css(), ":root"), tokens.notices().len()),
        (vec!["pad-s: 6px".into(), "heft: 700".into()], 0)
    );
    assert_refused(typed.bare_type("Gap", BareType::Px), "no group or token `Gap`");
}

#[test]
fn a_slant_behind_an_alias_reaches_the_typography() {
    let all = root(
        "{ w: { type: 'fontWeights', value: 'Bold Italic' }, t: { type: 'typography', value: { fontWeight: '{w}' } } }",
    );
    assert_eq!(all[1..], ["t-font-style: italic", "t-font-weight: var(--w)"]);
}

#[test]
fn studio_sets_are_groups_where_the_aliases_name_them() {
    let all = root(
        "{ core: { ink: { value: '#000' } }, text: { body: { value: '{core.ink}' } }, $metadata: { tokenSetOrder: ['core', 'text'] } }",
    );
    assert_eq!(all, ["core-ink: #000000", "text-body: var(--core-ink)"]);
}

#[test]
fn px_become_rem_everywhere_but_in_text() {
    let file = "{ a: { $value: '8px' }, b: { $value: '{a} + 4px' }, c: { $value: '0 -2px url(4px)' }, d: { type: 'text', value: 'at 8px' } }";
    let css = compiler(&[file]).px_to_rem(16.0).compile().unwrap().to_css();
    assert_eq!(
        rule(&css, ":root"),
        ["a: 0.5rem", "b: calc(var(--a) + 0.25rem)", "c: 0 -0.125rem url(4px)", "d: \"at 8px\""]
    );
}

#[test]
fn a_word_that_may_be_a_colour_survives_json() {
    let tokens = compile(&["{ face: { value: 'Tan' }, paper: { value: 'white' } }"]);
    assert_eq!(root(&tokens.to_json()), ["paper: #ffffff", "face: Tan"]);
}
