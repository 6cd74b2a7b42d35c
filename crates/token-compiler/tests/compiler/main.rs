//! The compiler through its public API.
#![cfg(not(target_arch = "wasm32"))]

mod bowyer;
mod conformance;
mod contexts;
mod dialects;
mod fuzz;
mod input;
mod leniency;
mod mapping;
mod modes;
mod problems;
mod sources;
mod standard;

use bowyer_token_compiler::{Compiler, Diagnostics, TokenSet};

fn compiler(files: &[&str]) -> Compiler {
    files.iter().enumerate().fold(Compiler::new(), |compiler, (index, text)| {
        compiler.source(format!("{index}.json"), *text)
    })
}

#[track_caller]
fn compile(files: &[&str]) -> TokenSet {
    compiler(files).compile().unwrap()
}

/// The declarations of a sheet's first rule with this selector, without their dashes.
#[track_caller]
fn rule(css: &str, selector: &str) -> Vec<String> {
    let (_, body) = css
        .split_once(&format!("{selector} {{\n"))
        .unwrap_or_else(|| panic!("no {selector} in {css}"));
    body.lines()
        .map_while(|line| Some(line.trim().strip_prefix("--")?.strip_suffix(';')?.into()))
        .collect()
}

#[track_caller]
fn root(text: &str) -> Vec<String> {
    rule(&compile(&[text]).to_css(), ":root")
}

/// The CSS for one token, beside a few others that it may refer to.
#[track_caller]
fn css_of(token: &str) -> String {
    let others = "red: { $value: '#ff0000' }, n: { $value: 2 }, px: { $type: 'spacing', $value: 4 }, rem: { $value: '1rem' }";
    let all = root(&format!("{{ {others}, t: {token} }}"));
    all[4..].join("; ").trim_start_matches("t: ").into()
}

fn named(files: &[(&str, &str)]) -> Compiler {
    files.iter().fold(Compiler::new(), |compiler, (name, text)| compiler.source(*name, *text))
}

/// A variable's final value in each mode.
#[track_caller]
fn by_mode(tokens: &TokenSet, variable: &str) -> Vec<String> {
    let theme = tokens.to_theme();
    bowyer_tokens::Mode::ALL
        .iter()
        .map(|&mode| theme.resolve_variable(variable, mode).into())
        .collect()
}

#[track_caller]
fn assert_says(diagnostics: &Diagnostics, words: &str) {
    assert!(diagnostics.to_string().contains(words), "{words:?} is not in {diagnostics}");
}

fn problems(compiler: Compiler) -> Diagnostics {
    compiler.compile().map_or_else(|problems| problems, |tokens| tokens.warnings().clone())
}

#[track_caller]
fn assert_refused(compiler: Compiler, cause: &str) {
    let problems = compiler.compile().expect_err(cause).to_string();
    assert!(problems.contains(cause), "{cause:?} is not in {problems}");
}
