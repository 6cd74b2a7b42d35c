//! `bowyer-api DOCS OUT` writes the listing, from the rustdoc JSON in DOCS. Run through `./make api`.

use std::collections::BTreeSet;
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

const CRATES: [&str; 5] =
    ["bowyer", "bowyer_primitives", "bowyer_stories", "bowyer_token_compiler", "bowyer_tokens"];

/// The Rust and CSS of the components, without their tests.
fn sources(folder: &Path) -> std::io::Result<String> {
    let mut all = String::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let text = if path.is_dir() { sources(&path)? } else { fs::read_to_string(&path)? };
        let code = text
            .split("#[cfg(test)]")
            .next()
            .unwrap_or_default()
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        all.extend(code.flat_map(|line| [line, "\n"]));
    }
    Ok(all)
}

fn words<'a>(text: &'a str, start: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '-')
        .filter(move |word| word.starts_with(start) && *word != start)
}

/// The prelude repeats items from elsewhere: their names are enough there, without their members.
fn is_repeated_member(item: &str) -> bool {
    item.split_once("::prelude::").is_some_and(|(_, path)| {
        path.trim_start_matches(|letter: char| letter.is_alphanumeric() || letter == '_')
            .starts_with("::")
    })
}

fn lines(items: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let [docs, out] =
        <[PathBuf; 2]>::try_from(Vec::from_iter(std::env::args_os().skip(1).map(PathBuf::from)))
            .map_err(|_| "usage: bowyer-api DOCS OUT")?;
    fs::create_dir_all(&out)?;
    for name in CRATES {
        let builder =
            public_api::Builder::from_rustdoc_json(docs.join(name).with_extension("json"));
        let api = builder
            .omit_blanket_impls(true)
            .omit_auto_trait_impls(true)
            .omit_auto_derived_impls(true)
            .build()?;
        let mut listed = BTreeSet::new();
        let items = api
            .items()
            .map(ToString::to_string)
            .filter(|item| !is_repeated_member(item) && listed.insert(item.clone()));
        fs::write(out.join(name).with_extension("txt"), lines(items))?;
    }

    let source =
        sources("crates/bowyer/src".as_ref())? + &sources("crates/primitives/src".as_ref())?;
    let animations = BTreeSet::from_iter(
        source.split("@keyframes ").skip(1).filter_map(|rest| rest.split(' ').next()),
    );
    let names = words(&source, "bw-").filter(|name| !animations.contains(name));
    let attributes = words(&source, "data-")
        .filter(|name| *name == "data-bw-mode" || !name.starts_with("data-bw-"));
    fs::write(
        out.join("markup.txt"),
        lines(BTreeSet::from_iter(names.chain(attributes).chain(words(&source, "--active-tab-")))),
    )?;
    let tokens = bowyer::tokens::CATALOGUE
        .iter()
        .map(|token| format!("{} {} {:?}", token.path, token.variable, token.kind));
    Ok(fs::write(out.join("tokens.txt"), lines(BTreeSet::from_iter(tokens)))?)
}
