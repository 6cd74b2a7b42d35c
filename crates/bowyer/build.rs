//! Turns each `.css` file under `src` into a sheet of its own, and all of them into one static sheet.
//!
//! On the way it checks that each `--bw-*` variable is a token, and gives each use of a
//! component token its default.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use bowyer_tokens::{Mode, Tier, TokenInfo};

fn main() -> io::Result<()> {
    let mut constants = String::new();
    let mut everything = String::new();
    for path in sheet_files()? {
        println!("cargo::rerun-if-changed={}", path.display());
        let name = constant_name(&path);
        let mut css = with_defaults(&without_comments(&fs::read_to_string(&path)?), &path);
        if name == "STYLES" {
            css.insert_str(0, &bowyer_tokens::base_css());
        }
        let _ =
            writeln!(constants, "pub(crate) static {name}: Sheet = Sheet({:?});", compact(&css));
        everything += &css;
    }
    println!("cargo::rerun-if-changed=src");

    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("sheets.rs"), constants)?;
    fs::write(out.join("bowyer.css"), everything)
}

fn sheet_files() -> io::Result<Vec<PathBuf>> {
    let (mut files, mut unvisited) = (Vec::new(), vec![PathBuf::from("src")]);
    while let Some(path) = unvisited.pop() {
        if path.is_dir() {
            for entry in fs::read_dir(path)? {
                unvisited.push(entry?.path());
            }
        } else if path.extension().is_some_and(|extension| extension == "css") {
            files.push(path);
        }
    }
    // Other components adjust these, at the same weight, and so must come after them.
    let rank = |file: &PathBuf| {
        [
            "STYLES",
            "SPINNER",
            "BUTTON",
            "INPUT",
            "OVERLAY",
            "ITEM",
            "DISCLOSURE",
            "DIALOG",
            "DRAWER",
        ]
        .iter()
        .position(|&name| name == constant_name(file))
    };
    files.sort_by_key(|file| (rank(file).unwrap_or(usize::MAX), constant_name(file)));
    Ok(files)
}

/// `src/components/tabs/style.css` is `TABS`, and `tabs/extras/close.css` is `TABS_CLOSE`.
fn constant_name(path: &Path) -> String {
    let path = path.with_extension("");
    let parts = path.iter().skip(2).filter_map(|part| part.to_str());
    let parts = parts.filter(|part| !["style", "extras"].contains(part));
    parts.collect::<Vec<_>>().join("_").to_uppercase()
}

fn without_comments(css: &str) -> String {
    let mut pieces = css.split("/*");
    let first = pieces.next().unwrap_or_default();
    pieces.fold(first.to_owned(), |kept, piece| {
        kept + piece.split_once("*/").map_or("", |(_, after)| after)
    })
}

fn compact(css: &str) -> String {
    let spaced = Vec::from_iter(css.split_whitespace()).join(" ");
    ["{", "}", ";", ":", ","]
        .iter()
        .fold(spaced.replace(" {", "{"), |css, mark| css.replace(&format!("{mark} "), mark))
}

fn with_defaults(css: &str, path: &Path) -> String {
    let mut done = String::new();
    let mut rest = css;
    while let Some(start) = rest.find("--bw-") {
        let length = rest[start..].find(|letter: char| !letter.is_alphanumeric() && letter != '-');
        let (through_name, after) =
            rest.split_at(length.map_or(rest.len(), |length| start + length));
        let variable = &through_name[start..];
        done.push_str(through_name);
        match TokenInfo::find(variable) {
            None => println!("cargo::error={}: `{variable}` is not a token", path.display()),
            Some(token) if token.tier == Tier::Component && after.starts_with(')') => {
                done.extend([", ", token.value(Mode::Light)]);
            }
            Some(_) => {}
        }
        rest = after;
    }
    done + rest
}
