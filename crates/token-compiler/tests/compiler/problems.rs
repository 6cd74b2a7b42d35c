use bowyer_token_compiler::Severity;

use super::*;

#[test]
fn every_problem_is_reported_at_once_and_once_with_its_place() {
    let text = r##"{
  "ink": { "$value": "#000", "$deprecated": "Use soot." },
  "a": { "$value": "{inc}" },
  "follows": { "$value": "{a}" },
  "b": { "$value": "{c}" }, "c": { "$value": "{b}" },
  "é": { "$type": "dimension", "$value": "{ink}" },
  "Line Height": { "$value": 1 }, "lineHeight": { "$value": 2 },
  "color": { "text": { "mutted": { "$value": "#555" } } }
}"##;
    let found = problems(compiler(&[text]));
    let lines = found.iter().map(|problem| {
        let at = problem.location.as_ref().unwrap();
        format!(
            "{}:{} {} | {}",
            at.line,
            at.column,
            problem.message,
            problem.help.as_deref().unwrap_or_default()
        )
    });
    assert_eq!(
        Vec::from_iter(lines),
        [
            "3:20 `a` refers to `inc`, which is not defined | did you mean `ink`?",
            "5:20 these aliases form a cycle: b → c → b | ",
            "6:42 `é` has the wrong type: it needs dimension, but `ink` is color | ",
            "6:42 `é` uses `ink`, which is deprecated | Use soot.",
            "7:35 `Line Height` and `lineHeight` collide: both become `--line-height` in CSS, so `lineHeight` is `--line-height-2` | rename one of them",
            "8:24 `color.text.mutted` is not one of Bowyer's tokens, so it changes no component | did you mean `color.text.muted`?",
        ]
    );
    assert_eq!(found.count(Severity::Error), 3);
}

#[test]
fn a_wrong_value_is_refused_with_its_cause() {
    for (token, cause) in [
        ("{ $type: 'color', $value: '#12345' }", "is not a color"),
        (
            "{ $type: 'color', $value: { colorSpace: 'srgb', components: [255, 0, 0] } }",
            "out of range",
        ),
        (
            "{ $type: 'color', $value: { colorSpace: 'oklhc', components: [0, 0, 0] } }",
            "did you mean `oklch`?",
        ),
        ("{ $type: 'dimension', $value: 'red' }", "is not a dimension"),
        ("{ $type: 'dimension', $value: '12pxx' }", "is not a dimension"),
        ("{ $type: 'dimension', $value: '2s' }", "is not a dimension"),
        ("{ $type: 'dimension', $value: '1 / 0' }", "divides by zero"),
        ("{ $type: 'dimension', $value: '2px * 3rem' }", "multiplies two units"),
        ("{ $type: 'fontWeight', $value: 1200 }", "is not a fontWeight"),
        ("{ $type: 'cubicBezier', $value: [2, 0, 0, 1] }", "is not a cubicBezier"),
        ("{ $type: 'border', $value: { width: 1 } }", "with no `color`"),
        ("{ $value: '4px', alpha: 0.5 }", "changes only a color"),
        ("{ $value: null }", "has no value"),
        ("{ $value: { $ref: 'http://tokens.invalid/#/a' } }", "never uses the network"),
        ("{ $value: [{ $ref: '#/t/$value/0' }] }", "cycle"),
        ("{ $extends: '{t}' }", "cycle"),
        ("{ $value: 1 }, t: { $value: 2 }", "defined twice"),
    ] {
        assert_refused(compiler(&[&format!("{{ t: {token} }}")]), cause);
    }
}

#[test]
fn a_field_that_may_change_a_value_is_reported_if_it_is_not_applied() {
    for (token, cause) in [
        ("{ value: '#fff', printValue: '#000' }", "`printValue` is unknown"),
        (
            "{ $value: { colorSpace: 'srgb', components: [1, 0, 0], hex: '#0000ff' } }",
            "the `hex` of `t` is not applied",
        ),
        ("{ value: '#fff', modify: [{ type: 'darken', amount: 0.1 }] }", "`modify` is unknown"),
        ("{ type: 'shadow', value: { color: '#000', blurr: 2 } }", "did you mean `blur`?"),
        ("{ type: 'fontWeights', value: 'Bold Italic' }", "only the weight"),
        ("{ $type: 'number', tall: { $value: '2rem' } }", "read as a dimension"),
        ("{ $valeu: 1 }, u: { $value: 1 }", "did you mean `$value`?"),
    ] {
        let warnings = compile(&[&format!("{{ t: {token} }}")]).warnings().to_string();
        assert!(warnings.contains(cause), "{token}: {warnings}");
    }
}

#[test]
fn a_teams_own_steps_are_no_near_misses() {
    let own = "{ radius: { xs: { $value: '1px' } }, space: { 13: { $value: '1px' } }, color: { grey: { 100: { $value: '#eee' } }, x: { $value: '{color.grey.100}' } } }";
    assert_eq!(compile(&[own]).warnings().len(), 0);
}

#[test]
fn a_bad_token_fails_a_build_script() {
    let compiler = compiler(&["{ a: { $value: '{nowhere}' } }"]);
    let problems = bowyer_token_compiler::build::theme(&compiler, "theme.rs").unwrap_err();
    assert!(problems.to_string().contains("`nowhere`, which is not defined"), "{problems}");
}
