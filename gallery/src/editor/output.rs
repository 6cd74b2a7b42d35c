//! What comes of a draft: problems and exports.

use std::rc::Rc;

use bowyer::prelude::*;
use bowyer_stories::{Code, CodeBlock};
use bowyer_token_compiler::{Diagnostic, Severity};
use gloo::file::{Blob, ObjectUrl};
use yew::prelude::*;

use super::compile::{OWN, Outcome};
use crate::icons::{self, icon};

const PROBLEMS_SHOWN: usize = 50;

/// The visitor never sees the files that the editor makes, and has no command line.
fn describe(problem: &Diagnostic) -> String {
    let mut problem = problem.clone();
    problem.location.take_if(|at| at.file.starts_with(OWN));
    problem.help.take_if(|help| help.contains("`--"));
    problem.to_string()
}

pub(super) fn problems(problems: &[Diagnostic]) -> Html {
    let counted =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let count =
        |severity: Severity| problems.iter().filter(|each| each.severity == severity).count();
    let (tone, title) = match count(Severity::Error) {
        0 if count(Severity::Warning) == 0 => {
            (Tone::Success, "No problems. Every pair of colours meets WCAG AA.".into())
        }
        0 => (Tone::Warning, counted(count(Severity::Warning), "warning")),
        errors => (
            Tone::Danger,
            format!(
                "{}. The preview shows the last theme that compiled.",
                counted(errors, "error")
            ),
        ),
    };
    let mut errors_first = Vec::from_iter(problems.iter());
    errors_first.sort_by_key(|problem| {
        (problem.severity != Severity::Error, problem.severity != Severity::Warning)
    });
    let more = problems
        .len()
        .checked_sub(PROBLEMS_SHOWN + 1)
        .map(|more| format!("… and {} more", more + 1));
    let text =
        Vec::from_iter(errors_first.iter().take(PROBLEMS_SHOWN).copied().map(describe).chain(more))
            .join("\n\n");
    html! {
        <div class="problems stacked">
            <div role="status"><Alert quiet=true {tone}>{ title }</Alert></div>
            if !problems.is_empty() {
                <CodeBlock aria_label="problems" code={Code::plain(text)} />
            }
        </div>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Export {
    format: &'static str,
    file: &'static str,
    usage: &'static str,
    text: AttrValue,
}

impl Export {
    fn all(outcome: &Outcome) -> Option<Vec<Self>> {
        let tokens = outcome.tokens.as_ref()?;
        let usage =
            "For the bowyer command, with your folder as its --source. Edits are not in it.";
        let mapping = outcome
            .mapping
            .as_ref()
            .map(|mapping| ("Mapping", "mapping.json", usage, mapping.to_json()));
        let whole = [
            ("DTCG", "theme.json", "For the bowyer command, or a build script.", tokens.to_json()),
            ("CSS", "theme.css", "Link it, and ThemeProvider switches its modes.", tokens.to_css()),
            ("Rust", "theme.rs", "Pass theme() to ThemeProvider.", tokens.to_rust()),
        ];
        let export = |(format, file, usage, text): (_, _, _, String)| Self {
            format,
            file,
            usage,
            text: text.into(),
        };
        Some(whole.into_iter().chain(mapping).map(export).collect())
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ExportsProps {
    pub(super) outcome: Rc<Outcome>,
}

#[component]
pub(super) fn Exports(ExportsProps { outcome }: &ExportsProps) -> Html {
    let exports = use_memo(outcome.clone(), |outcome| Export::all(outcome));
    html! {
        <section aria-labelledby="export">
            <h2 id="export" class="bws-title">{ "Export" }</h2>
            if let Some(exports) = &*exports {
                <Tabs default_value="DTCG">
                    <TabList aria_label="Format">
                        for export in exports.iter() {
                            <Tab value={export.format}>{ export.format }</Tab>
                        }
                        <TabIndicator />
                    </TabList>
                    for export in exports.iter().cloned() {
                        <TabPanel value={export.format} class="stacked"><Download ..export /></TabPanel>
                    }
                </Tabs>
            } else {
                <p class="bws-quiet">{ "Once the draft changes something and has no errors, it is here as DTCG, CSS and Rust." }</p>
            }
        </section>
    }
}

#[component]
fn Download(Export { file, usage, text, .. }: &Export) -> Html {
    let url = use_memo(text.clone(), |text| ObjectUrl::from(Blob::new(text.as_str())));
    html! {
        <>
            <div class="bws-panel-bar">
                <p class="bws-quiet">{ *usage }</p>
                <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} leading={icon(icons::DOWNLOAD)} href={url.to_string()}
                    aria_label={format!("Download {file}")} attrs={Attrs::new().attr("download", *file)}>{ *file }</Button>
            </div>
            <CodeBlock aria_label={*file} code={Code::plain(text.clone())} />
        </>
    }
}
