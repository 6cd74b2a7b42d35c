//! What comes of a draft: problems and exports.

use std::rc::Rc;

use bowyer::prelude::*;
use bowyer_gallery_compiler::{Export, Outcome};
use bowyer_stories::{Code, CodeBlock};
use gloo::file::{Blob, ObjectUrl};
use yew::prelude::*;

use super::compiling::Compiling;
use crate::icons::{self, icon};

fn verdict(outcome: &Outcome) -> (Tone, String) {
    let counted =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    match (outcome.errors, outcome.warnings) {
        (0, 0) => (Tone::Success, "No problems. Every pair of colours meets WCAG AA.".into()),
        (0, warnings) => (Tone::Warning, counted(warnings, "warning")),
        (errors, _) => (
            Tone::Danger,
            format!(
                "{}. The preview shows the last theme that compiled.",
                counted(errors, "error")
            ),
        ),
    }
}

pub(super) fn problems(compiling: &Compiling) -> Html {
    let ((tone, title), text) = match compiling {
        Compiling::Loading => ((Tone::Info, "Loading the token compiler.".into()), ""),
        Compiling::Failed => ((Tone::Danger, "The token compiler could not be loaded. Your draft is kept: check your connection, and reload the page.".into()), ""),
        Compiling::Done(outcome) => (verdict(outcome), outcome.problems.as_str()),
    };
    html! {
        <div class="problems stacked">
            <div role="status"><Alert quiet=true {tone}>{ title }</Alert></div>
            if !text.is_empty() {
                <CodeBlock aria_label="problems" code={Code::plain(text.to_owned())} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ExportsProps {
    pub(super) outcome: Rc<Outcome>,
}

#[component]
pub(super) fn Exports(ExportsProps { outcome }: &ExportsProps) -> Html {
    html! {
        <section aria-labelledby="export">
            <h2 id="export" class="bws-title">{ "Export" }</h2>
            if outcome.exports.is_empty() {
                <p class="bws-quiet">{ "Once the draft changes something and has no errors, it is here as DTCG, CSS and Rust." }</p>
            } else {
                <Tabs default_value="DTCG">
                    <TabList aria_label="Format">
                        for export in &outcome.exports {
                            <Tab value={export.format.clone()}>{ &export.format }</Tab>
                        }
                        <TabIndicator />
                    </TabList>
                    for export in outcome.exports.iter().cloned() {
                        <TabPanel value={export.format.clone()} class="stacked"><Download {export} /></TabPanel>
                    }
                </Tabs>
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct DownloadProps {
    export: Export,
}

#[component]
fn Download(DownloadProps { export: Export { file, usage, text, .. } }: &DownloadProps) -> Html {
    let url = use_memo(text.clone(), |text| ObjectUrl::from(Blob::new(text.as_str())));
    html! {
        <>
            <div class="bws-panel-bar">
                <p class="bws-quiet">{ usage }</p>
                <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} leading={icon(icons::DOWNLOAD)} href={url.to_string()}
                    aria_label={format!("Download {file}")} attrs={Attrs::new().attr("download", file.clone())}>{ file }</Button>
            </div>
            <CodeBlock aria_label={file.clone()} code={Code::plain(text.clone())} />
        </>
    }
}
