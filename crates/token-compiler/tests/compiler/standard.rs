use super::*;

const EVERY_TYPE: &str = r##"{
  "ink": { "$type": "color", "$value": { "colorSpace": "srgb", "components": [0, 0.2, 1], "alpha": 0.5, "hex": "#0033ff" } },
  "one": { "$type": "dimension", "$value": { "value": 1, "unit": "px" }, "$description": "A hairline" },
  "quick": { "$type": "duration", "$value": { "value": 0.2, "unit": "s" } },
  "ratio": { "$type": "number", "$value": 1.5 },
  "face": { "$type": "fontFamily", "$value": ["Source Serif 4", "serif"] },
  "heavy": { "$type": "fontWeight", "$value": "semi-bold" },
  "curve": { "$type": "cubicBezier", "$value": [0.2, -1, 0, 2] },
  "dots": { "$type": "strokeStyle", "$value": { "dashArray": ["{one}", { "value": 2, "unit": "rem" }], "lineCap": "round" } },
  "edge": { "$type": "border", "$value": { "color": "{ink}", "width": "{one}", "style": "dotted" } },
  "move": { "$type": "transition", "$value": { "duration": "{quick}", "delay": "{quick}", "timingFunction": "{curve}" } },
  "drop": { "$type": "shadow", "$value": { "color": "{ink}", "offsetX": "{one}", "offsetY": "{one}", "blur": "{one}", "spread": "{one}", "inset": true } },
  "drops": { "$type": "shadow", "$value": ["{drop}", "{drop}"] },
  "fade": { "$type": "gradient", "$value": [{ "color": "{ink}", "position": 0.25 }, { "color": "{ink}", "position": 7 }] },
  "body": { "$type": "typography", "$value": { "fontFamily": "{face}", "fontSize": "{one}", "fontWeight": 400, "letterSpacing": "{one}", "lineHeight": "{ratio}" } }
}"##;

#[test]
fn all_thirteen_types_become_css() {
    let css = compiler(&[EVERY_TYPE]).strict(true).compile().unwrap().to_css();
    let expected = [
        "ink: rgb(0 51 255 / 0.5)",
        "one: 1px",
        "quick: 0.2s",
        "ratio: 1.5",
        "face: \"Source Serif 4\", serif",
        "heavy: 600",
        "curve: cubic-bezier(0.2, -1, 0, 2)",
        "dots: dashed",
        "dots-dash-array: var(--one) 2rem",
        "dots-line-cap: round",
        "edge: var(--one) dotted var(--ink)",
        "move: var(--quick) var(--curve) var(--quick)",
        "drop: inset var(--one) var(--one) var(--one) var(--one) var(--ink)",
        "drops: var(--drop), var(--drop)",
        "fade: var(--ink) 25%, var(--ink) 100%",
        "body: 400 var(--one)/var(--ratio) var(--face)",
        "body-font-family: var(--face)",
        "body-font-size: var(--one)",
        "body-font-weight: 400",
        "body-letter-spacing: var(--one)",
        "body-line-height: var(--ratio)",
    ];
    assert_eq!(rule(&css, ":root"), expected);
}

#[test]
fn json_output_conforms_and_gives_the_same_css() {
    let tokens = compile(&[EVERY_TYPE]);
    assert!(tokens.nonstandard_tokens().is_empty() && tokens.to_json().contains("A hairline"));
    assert_eq!(
        compiler(&[&tokens.to_json()]).strict(true).compile().unwrap().to_css(),
        tokens.to_css()
    );
}

#[test]
fn what_the_standard_cannot_say_survives_json_output() {
    let tokens = compile(&[
        "{ a: { value: '87.5%', b: { value: '4px' } }, 'c.5': { value: '{a}' }, d: { type: 'text', value: 'x;y' } }",
    ]);
    assert_eq!(tokens.nonstandard_tokens(), ["a", "c.5", "d"]);
    let again = compiler(&[&tokens.to_json()]).strict(true).compile().unwrap().to_css();
    assert_eq!(rule(&again, ":root"), ["a-b: 4px", "a: 87.5%", "c-5: var(--a)", "d: \"x;y\""]);
}

