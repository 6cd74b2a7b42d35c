//! The command, run as a user runs it.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use tempfile::TempDir;

const GOOD: &str = r#"{ "gap": { "$value": "4px" } }"#;
const BROKEN: &str = "{\n  \"gap\": { \"$value\": \"{nothing}\" }\n}";
const PALE: &str = r##"{ "color": { "brand": { "600": { "$value": "#ffee88" } } } }"##;

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, text) in files {
            let path = folder.0.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        folder
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// The exit code, standard output and standard error.
    fn run(&self, line: &str, input: &str) -> (i32, String, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_bowyer"));
        command
            .args(line.split(' '))
            .current_dir(&self.0)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8(output.stdout).unwrap(),
            String::from_utf8(output.stderr).unwrap(),
        )
    }
}

#[test]
fn build_reads_standard_input_and_files_in_order() {
    let folder = Folder::with(&[(
        "a.json",
        r#"{ "gap": { "$value": "1px" }, "wide": { "$value": "{gap}" } }"#,
    )]);
    let css = ":root {\n  --x-gap: 4px;\n  --x-wide: var(--x-gap);\n}\n";
    assert_eq!(
        folder.run("tokens build a.json - --prefix x", GOOD),
        (0, css.into(), String::new())
    );
}

#[test]
fn a_failed_build_says_where_and_leaves_the_output_as_it_was() {
    let folder = Folder::with(&[("good.json", GOOD), ("bad.json", BROKEN)]);
    assert_eq!(folder.run("tokens build good.json -o out/theme.css", "").0, 0);
    let (code, out, errors) = folder.run("tokens build bad.json -o out/theme.css", "");
    assert_eq!((code, out.as_str()), (1, ""));
    assert!(
        errors.contains("bad.json:2:22")
            && errors.contains("\"gap\": { \"$value\": \"{nothing}\" }"),
        "{errors}"
    );
    assert!(folder.read("out/theme.css").contains("--gap: 4px"));
    assert_eq!(fs::read_dir(folder.0.path().join("out")).unwrap().count(), 1);
}

#[test]
fn an_input_is_never_overwritten() {
    let folder = Folder::with(&[("a.json", GOOD)]);
    assert_eq!(folder.run("tokens build a.json --format json -o ./a.json", "").0, 1);
    assert_eq!(folder.read("a.json"), GOOD);
}

#[test]
fn low_contrast_fails_a_check_and_only_warns_in_a_build() {
    let folder = Folder::with(&[("pale.json", PALE)]);
    let [(checked, _, errors), (built, css, warnings)] =
        ["tokens check pale.json", "tokens build pale.json"].map(|line| folder.run(line, ""));
    assert_eq!((checked, built), (1, 0));
    assert!(errors.contains("WCAG AA") && warnings.contains("WCAG AA") && css.contains("#ffee88"));
}

