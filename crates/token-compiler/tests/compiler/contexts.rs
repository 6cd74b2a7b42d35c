use super::*;

const RESOLVER: &str = "{ version: '2025.10',
    sets: { base: { sources: [{ $ref: 'base.json' }, { pad: { $value: '{unit} * 2' } }] } },
    modifiers: {
        density: { default: 'roomy', contexts: { tight: [{ unit: { $value: '2px' }, extra: { $value: 1 } }], roomy: [] } },
        brand: { contexts: { a: [], b: [{ $ref: 'more.json#/b' }] } } },
    resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/brand' }, { $ref: '#/modifiers/density' }] }";

fn resolver() -> Compiler {
    compiler(&[RESOLVER])
        .attachment("base.json", "{ unit: { $value: '4px' }, other: { $value: 0 } }")
        .attachment("more.json", "{ b: { unit: { $value: '5px' } } }")
}

#[test]
fn a_context_declares_what_it_changes_and_what_depends_on_that() {
    let css = resolver().compile().unwrap().to_css();
    assert_eq!(rule(&css, ":root"), ["unit: 4px", "other: 0", "pad: calc(var(--unit) * 2)"]);
    assert_eq!(
        rule(&css, "\n[data-density=\"tight\"]"),
        ["unit: 2px", "pad: calc(var(--unit) * 2)", "extra: 1"]
    );
    assert_eq!(
        rule(&css, "[data-density=\"roomy\"]"),
        ["unit: 4px", "pad: calc(var(--unit) * 2)", "extra: initial"]
    );
}

#[test]
fn two_contexts_get_a_rule_together_only_where_the_cascade_would_be_wrong() {
    assert!(!resolver().compile().unwrap().to_css().contains("]["));
    let crossed =
        "{ resolutionOrder: [{ name: 'p', contexts: { off: [], on: [{ x: { $value: 1 } }] } },
        { name: 'q', contexts: { off: [{ x: { $value: 0 } }], on: [] } }] }";
    assert_eq!(rule(&compile(&[crossed]).to_css(), "[data-p=\"on\"][data-q=\"on\"]"), ["x: 1"]);
}

#[test]
fn chosen_contexts_leave_one_rule() {
    let css =
        resolver().context("density", "roomy").context("brand", "b").compile().unwrap().to_css();
    assert_eq!(css, ":root {\n  --unit: 5px;\n  --other: 0;\n  --pad: calc(var(--unit) * 2);\n}\n");
    assert_refused(resolver().context("density", "tigt"), "did you mean `tight`?");
}

#[test]
fn json_output_with_contexts_is_a_conforming_resolver() {
    let json = resolver().compile().unwrap().to_json();
    let chosen =
        compiler(&[&json]).strict(true).context("brand+density", "b+roomy").compile().unwrap();
    assert_eq!(rule(&chosen.to_css(), ":root"), ["other: 0", "unit: 5px", "pad: 10px"]);
}

#[test]
fn a_broken_resolver_says_why() {
    for (order, cause) in [
        ("{ $ref: 'https://tokens.invalid/a.json' }", "never uses the network"),
        ("{ $ref: '//tokens.invalid/a.json' }", "never uses the network"),
        ("{ $ref: 'gone.json' }", "cannot read gone.json"),
        ("{ $ref: '#/sets/gone' }", "points at nothing"),
        ("{ $ref: '#/sets/loop' }", "circle"),
        ("{ name: 'm', default: 'drak', contexts: { dark: [] } }", "did you mean `dark`?"),
        ("{ name: 'm', contexts: {} }", "has no contexts"),
    ] {
        let sets = "{ loop: { sources: [{ $ref: '#/sets/loop' }, { $ref: '#/sets/loop' }] } }";
        assert_refused(
            compiler(&[&format!("{{ sets: {sets}, resolutionOrder: [{order}] }}")]),
            cause,
        );
    }
}
