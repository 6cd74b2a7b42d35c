//! One odd token does not stop a build, and none goes without a message.

use super::*;

const ODD: &str = "{ ink: { $value: '#111' }, odd: { $type: 'dimension', $value: '3 parsecs' }, follows: { $value: '{odd}' } }";

#[test]
fn what_cannot_be_read_is_left_out_on_request_unless_a_component_needs_it() {
    let lenient = |files: &[&str]| compiler(files).leave_out_unreadable(true);
    let tokens = lenient(&[ODD]).compile().unwrap();
    assert_eq!(
        (rule(&tokens.to_css(), ":root"), tokens.warnings().len()),
        (vec!["ink: #111111".into()], 2)
    );
    assert_says(tokens.warnings(), "`follows` uses `odd`, which has no value; it is left out");
    assert_refused(compiler(&[ODD]), "is not a dimension");
    assert_refused(lenient(&[ODD, "{ radius: { md: { $value: '{follows}' } } }"]), "error: `odd`");
    assert_refused(
        lenient(&["{ odd: { $type: 'color', $value: 1 } }"]),
        "none of the tokens can be read",
    );
}

#[test]
fn twins_give_way_and_other_names_that_collide_are_told_apart() {
    let file = r#"{ "$type": "number", "myGap": { "$value": 1, "$deprecated": true }, "my-gap": { "$value": 2 },
        "aB": { "$value": 3 }, "a-b": { "$value": 3 }, "x y": { "$value": 4 }, "x-y": { "$value": 5 }, "z": { "$value": "{x-y}" } }"#;
    let tokens = compile(&[file]);
    assert_eq!(
        rule(&tokens.to_css(), ":root"),
        ["my-gap: 2", "a-b: 3", "x-y: 4", "x-y-2: 5", "z: var(--x-y-2)"]
    );
    assert_says(tokens.warnings(), "`x-y` is `--x-y-2`");
    assert_eq!(tokens.notices().len(), 2);
    assert_refused(compiler(&[file]).strict(true), "collide");
}

#[test]
fn a_twin_that_is_in_use_keeps_a_variable() {
    assert_eq!(
        root("{ 'a-b': { $value: '{aB}' }, aB: { $value: 1 } }"),
        ["a-b: var(--a-b-2)", "a-b-2: 1"]
    );
}
