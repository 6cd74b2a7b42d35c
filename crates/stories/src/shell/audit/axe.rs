//! Runs axe-core inside the canvas, where it is loaded on first use.

use bowyer::primitives::dom;
use gloo::events::EventListener;
use js_sys::{JSON, Promise, Reflect};
use serde_json::Value;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Document, HtmlIFrameElement};

#[wasm_bindgen]
extern "C" {
    type Axe;

    #[wasm_bindgen(method, catch)]
    async fn run(this: &Axe, context: &str) -> Result<JsValue, JsValue>;
}

#[derive(Clone, PartialEq)]
pub(super) struct Finding {
    pub(super) rule: String,
    pub(super) help: String,
    pub(super) impact: String,
    pub(super) selector: String,
    pub(super) html: String,
    pub(super) advice: String,
}

#[derive(Clone, PartialEq)]
pub(super) struct Report {
    pub(super) passes: usize,
    /// What axe could not decide.
    pub(super) undecided: Vec<Finding>,
    pub(super) findings: Vec<Finding>,
}

async fn load(page: &Document) -> Option<()> {
    let script = page.create_element("script").ok()?;
    dom::set_attribute(&script, "src", Some("axe.min.js"));
    let mut listeners = None;
    let settled = Promise::new(&mut |settle, _| {
        listeners = Some(["load", "error"].map(|kind| {
            let settle = settle.clone();
            EventListener::once(&script, kind, move |_| drop(settle.call0(&JsValue::NULL)))
        }));
    });
    page.document_element()?.append_child(&script).ok()?;
    JsFuture::from(settled).await.ok().map(|_| script.remove())
}

pub(super) async fn check(frame: &HtmlIFrameElement) -> Result<Report, &'static str> {
    const FAILED: &str = "axe-core could not check this story.";
    let (window, page) = frame.content_window().zip(frame.content_document()).ok_or(FAILED)?;
    let find = || {
        Reflect::get(&window, &"axe".into())
            .ok()
            .filter(JsValue::is_object)
            .map(Axe::unchecked_from_js)
    };
    if find().is_none() {
        load(&page).await;
    }
    let axe =
        find().ok_or("axe.min.js could not be loaded. Serve it beside this site's index.html.")?;
    // It refuses to start while it is running.
    while Reflect::get(&axe, &"_running".into()).is_ok_and(|running| running.is_truthy()) {
        gloo::timers::future::TimeoutFuture::new(50).await;
    }
    let results = axe
        .run(".bws-story")
        .await
        .and_then(|results| JSON::stringify(&results))
        .map_err(|_| FAILED)?;
    serde_json::from_str(&String::from(results)).map(|results| read(&results)).map_err(|_| FAILED)
}

fn read(results: &Value) -> Report {
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let of_rule = |rule: Value| {
        list(&rule["nodes"]).into_iter().map(move |node| Finding {
            rule: text(&rule["id"]),
            help: text(&rule["help"]),
            impact: text(&rule["impact"]),
            selector: text(&node["target"][0]),
            html: text(&node["html"]),
            advice: text(&node["failureSummary"]),
        })
    };
    let findings = |kind: &str| list(&results[kind]).into_iter().flat_map(of_rule).collect();
    Report {
        passes: list(&results["passes"]).len(),
        undecided: findings("incomplete"),
        findings: findings("violations"),
    }
}
