//! What a run found: for a terminal, for a browser, for a CI service and for the docs pages.

use std::fmt;
use std::path::Path;

use serde_json::{Value, json};

use crate::site::Story;

pub(crate) struct Outcome {
    pub(crate) story: Story,
    pub(crate) look: String,
    pub(crate) faults: Vec<String>,
    pub(crate) seconds: f64,
    pub(crate) has_played: bool,
    pub(crate) is_accepted: bool,
    /// Each with its file in the report.
    pub(crate) pictures: Vec<(&'static str, String)>,
    /// Each action, with what the screen reader said after it.
    pub(crate) speech: Vec<[String; 2]>,
}

impl Outcome {
    pub(crate) fn new(story: Story, look: String) -> Self {
        let (faults, seconds, has_played, is_accepted, pictures, speech) = Default::default();
        Self { story, look, faults, seconds, has_played, is_accepted, pictures, speech }
    }

    pub(crate) fn title(&self) -> String {
        format!(
            "{} ({})",
            self.story.id,
            self.look
                .strip_prefix("mode=")
                .filter(|mode| !mode.contains('&'))
                .unwrap_or(&self.look)
        )
    }

    /// For its files.
    pub(crate) fn name(&self) -> String {
        format!(
            "{}.{}",
            self.story.id,
            self.look
                .trim_start_matches("mode=")
                .replace(|letter: char| !letter.is_alphanumeric(), "-")
        )
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = if !self.faults.is_empty() {
            "FAILED"
        } else if self.is_accepted {
            "accepted"
        } else {
            "ok"
        };
        write!(formatter, "{} {verdict}", self.title())?;
        self.faults
            .iter()
            .flat_map(|fault| fault.lines())
            .try_for_each(|line| write!(formatter, "\n    {}", line.replace(char::is_control, " ")))
    }
}

/// For HTML and XML, of which the second allows no control characters at all.
fn escape(text: &str) -> String {
    html_escape::encode_quoted_attribute(
        &text.replace(|letter: char| letter.is_control() && letter != '\n', " "),
    )
    .into()
}

fn junit(outcomes: &[Outcome]) -> String {
    let case = |outcome: &Outcome| {
        let failure = outcome.faults.first().map(|first| {
            format!(
                "<failure message=\"{}\">{}</failure>",
                escape(first.lines().next().unwrap_or_default()),
                escape(&outcome.faults.join("\n\n"))
            )
        });
        let [class, name] = [&outcome.story.component, &outcome.title()].map(|text| escape(text));
        format!(
            "    <testcase classname=\"{class}\" name=\"{name}\" time=\"{:.3}\">{}</testcase>\n",
            outcome.seconds,
            failure.unwrap_or_default()
        )
    };
    let (failures, seconds) = (
        outcomes.iter().filter(|outcome| !outcome.faults.is_empty()).count(),
        outcomes.iter().map(|outcome| outcome.seconds).sum::<f64>(),
    );
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite name=\"stories\" tests=\"{}\" failures=\"{failures}\" errors=\"0\" time=\"{seconds:.3}\">\n{}  </testsuite>\n</testsuites>\n",
        outcomes.len(),
        String::from_iter(outcomes.iter().map(case))
    )
}

fn html(outcomes: &[Outcome]) -> String {
    let (passed, failed): (Vec<_>, Vec<_>) =
        outcomes.iter().partition(|outcome| outcome.faults.is_empty());
    let section = |outcome: &&Outcome| {
        let faults = outcome.faults.iter().map(|fault| format!("<pre>{}</pre>", escape(fault)));
        let pictures = outcome.pictures.iter().map(|(kind, file)| format!("<figure><figcaption>{kind}</figcaption><a href=\"{0}\"><img src=\"{0}\" alt=\"{kind}\"></a></figure>", escape(file)));
        format!(
            "<h2>{}</h2>{}<div>{}</div>",
            escape(&outcome.title()),
            String::from_iter(faults),
            String::from_iter(pictures)
        )
    };
    format!(
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\"><title>Stories</title><style>{}</style>\
         <main><h1>{} failed, {} passed</h1>{}<details><summary>Those that passed</summary><ul>{}</ul></details></main></html>\n",
        include_str!("report.css"),
        failed.len(),
        passed.len(),
        String::from_iter(failed.iter().map(section)),
        String::from_iter(
            passed.iter().map(|outcome| format!("<li>{}</li>", escape(&outcome.title())))
        )
    )
}

fn save(path: &Path, text: &str) -> Result<(), String> {
    path.parent().inspect(|folder| drop(std::fs::create_dir_all(folder)));
    std::fs::write(path, text).map_err(|error| format!("cannot write {}: {error}", path.display()))
}

pub(crate) fn write(folder: &Path, outcomes: &[Outcome]) -> Result<(), String> {
    save(&folder.join("junit.xml"), &junit(outcomes))?;
    save(&folder.join("index.html"), &html(outcomes))
}

/// Adds the stories that passed to the file's run with these versions, which replaces one with other versions of the browser.
pub(crate) fn record_speech(
    path: &Path,
    [reader, browser]: [&str; 2],
    outcomes: &[Outcome],
) -> Result<(), String> {
    let text = std::fs::read_to_string(path).unwrap_or("[]".into());
    let mut runs: Vec<Value> = serde_json::from_str(&text).map_err(|error| {
        format!("{} is not a record of speech, and is left as it is: {error}", path.display())
    })?;
    let is_same_browser = |run: &Value| {
        run["browser"].as_str().and_then(|own| own.split(' ').next()) == browser.split(' ').next()
    };
    let place = runs.iter().position(is_same_browser).unwrap_or(runs.len());
    if runs.get(place).is_none_or(|run| {
        run["reader"] != reader || run["browser"] != browser || !run["stories"].is_object()
    }) {
        runs.splice(
            place..runs.len().min(place + 1),
            [json!({ "reader": reader, "browser": browser, "stories": {} })],
        );
    }
    for outcome in outcomes.iter().filter(|outcome| outcome.faults.is_empty()) {
        runs[place]["stories"][&outcome.story.id] = json!(outcome.speech);
    }
    save(path, &format!("{:#}\n", Value::from(runs)))
}

#[test]
fn a_storys_text_stays_text_in_both_reports() {
    let mut outcome =
        Outcome::new(Story { id: "a--b".into(), component: "\"><x>".into() }, "mode=dark".into());
    outcome.faults.push("<script>\u{1b}]]>".into());
    for report in [junit, html].map(|write| write(std::slice::from_ref(&outcome))) {
        assert!(
            report.contains("&lt;script&gt; ]]&gt;")
                && report.contains("a--b (dark)")
                && !report.contains("<x>"),
            "{report}"
        );
    }
}
