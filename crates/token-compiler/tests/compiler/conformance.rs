//! The standard's corners: what must be read as it says, and what `--strict` must refuse.

use crate::*;

/// JSON from a shorthand, where `'` is a quote and `N(1)` a number token.
fn json(short: &str) -> String {
    let with_tokens = (0..10).fold(short.to_owned(), |text, n| {
        text.replace(&format!("N({n})"), &format!("{{'$type':'number','$value':{n}}}"))
    });
    with_tokens.replace('\'', "\"")
}

fn strict(short: &str) -> Compiler {
    compiler(&[&json(short)]).standalone(true).strict(true)
}

#[track_caller]
fn declared(short: &str) -> String {
    let tokens = strict(short).compile().unwrap();
    let again = compiler(&[&tokens.to_json()]).standalone(true).strict(true).compile().unwrap();
    let [mut first, mut second] = [tokens, again].map(|tokens| rule(&tokens.to_css(), ":root"));
    first.sort();
    second.sort();
    assert_eq!(first, second);
    first.join("; ")
}

#[test]
fn two_modifiers_of_one_resolver_stay_apart_though_both_look_like_modes() {
    let resolver = "{'version':'2025.10','resolutionOrder':[
        {'type':'modifier','name':'contrast','contexts':{'normal':[{'b':N(1)}],'high-contrast':[{'b':N(2)}]}},
        {'type':'modifier','name':'theme','contexts':{'light':[{'a':N(3)}],'dark':[{'a':N(4)}]}}]}";
    let both = strict(resolver)
        .context("contrast", "high-contrast")
        .context("theme", "dark")
        .compile()
        .unwrap()
        .to_css();
    assert!(both.contains("--a: 4;") && both.contains("--b: 2;"), "{both}");
    assert!(!strict(resolver).compile().unwrap().to_css().contains("initial"));
}

#[test]
fn names_that_other_dialects_reserve_are_ordinary() {
    assert_eq!(
        declared("{'chart':{'value':{'up':{'line':N(1)}}},'resolutionOrder':{'a':N(2)}}"),
        "chart-value-up-line: 1; resolution-order-a: 2"
    );
    assert_eq!(
        declared("{'g':{'a':N(1),'value':{'$ref':'#/g/a'}}}"),
        "g-a: 1; g-value: var(--g-a)"
    );
}

#[test]
fn a_group_inherits_nested_types_and_can_be_extended_by_a_chain_of_pointers() {
    let typed = "{'$type':'number','base':{'s':{'$type':'fontWeight','a':{'$value':'light'}}},'ext':{'$extends':'{base}','s':{'a':{'$value':'bold'}}}}";
    assert_eq!(declared(typed), "base-s-a: 300; ext-s-a: 700");
    assert_eq!(
        declared(
            "{'a':{'x':N(1)},'b':{'$ref':'#/a'},'c':{'$ref':'#/b'},'d':{'$ref':'#/c','y':N(2)}}"
        ),
        "a-x: 1; b-x: 1; c-x: 1; d-x: 1; d-y: 2"
    );
    assert_eq!(
        declared("{'base':{'a':{'x':N(1)}},'e':{'$extends':'{base}','a':N(2)}}"),
        "base-a-x: 1; e-a-x: 1; e-a: 2"
    );
}

#[test]
fn a_line_height_is_a_multiple_and_a_gradients_position_is_clamped() {
    let px = "{'value':16,'unit':'px'}";
    let text = format!(
        "{{'t':{{'$type':'typography','$value':{{'fontFamily':'a','fontSize':{px},'fontWeight':400,'letterSpacing':{px},'lineHeight':5}}}}}}"
    );
    assert!(declared(&text).contains("t-line-height: 5;"));
    let gradient = "{'p':N(9),'g':{'$type':'gradient','$value':[{'color':{'colorSpace':'srgb','components':[0,0,0]},'position':'{p}'}]}}";
    assert!(declared(gradient).contains("calc(clamp(0, var(--p), 1) * 100%)"));
}

#[test]
fn json_output_keeps_a_groups_extensions_and_writes_only_colours_in_range() {
    let loose = "{'g':{'$extensions':{'org.x':42},'a':{'$value':'color(display-p3 1.2 0 0)'},'b':{'$value':'hsl(-30 50% 50%)'}}}";
    let written = compile(&[&json(loose), &json("{'g':{'c':N(1)}}")]).to_json();
    assert!(written.contains("\"org.x\": 42") && written.contains("[330,50,50]"), "{written}");
    assert_eq!(compiler(&[&written]).strict(true).compile().unwrap().nonstandard_tokens(), ["g.a"]);
}

#[test]
fn strict_reading_refuses_what_is_malformed() {
    let colour = |fields: &str| format!("{{'c':{{'$type':'color','$value':{{{fields}}}}}}}");
    let resolver =
        |entry: &str| format!("{{'version':'2025.10','resolutionOrder':[{{'name':'a',{entry}}}]}}");
    for (short, cause) in [
        (colour("'colorSpace':'oklch','components':[63,0.2,30]"), "out of range"),
        (colour("'colorSpace':'hsl','components':[400,50,50]"), "a hue outside"),
        (colour("'colorSpace':'SRGB','components':[0,0,0]"), "this way of writing"),
        (colour("'colorSpace':'srgb','components':[0,0,0],'hex':'#zzzzzz'"), "this way of writing"),
        (colour("'colorSpace':'srgb','components':[0,0,0],'alpha':'50%'"), "this way of writing"),
        (
            "{'n':N(4),'d':{'$type':'dimension','$value':'{n}'}}".into(),
            "an alias of a number for a dimension",
        ),
        ("{'s':{'$type':'strokeStyle','$value':'inherit'}}".into(), "this way of writing"),
        ("{'$description':5,'a':N(1)}".into(), "this use of `$description`"),
        ("{'a':{'$type':'number','$value':1,'$extends':'{b}'}}".into(), "this use of `$extends`"),
        (resolver("'type':'bogus','sources':[{'a':N(1)}]"), "without its `type`"),
        (resolver("'type':'modifier','contexts':{'x':{'a':N(1)},'y':[]}"), "not a list of sources"),
    ] {
        assert_refused(strict(&short), cause);
    }
}
