//! Files as they are really saved, hostile text, and the limits.

use bowyer_token_compiler::limits;

use super::*;

const CLEAN: &str =
    "{\n  \"größe\": { \"$value\": \"4px\" },\n  \"b\": { \"$value\": \"{größe}\" }\n}\n";

#[test]
fn marks_encodings_line_ends_comments_and_commas_change_nothing() {
    let marked = format!("\u{feff}{CLEAN}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
    for variant in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        format!("// ours\n{}", CLEAN.replace("}\n}", "}, /* end */\n}"))
            .replace('\n', "\r")
            .into_bytes(),
    ] {
        assert_eq!(
            Compiler::new().source("a", variant).compile().unwrap().to_css(),
            compile(&[CLEAN]).to_css()
        );
    }
}

#[test]
fn a_file_that_cannot_be_read_for_sure_says_where_and_why() {
    let latin1 = Vec::from_iter(CLEAN.chars().map(|letter| letter as u8));
    assert_refused(Compiler::new().source("a.json", latin1.clone()), "a.json:2:6");
    assert_refused(Compiler::new().source("a.json", latin1), "save it as UTF-8");
    for (text, cause) in [
        ("", "is empty"),
        ("[]", "expected an object"),
        ("{}", "no tokens"),
        ("{ a: 1 b: 2 }", "not valid JSON"),
    ] {
        assert_refused(compiler(&[text]), cause);
    }
}

#[test]
fn no_name_value_or_description_breaks_out() {
    let hostile = r#"x\"; } </style><script> */ \n\\ url( '"#;
    for kind in ["text", "other", "fontFamily"] {
        let tokens = compile(&[&format!(
            r#"{{ resolutionOrder: [{{ name: "{hostile}", contexts: {{ a: [], "{hostile}": [
                {{ "{hostile}": {{ type: "{kind}", value: "{hostile}", description: "{hostile}" }} }} ] }} }}] }}"#
        )]);
        let css = tokens.to_css();
        let outside_strings = String::from_iter(css.split('"').step_by(2));
        assert_eq!(
            ["{", "}", ";"].map(|sign| outside_strings.matches(sign).count()),
            [2, 2, 2],
            "{css}"
        );
        assert!(
            !css.contains('<') && css.lines().all(|line| line.matches('"').count() % 2 == 0),
            "{css}"
        );
    }
    let rust = compile(&[&format!(
        r#"{{ font: {{ body: {{ value: ["{hostile}"], description: "{hostile}" }} }} }}"#
    )])
    .to_rust();
    assert!(
        rust.contains(r#"FontFamily::new(["x\"; } </style><script> */ \n\\ url( '"])"#),
        "{rust}"
    );
    assert_refused(compiler(&["{ a: { type: 'color', value: 'red; x: y' } }"]), "outside quotes");
}

fn numbered(count: usize, token: impl Fn(usize) -> String) -> Compiler {
    compiler(&[&format!(
        "{{ t0: {{ $value: 'ab' }}, {} }}",
        Vec::from_iter((1..=count).map(token)).join(",")
    )])
}

#[test]
fn past_a_limit_input_is_refused_by_name() {
    assert_refused(compiler(&[&"{a:".repeat(100_000)]), "depth");
    assert_refused(
        compiler(&[&format!("{}1{}", "{a:".repeat(70), "}".repeat(70))]),
        "limit is 64 levels",
    );
    assert_refused(
        compiler(&[&format!("{{ a: {{ $value: '{}1{}' }} }}", "(".repeat(70), ")".repeat(70))]),
        "limit is 64 levels",
    );
    assert_refused(
        Compiler::new().source("a", vec![b' '; limits::INPUT_BYTES + 1]),
        "limit is 64 MB",
    );
    assert_refused(
        numbered(60, |n| format!("t{n}: {{ $value: '{{t{0}}} {{t{0}}}' }}", n - 1)),
        "limit is 64 kB",
    );
    assert_refused(
        numbered(60, |n| format!("t{n}: {{ $value: {{ a: '{{t{0}}}', b: '{{t{0}}}' }} }}", n - 1)),
        "limit is 64 kB",
    );
    let modifiers = Vec::from_iter(
        (0..40).map(|n| format!("{{ name: 'm{n}', contexts: {{ a: [], b: [] }} }}")),
    )
    .join(",");
    assert_refused(compiler(&[&format!("{{ resolutionOrder: [{modifiers}] }}")]), "limit is 256");
}

#[test]
fn a_tree_that_would_dwarf_its_text_is_refused_before_it_is_built() {
    assert_refused(
        compiler(&[&format!("[{}]", "[],".repeat(limits::JSON_CONTAINERS))]),
        "JSON values",
    );
}

#[test]
fn the_limit_on_files_counts_only_the_users() {
    let files = |count: usize| {
        (0..count).fold(Compiler::new(), |all, n| {
            all.source(format!("{n}.json"), format!("{{ t{n}: {{ $value: 1 }} }}"))
        })
    };
    assert_eq!(files(limits::FILES).compile().unwrap().token_count(), limits::FILES);
    assert_refused(files(limits::FILES + 1), "in 1000 files");
}

#[test]
fn a_long_chain_of_aliases_is_within_the_limits() {
    let tokens = numbered(20_000, |n| format!("t{n}: {{ $value: '{{t{}}}' }}", (n + 1) % 20_001))
        .compile()
        .unwrap();
    assert_eq!(tokens.token_count(), 20_001);
}
