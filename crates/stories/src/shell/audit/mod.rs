//! The Accessibility panel.

mod axe;

use std::cell::Cell;
use std::rc::Rc;

use bowyer::prelude::*;
use bowyer::primitives::dom;
use gloo::timers::future::TimeoutFuture;
use web_sys::HtmlIFrameElement;
use yew::prelude::*;

use axe::{Finding, Report};

/// A colour that is still fading would be judged half way.
const SETTLE_MS: u32 = 350;
const FLAGGED: &str = "data-bws-flagged";

#[derive(PartialEq, Properties)]
pub(super) struct AuditProps {
    pub(super) frame: NodeRef,
    /// It checks again whenever this changes. At 0, the canvas is still loading.
    pub(super) renders: usize,
}

#[component]
pub(super) fn Audit(AuditProps { frame, renders }: &AuditProps) -> Html {
    let (outcome, runs, shown) =
        (use_state(|| None), use_state(|| 0_u32), use_state_eq(|| None::<String>));
    let (set_outcome, cleared) = (outcome.setter(), outcome.setter());
    use_effect_with((frame.clone(), *renders, *runs), move |(frame, renders, _)| {
        let is_wanted = Rc::new(Cell::new(*renders > 0));
        let (wanted, frame) = (is_wanted.clone(), frame.cast::<HtmlIFrameElement>());
        wasm_bindgen_futures::spawn_local(async move {
            TimeoutFuture::new(SETTLE_MS).await;
            let Some(frame) = frame.filter(|_| wanted.get()) else { return };
            let report = axe::check(&frame).await;
            if wanted.get() {
                set_outcome.set(Some(report));
            }
        });
        move || is_wanted.set(false)
    });
    use_effect_with((frame.clone(), (*shown).clone()), |(frame, selector)| {
        let page = frame.cast::<HtmlIFrameElement>().and_then(|frame| frame.content_document());
        let element = page
            .zip(selector.as_ref())
            .and_then(|(page, selector)| page.query_selector(selector).ok()?);
        if let Some(element) = &element {
            dom::set_attribute(element, FLAGGED, Some(""));
            dom::scroll_into_view(element);
        }
        move || element.iter().for_each(|element| dom::set_attribute(element, FLAGGED, None))
    });

    let (status, findings, undecided) = match &*outcome {
        None => ("Checking…".into(), &[][..], &[][..]),
        Some(Err(message)) => (String::from(*message), &[][..], &[][..]),
        Some(Ok(report)) => (summary(report), &report.findings[..], &report.undecided[..]),
    };
    html! {
        <div class="bws-panel">
            <div class="bws-panel-bar">
                <p role="status">{ status }</p>
                <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} onclick={move |_| { cleared.set(None); runs.set(runs.wrapping_add(1)); }}>{ "Check again" }</Button>
            </div>
            { for findings.iter().map(|finding| view(finding, Tone::Danger, &shown)) }
            { for undecided.iter().map(|finding| view(finding, Tone::Warning, &shown)) }
            <p class="bws-quiet">{ "No tool can tell whether names make sense, whether focus moves in a sensible order, or how it sounds. Try those yourself." }</p>
        </div>
    }
}

fn summary(Report { passes, undecided, findings }: &Report) -> String {
    let found = match findings.len() {
        0 => "No violations".into(),
        1 => "1 violation".into(),
        count => format!("{count} violations"),
    };
    format!("{found}. Rules passed: {passes}. Left for a person to check: {}.", undecided.len())
}

fn view(finding: &Finding, tone: Tone, shown: &UseStateHandle<Option<String>>) -> Html {
    let is_shown = shown.as_ref() == Some(&finding.selector);
    let (next, shown) = ((!is_shown).then(|| finding.selector.clone()), shown.setter());
    html! {
        <Alert quiet=true {tone} class="bws-finding" title={format!("{} ({}, {})", finding.help, finding.rule, if tone == Tone::Danger { &finding.impact } else { "for a person to check" })}>
            <code>{ &finding.html }</code>
            <p>{ &finding.advice }</p>
            <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} attrs={Aria::new().pressed(is_shown)} onclick={move |_| shown.set(next.clone())}>
                { "Mark the element" }
            </Button>
        </Alert>
    }
}
