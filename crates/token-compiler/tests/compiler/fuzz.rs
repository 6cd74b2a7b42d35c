//! Seeded random input. Set `BOWYER_FUZZ` to a number of rounds for a longer run.

use fastrand::Rng;

use super::*;

fn seeds() -> impl Iterator<Item = (u64, Rng)> {
    (0..std::env::var("BOWYER_FUZZ").map_or(1500, |rounds| rounds.parse().unwrap()))
        .map(|seed| (seed, Rng::with_seed(seed)))
}

fn text(random: &mut Rng) -> String {
    const PIECES: &str = "{a}|{b}|{c}|{t}|{c.color}|$g.x|{g.x.value}|{|}|$|(|)|,| |+|-|*|/|^|1|0|.5|1e9|999999999999|px|rem|%|ms|é|😀|#f00|\
        rgba(|calc(|roundTo(|min(|url(|var(|\\\"|'|;|<|\\\\|\\n|Italic|bold|none|/*|!";
    let pieces = Vec::from_iter(PIECES.split('|'));
    format!(
        "\"{}\"",
        String::from_iter((0..random.usize(1..6)).map(|_| pieces[random.usize(..pieces.len())]))
    )
}

fn value(random: &mut Rng, depth: u8) -> String {
    let keys = [
        "color",
        "x",
        "blur",
        "width",
        "value",
        "unit",
        "fontSize",
        "fontFamily",
        "fontWeight",
        "position",
        "colorSpace",
        "components",
        "$ref",
        "é",
        "",
    ];
    let several = |random: &mut Rng, keyed: bool| {
        let one = |_| {
            format!(
                "{}{}",
                if keyed { format!("'{}':", random.choice(keys).unwrap()) } else { String::new() },
                value(random, depth + 1)
            )
        };
        Vec::from_iter((0..1 + depth % 2 * 2).map(one)).join(",")
    };
    match random.u8(..if depth < 3 { 10 } else { 8 }) {
        0 => random
            .choice(["1", "-0.5", "1e300", "true", "null", "'#/c/$value/color'", "'#/g'", "'srgb'"])
            .unwrap()
            .into(),
        8 => format!("[{}]", several(random, false)),
        9 => format!("{{{}}}", several(random, true)),
        _ => text(random),
    }
}

#[test]
fn any_value_is_refused_or_gives_sound_output_in_every_format() {
    let types = [
        "x",
        "color",
        "dimension",
        "duration",
        "number",
        "fontFamily",
        "fontWeight",
        "cubicBezier",
        "border",
        "shadow",
        "gradient",
        "typography",
        "text",
        "lineHeights",
        "opacity",
    ];
    for (seed, mut random) in seeds() {
        let file = format!(
            "{{ a: {{ value: '4px' }}, b: {{ value: '#123456' }}, c: {{ type: 'shadow', value: {{ color: 'red' }} }}, g: {{ x: {{ value: 2 }} }},
                t: {{ $type: '{}', $value: {} }}, {}: {{ $value: '{{t}}' }} }}",
            random.choice(types).unwrap(),
            value(&mut random, 0),
            text(&mut random),
        );
        let tokens = match compiler(&[&file]).standalone(true).compile() {
            Ok(tokens) => tokens,
            Err(problems) => {
                assert!(problems.to_string().contains("0.json:"), "seed {seed}");
                continue;
            }
        };
        // A theme checks every name and value again.
        assert_eq!(
            tokens.to_theme().to_css(".a").lines().count(),
            tokens.to_css().lines().count(),
            "seed {seed}: {file}"
        );
        assert!(
            serde_json::from_str::<serde_json::Value>(&tokens.to_json()).is_ok(),
            "seed {seed}"
        );
    }
}

#[test]
fn a_sum_comes_to_what_arithmetic_says() {
    fn sum(random: &mut Rng, depth: u8) -> (String, f64) {
        if depth == 0 {
            return random
                .choice([("3", 3.0), ("0.5", 0.5), ("-2", -2.0), ("{n}", 8.0)])
                .map(|(text, number)| (text.into(), number))
                .unwrap();
        }
        let [(left, a), (middle, b), (right, c)] = [(); 3].map(|()| {
            let depth = random.u8(..depth);
            sum(random, depth)
        });
        match random.u8(..3) {
            0 => (format!("({left} - {middle} - {right})"), a - b - c),
            1 => (format!("({left} + {middle}*{right})"), a + b * c),
            _ => (format!("max({left} / 4 * {middle}, {right})"), (a / 4.0 * b).max(c)),
        }
    }
    for (seed, mut random) in seeds() {
        let (text, expected) = sum(&mut random, 3);
        let tokens = compiler(&[&format!(
            "{{ n: {{ value: 8 }}, t: {{ type: 'number', value: '{text}' }} }}"
        )])
        .standalone(true)
        .compile()
        .unwrap();
        let actual =
            serde_json::from_str::<serde_json::Value>(&tokens.to_json()).unwrap()["t"]["$value"]
                .as_f64()
                .unwrap();
        assert!(
            (actual - expected).abs() < 1e-3,
            "seed {seed}: {text} is {expected}, not {actual}"
        );
    }
}

#[test]
fn a_damaged_file_is_read_or_refused_without_a_panic() {
    let whole = "{ sets: { s: { sources: [{ é: { $type: 'color', a: { $value: '#fff', alpha: 0.5 } }, f: { $extends: '{é}' } }] } },
        resolutionOrder: [{ $ref: '#/sets/s' }, { name: 'm', contexts: { light: [], dark: [{ b: { $ref: '#/f/a' } }] } }] }";
    let mut outcomes = [0, 0];
    for (_, mut random) in seeds() {
        let mut bytes = whole.as_bytes().to_vec();
        let (from, to) = (random.usize(..bytes.len()), random.usize(..bytes.len()));
        bytes[to] = if random.bool() { bytes[from] } else { random.u8(..) };
        let printed = Compiler::new()
            .source("a", bytes)
            .standalone(true)
            .compile()
            .map(|tokens| tokens.to_css() + &tokens.to_json())
            .map_err(|problems| problems.to_string());
        outcomes[usize::from(printed.is_ok())] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 0));
}
