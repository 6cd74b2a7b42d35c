//! `bowyer-test` as a team runs it.

use std::path::Path;
use std::process::Command;

use crate::page::setting;
use crate::sites::site;

/// Its exit code, and all that it printed.
fn run(
    folder: &Path,
    arguments: &str,
    prepare: impl FnOnce(&mut Command) -> &mut Command,
) -> (i32, String) {
    let mut command = Command::new(site("bowyer-test"));
    command
        .current_dir(folder)
        .arg(site("team-gallery"))
        .args(["--browser", &setting("BOWYER_ENGINE")])
        .args(arguments.split(' '));
    let output = prepare(&mut command).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

#[test]
fn it_catches_each_broken_story_and_passes_the_others() {
    let folder = tempfile::tempdir().unwrap();
    let (code, said) = run(folder.path(), "--timeout 20", |command| command);
    for expected in [
        "[1/6] price--plain (light) ok",
        "price--counted (light) ok",
        "there is <b>none</b> left",
        "(button-name)",
        "Buy with a key. Expect button “Buy for £9”, focused: there is none. There is button “Buy for £7”.",
        "price--hanging (light) FAILED\n    It did not finish in 20 seconds.",
        "2 passed, 4 failed.",
    ] {
        assert!(code == 1 && said.contains(expected), "{expected} in {said}");
    }
    let junit = std::fs::read_to_string(folder.path().join("bowyer-report/junit.xml")).unwrap();
    assert!(
        junit.contains("tests=\"6\" failures=\"4\"") && junit.contains("&lt;b&gt;none"),
        "{junit}"
    );
}

#[test]
fn a_picture_must_be_accepted_and_a_change_is_shown_except_in_webkit() {
    let folder = tempfile::tempdir().unwrap();
    let compare = |more: &str| {
        run(
            folder.path(),
            &format!("plain --size 500x300 --screenshots accepted --mode {more}"),
            |command| command,
        )
    };
    assert!(matches!(compare("light"), (1, said) if said.contains("no accepted picture")));
    assert_eq!([compare("light,dark --accept").0, compare("light,dark").0], [0, 0]);
    let accepted = |mode: &str| folder.path().join(format!("accepted/price--plain.{mode}.png"));
    std::fs::copy(accepted("dark"), accepted("light")).unwrap();
    assert!(matches!(compare("light"), (1, said) if said.contains("It looks different.")));
    let report = std::fs::read_to_string(folder.path().join("bowyer-report/index.html")).unwrap();
    assert!(
        report.matches("<img").count() == 3
            && folder
                .path()
                .join("bowyer-report/pictures/price--plain.light.differences.png")
                .exists()
    );
}

#[test]
fn a_missing_browser_and_an_empty_filter_are_explained_in_chromium() {
    let folder = tempfile::tempdir().unwrap();
    let missing =
        run(folder.path(), "plain", |command| command.env("BOWYER_CHROMIUM", "no-such-browser"));
    assert!(
        matches!(&missing, (2, said) if said.contains("sudo apt install chromium")),
        "{missing:?}"
    );
    assert_eq!(
        run(folder.path(), "zebra", |command| command),
        (2, "error: none of the 6 stories fits the filter\n".into())
    );
}