#[test]
fn warnings_fail_a_check_only_on_request() {
    let folder = Folder::with(&[("a.json", r#"{ "buton": { "radius": { "$value": "4px" } } }"#)]);
    assert_eq!(folder.run("tokens check a.json", "").1, "1 token checked: 0 errors, 1 warning\n");
    assert_eq!(folder.run("tokens check a.json --deny-warnings", "").0, 1);
}

#[test]
fn a_resolver_finds_its_files_beside_itself_and_a_context_can_be_chosen() {
    let resolver = r#"{ "resolutionOrder": [{ "name": "size", "contexts": { "a": [], "b": [{ "$ref": "parts/b.json" }] } }] }"#;
    let folder = Folder::with(&[("tokens/all.json", resolver), ("tokens/parts/b.json", GOOD)]);
    assert_eq!(
        folder.run("tokens build tokens/all.json --context size=b", "").1,
        ":root {\n  --gap: 4px;\n}\n"
    );
    assert!(
        folder
            .run("tokens build tokens/all.json --context size=huge", "")
            .2
            .contains("there are: a, b")
    );
}

#[test]
fn a_new_theme_passes_the_strictest_check() {
    let folder = Folder::with(&[]);
    assert_eq!(folder.run("theme new --brand #7c3aed -o theme.json", "").0, 0);
    assert_eq!(folder.run("tokens check theme.json --strict --deny-warnings", "").0, 0);
    assert!(
        folder
            .run("theme new --brand #7c3aed --format rust", "")
            .1
            .contains(".set(token::COLOR_BRAND_600, Color::hex(0x7c3aed))")
    );
}

#[test]
fn mistakes_have_exit_codes_and_name_their_cause() {
    for (line, code, cause) in [
        ("tokens build gone.json", 1, "gone.json"),
        ("theme new --brand mauvish", 2, "mauvish"),
        ("tokens build", 2, "FILE"),
    ] {
        let (actual, out, errors) = Folder::with(&[]).run(line, "");
        assert!(actual == code && out.is_empty() && errors.contains(cause), "{line}: {errors}");
    }
}

#[test]
fn css_is_the_components_sheet() {
    assert_eq!(Folder::with(&[]).run("css", "").1, bowyer::STYLESHEET);
}

const LIGHT: &str = r##"{ "bg": { "$value": "#fffdf8" }, "brand": { "$value": "#ff6600" }, "space": { "4": { "$value": "4px" } } }"##;
const DARK: &str = r##"{ "bg": { "$value": "#15110b" } }"##;

#[test]
fn two_commands_turn_a_folder_into_a_theme() {
    let folder = Folder::with(&[("tokens/light.json", LIGHT), ("tokens/dark.json", DARK)]);
    // The mapping may lie among its sources, and be made again.
    for _ in 0..2 {
        let (code, _, said) = folder.run("theme map tokens -o tokens/mapping.json", "");
        assert!(
            code == 0 && said.contains("dark is `dark.json`") && said.contains("{brand}"),
            "{said}"
        );
    }
    assert_eq!(
        folder.run("tokens check --source tokens tokens/mapping.json --deny-warnings", "").0,
        0
    );
    let css = folder.run("tokens build --source tokens tokens/mapping.json", "").1;
    assert!(
        css.contains("--bw-color-action-primary-background: var(--brand)")
            && css.contains("--bg: #15110b")
    );
    assert!(!css.contains("space-4"));
}

#[test]
fn an_edited_mapping_is_replaced_only_by_force() {
    let folder = Folder::with(&[("light.json", LIGHT), ("mine.json", GOOD)]);
    assert_eq!(
        (folder.run("theme map light.json -o mine.json", "").0, folder.read("mine.json")),
        (1, GOOD.into())
    );
    assert_eq!(folder.run("theme map light.json -o light.json --force", "").0, 1);
    assert_eq!(folder.run("theme map light.json -o mine.json --force", "").0, 0);
}

#[test]
fn a_folder_is_read_without_what_is_excluded() {
    let folder = Folder::with(&[
        ("t/a.json", GOOD),
        ("t/old/b.json", BROKEN),
        ("t/node_modules/c.json", "{"),
        ("t/notes.md", "#"),
    ]);
    assert_eq!(
        folder.run("tokens build t --exclude old --px-to-rem", "").1,
        ":root {\n  --gap: 0.25rem;\n}\n"
    );
}

#[test]
fn messages_can_be_lines_of_json() {
    let folder = Folder::with(&[("bad.json", BROKEN)]);
    let line = r#"{"severity":"error","message":"`gap` refers to `nothing`, which is not defined","help":null,"file":"bad.json","line":2,"column":22}"#;
    assert_eq!(
        folder.run("tokens check bad.json --message-format json", ""),
        (1, format!("{line}\n"), String::new())
    );
    assert_eq!(
        folder.run("tokens build bad.json --message-format json", ""),
        (1, String::new(), format!("{line}\n"))
    );
}

#[test]
fn a_new_theme_says_which_colours_moved() {
    let (_, _, said) = Folder::with(&[]).run("theme new --brand ffd400", "");
    assert!(said.contains("`color.text.accent` moved from #ffd400 to"), "{said}");
}

#[test]
fn watching_outlives_an_error_and_sees_new_files() {
    let folder = Folder::with(&[("t/a.json", GOOD)]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_bowyer"));
    command.args("tokens build t -o t/theme.css --watch".split(' ')).current_dir(&folder.0);
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let (errors, (sender, said)) = (BufReader::new(child.stderr.take().unwrap()), mpsc::channel());
    std::thread::spawn(move || {
        errors.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let mut lines = std::iter::from_fn(|| said.recv_timeout(Duration::from_secs(30)).ok());
    let mut until = |words: &str| lines.any(|line| line.contains(words));
    let write = |text: &str| fs::write(folder.0.path().join("t/b.json"), text).unwrap();
    let has_started = until("Done.");
    write("{");
    let has_failed = until("not valid JSON");
    write(r#"{ "wide": { "$value": "9px" } }"#);
    let has_recovered = until("Done.");
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!([has_started, has_failed, has_recovered], [true; 3]);
    assert!(folder.read("t/theme.css").contains("--wide: 9px"));
}