#[test]
fn all_fourteen_colour_spaces_keep_their_components() {
    let color = |space: &str| {
        css_of(&format!(
            "{{ $type: 'color', $value: {{ colorSpace: '{space}', components: ['none', 0.5, 0.25], alpha: 0.5 }} }}"
        ))
    };
    for space in [
        "srgb",
        "srgb-linear",
        "display-p3",
        "a98-rgb",
        "prophoto-rgb",
        "rec2020",
        "xyz-d65",
        "xyz-d50",
    ] {
        assert_eq!(color(space), format!("color({space} none 0.5 0.25 / 0.5)"));
    }
    for (space, unit) in
        [("hsl", "%"), ("hwb", "%"), ("lab", ""), ("lch", ""), ("oklab", ""), ("oklch", "")]
    {
        assert_eq!(color(space), format!("{space}(none 0.5{unit} 0.25{unit} / 0.5)"));
    }
}

#[test]
fn a_type_comes_from_the_token_then_its_alias_then_the_nearest_group_in_any_file() {
    let first = "{ n: { $type: 'number', $value: 2 }, g: { $type: 'dimension', a: { $value: 1 }, b: { $value: '{n}' }, c: { $type: 'duration', $value: 3 } } }";
    let css = compile(&[first, "{ g: { h: { d: { $value: 4 } } } }"]).to_css();
    assert_eq!(
        rule(&css, ":root"),
        ["n: 2", "g-a: 1px", "g-b: var(--n)", "g-c: 3ms", "g-h-d: 4px"]
    );
}

#[test]
fn root_tokens_and_extended_groups() {
    let text = "{ big: { $extends: '{mid}', b: { $value: 9 } }, mid: { $ref: '#/base' },
        base: { $type: 'dimension', $root: { $value: 1 }, b: { $value: 2 } }, x: { $value: '{big.$root}' } }";
    let mut all = root(text);
    all.sort();
    assert_eq!(
        all,
        [
            "base-b: 2px",
            "base: 1px",
            "big-b: 9px",
            "big: 1px",
            "mid-b: 2px",
            "mid: 1px",
            "x: var(--big)"
        ]
    );
}

#[test]
fn pointers_stand_for_a_token_its_value_or_a_part() {
    let text = "{ 'a/b': { $type: 'color', $value: { colorSpace: 'hsl', components: [200, 50, 40] } }, same: { $value: '{a/b}' },
        token: { $ref: '#/a~1b' }, whole: { $value: { $ref: '#/a~1b/$value' } },
        part: { $type: 'color', $value: { colorSpace: 'hsl', components: [{ $ref: '#/same/$value/components/0' }, 10, 90] } } }";
    assert_eq!(
        root(text)[2..],
        ["token: var(--a-b)", "whole: var(--a-b)", "part: hsl(200 10% 90%)"]
    );
}

#[test]
fn strict_reading_refuses_each_leniency() {
    for (text, cause) in [
        (r#"{ "a": { "$type": "number", "$value": 1, } }"#, "not valid JSON"),
        (r#"{ "a": { "type": "number", "value": 1 } }"#, "the field `value`"),
        (r#"{ "a": { "$value": 1 } }"#, "no `$type`"),
        (r#"{ "a": { "$type": "spacing", "$value": 1 } }"#, "the type `spacing`"),
        (r##"{ "a": { "$type": "color", "$value": "#ffffff" } }"##, "writing a color"),
        (r#"{ "a.b": { "$type": "number", "$value": 1 } }"#, "the name `a.b`"),
    ] {
        assert!(compiler(&[text]).compile().is_ok(), "{text}");
        assert_refused(compiler(&[text]).strict(true), cause);
    }
}

#[test]
fn the_standards_own_rules_outweigh_a_dialects() {
    let tall = "{ s: { $type: 'dimension', $value: { value: 1, unit: 'rem' } }, t: { $type: 'typography', $value: { fontSize: '{s}', lineHeight: 6 } } }";
    assert_eq!(root(tall)[2], "t-line-height: 6");
    let comma =
        compiler(&[r#"{ "f": { "$type": "fontFamily", "$value": "Ash, Elm" } }"#]).strict(true);
    assert_eq!(rule(&comma.compile().unwrap().to_css(), ":root"), ["f: \"Ash, Elm\""]);
    let lone = r#"{ "version": "2025.10", "resolutionOrder": [{ "type": "modifier", "name": "m", "contexts": { "a": [] } }] }"#;
    assert_refused(compiler(&[lone]).strict(true), "only one context");
    let revived = compile(&[
        "{ old: { $deprecated: true, a: { $value: 1 } }, new: { $extends: '{old}', $deprecated: false } }",
    ]);
    assert_eq!(
        Vec::from_iter(revived.warnings().iter().map(|each| &*each.message)),
        ["`old.a` is deprecated"]
    );
}
