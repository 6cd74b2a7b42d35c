//! The rules of docs/architecture.md that the compiler cannot check.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: &Path) -> Vec<(PathBuf, String)> {
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect();
    }
    let is_code = |line: &&str| !line.trim_start().starts_with("//");
    vec![(path.into(), fs::read_to_string(path).unwrap().lines().filter(is_code).collect())]
}

/// The files in a folder of `crates/` that hold any of these words.
fn offenders(folder: &str, words: &[&str]) -> Vec<PathBuf> {
    let all = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../crates").join(folder));
    assert!(all.len() > 1, "{folder} is empty");
    let offends = |(path, code): &(PathBuf, String)| {
        path.extension().is_some_and(|own| own == "rs")
            && words.iter().any(|word| code.contains(word))
    };
    all.into_iter().filter(offends).map(|(path, _)| path).collect()
}

#[test]
fn only_the_dom_layer_reaches_for_the_page_a_zero_timer_or_a_raw_listener() {
    let words = [
        "document()",
        "web_sys::window",
        "later(0",
        "Timeout::new(0",
        "EventListener",
        "add_event_listener",
    ];
    let mut found = [offenders("bowyer/src", &words), offenders("primitives/src", &words)].concat();
    found.retain(|path| !path.parent().unwrap().ends_with("dom"));
    assert_eq!(found, [""; 0].map(PathBuf::from));
}

#[test]
fn support_imports_no_component() {
    let components = fs::read_dir(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../../crates/bowyer/src/components"),
    );
    let paths =
        Vec::from_iter(components.unwrap().map(|entry| {
            format!("crate::{}::", entry.unwrap().path().file_stem().unwrap().display())
        }));
    let words = Vec::from_iter(paths.iter().map(String::as_str));
    assert_eq!(offenders("bowyer/src/support", &words), [""; 0].map(PathBuf::from));
}

#[test]
fn the_state_of_tabs_imports_no_part_and_the_parts_no_extra() {
    for (folder, later) in [("state", &["::parts", "::extras"][..]), ("parts", &["::extras"])] {
        assert_eq!(
            offenders(&format!("bowyer/src/components/tabs/{folder}"), later),
            [""; 0].map(PathBuf::from)
        );
    }
}
