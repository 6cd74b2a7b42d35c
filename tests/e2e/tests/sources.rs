//! Every story's source compiles when it is pasted into a crate that knows nothing of the gallery.

use std::fs;
use std::path::Path;
use std::process::Command;

const MANIFEST: &str = r#"[package]
name = "pasted"
edition = "2024"

[workspace]

[dependencies]
bowyer = { path = "../../crates/bowyer", features = ["router", "serde"] }
gloo = { version = "0.11", default-features = false, features = ["futures", "timers"] }
serde = { version = "1", features = ["derive"] }
stylist = { version = "0.15", default-features = false, features = ["macros", "yew_integration"] }
web-sys = "0.3"
yew = "0.23"
yew-hooks = "0.6"
yew-router = "0.20"

[profile.dev]
debug = false
"#;

#[test]
fn every_source_compiles_in_an_outside_crate() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let (folder, index) = (
        root.join("target/pasted"),
        fs::read(root.join("target/sites/gallery/stories.json")).unwrap(),
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    let mut modules = String::from("#![allow(unused, non_snake_case)]\n");
    for story in serde_json::from_slice::<Vec<serde_json::Value>>(&index).unwrap() {
        let (name, source) =
            (story["id"].as_str().unwrap().replace('-', "_"), story["source"].as_str().unwrap());
        assert!(
            ["bowyer_stories", "#[story", "crate::", "super::", "log("]
                .iter()
                .all(|word| !source.replace("dialog(", "").contains(word)),
            "{source}"
        );
        fs::write(folder.join(format!("src/{name}.rs")), source).unwrap();
        modules += &format!("pub mod {name};\n");
    }
    fs::write(folder.join("src/lib.rs"), modules).unwrap();
    fs::write(folder.join("Cargo.toml"), MANIFEST).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new("cargo");
    cargo.args([
        "check",
        "--offline",
        "--quiet",
        "--target",
        "wasm32-unknown-unknown",
        "--target-dir",
        "..",
    ]);
    assert!(cargo.current_dir(folder).status().unwrap().success());
}
