//! What comes of a draft: problems and exports.

use std::rc::Rc;

use bowyer::prelude::*;
use bowyer_stories::{Code, CodeBlock};
use bowyer_token_compiler::{Diagnostic, Diagnostics, Severity, TokenSet};
use gloo::file::{Blob, ObjectUrl};
use yew::prelude::*;

use crate::icons::{self, icon};

const PROBLEMS_SHOWN: usize = 50;

/// A place in the edits would be one in a file that the visitor never sees.
fn describe(problem: &Diagnostic) -> String {
    let mut problem = problem.clone();
    problem.location.take_if(|at| at.file == super::compile::EDITS);
    problem.to_string()
}

pub(super) fn problems(problems: &Diagnostics) -> Html {
    let counted =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let (tone, title) = match problems.count(Severity::Error) {
        0 if problems.is_empty() => {
            (Tone::Success, "No problems. Every pair of colours meets WCAG AA.".into())
        }
        0 => (Tone::Warning, counted(problems.len(), "warning")),
        errors => (
            Tone::Danger,
            format!(
                "{}. The preview shows the last theme that compiled.",
                counted(errors, "error")
            ),
        ),
    };
    let mut errors_first = Vec::from_iter(problems.iter());
    errors_first.sort_by_key(|problem| problem.severity != Severity::Error);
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
pub(super) struct Export {
    format: &'static str,
    file: &'static str,
    usage: &'static str,
    text: AttrValue,
}

impl Export {
    pub(super) fn all(tokens: &TokenSet) -> [Self; 3] {
        [
            ("DTCG", "theme.json", "For the bowyer command, or a build script.", tokens.to_json()),
            ("CSS", "theme.css", "Link it, and ThemeProvider switches its modes.", tokens.to_css()),
            ("Rust", "theme.rs", "Pass theme() to ThemeProvider.", tokens.to_rust()),
        ]
        .map(|(format, file, usage, text)| Self { format, file, usage, text: text.into() })
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ExportsProps {
    pub(super) exports: Option<Rc<[Export; 3]>>,
}

#[component]
pub(super) fn Exports(ExportsProps { exports }: &ExportsProps) -> Html {
    html! {
        <section aria-labelledby="export">
            <h2 id="export" class="bws-title">{ "Export" }</h2>
            if let Some(exports) = exports {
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
