//! Turns the DTCG files into typed constants and a catalogue.

mod dtcg;

use std::fmt::Write;
use std::{env, fs, path::Path};

use dtcg::Definition;

fn main() {
    println!("cargo::rerun-if-changed=dtcg");
    let tiers = [
        ("Primitive", dtcg::read("primitive")),
        ("Semantic", dtcg::read("semantic")),
        ("Component", dtcg::read("component")),
    ];
    let modes = [dtcg::read("dark"), dtcg::read("high-contrast")];
    let all = || tiers.iter().flat_map(|(_, tokens)| tokens);
    let find = |path: &str| all().find(|token| token.path == path);

    for token in all().chain(modes.iter().flatten()) {
        for path in [Some(token.path.as_str()), token.alias.as_deref()].into_iter().flatten() {
            let kind = find(path).map(|target| &target.kind);
            assert_eq!(
                kind,
                Some(&token.kind),
                "{}: `{path}` is missing or of another type",
                token.path
            );
        }
    }

    let (mut constants, mut catalogue) = (String::new(), String::new());
    for (tier, tokens) in &tiers {
        for token in tokens {
            let Definition { path, kind, description, css, .. } = token;
            let variable = dtcg::variable(path);
            let name = path.replace(['.', '-'], "_").to_uppercase();
            // Component tokens are not declared, so each use carries the default.
            let reference = match *tier {
                "Component" => format!("var({variable}, {css})"),
                _ => format!("var({variable})"),
            };
            let [dark, high_contrast] = modes.each_ref().map(|mode| {
                mode.iter().find(|other| other.path == *path).map_or(css, |other| &other.css)
            });
            let _ = writeln!(
                constants,
                "#[doc = {:?}]\npub const {name}: Token<{kind}> = Token::new({variable:?}, {reference:?});",
                format!("`{variable}`, by default `{css}`. {description}"),
            );
            let _ = writeln!(
                catalogue,
                "TokenInfo {{ path: {path:?}, variable: {variable:?}, kind: Kind::{kind}, tier: Tier::{tier}, \
                 description: {description:?}, values: [{css:?}, {dark:?}, {high_contrast:?}] }},"
            );
        }
    }

    let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    let write = |name: &str, text: String| {
        fs::write(Path::new(&out).join(name), text).expect("OUT_DIR is writable");
    };
    write("constants.rs", constants);
    write("catalogue.rs", format!("&[{catalogue}]"));
}
