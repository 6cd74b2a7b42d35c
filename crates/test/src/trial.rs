//! Tests one story in one look.

use serde_json::{Value, json};

use crate::input::keys;
use crate::orca::{Orca, times};
use crate::pictures::{self, Comparison};
use crate::report::Outcome;
use crate::{Browser, Engine, Options};

/// Shows another story as the back button would, which spares loading the wasm again.
const VISIT: &str = "if (!('bwsStarted' in document.documentElement.dataset)) return false;
    try { history.replaceState(null, '', arguments[0]) } catch { return false }
    document.activeElement?.blur();
    dispatchEvent(new PopStateEvent('popstate'));
    return true";

const NEXT: &str = "if (!window.bws?.play) return { kind: 'unfit' };
    return bws.play.next(arguments[0]).then(request => request ?? (document.querySelector('.bws-panic, .bws-failure') && { kind: 'broken' }))";

/// Orca takes the first thing on a page for read, and would say nothing when Tab reached it.
const LEAD_IN: &str = "if (!document.querySelector('.bws-story, .bws-panic, .bws-failure')) return null;
    const button = Object.assign(document.createElement('button'), { id: 'bws-lead-in', textContent: 'Before the story' });
    const old = document.getElementById(button.id);
    (document.querySelector('main:has(.bws-story)') ?? document.body).prepend(button);
    button.focus();
    old?.remove();
    return document.activeElement === button";

const AXE: &str = "const finite = document.getAnimations().filter(each => each.effect.getComputedTiming().endTime < Infinity);
    return Promise.race([Promise.allSettled(finite.map(each => each.finished)), new Promise(done => setTimeout(done, 1500))])
        .then(() => axe.run({ iframes: false, resultTypes: ['violations'] }))
        .then(({ violations }) => violations.flatMap(({ id, help, nodes }) => nodes.map(node => `axe: ${help} (${id})\\n${node.html}\\n${node.failureSummary}`)))";

const COMPLAINTS: &str = "const page = document.documentElement;
    return [
        ...bws.errors.splice(0).map(error => `The console says: ${error}`),
        ...[...document.querySelectorAll('.bws-notices')].map(notice => notice.textContent),
        ...(arguments[0] && page.scrollWidth > page.clientWidth ? [`The page is ${page.scrollWidth} pixels wide, in a window of ${page.clientWidth}.`] : []),
    ]";

pub(crate) struct Trial<'a> {
    pub(crate) options: &'a Options,
    pub(crate) browser: &'a Browser,
    pub(crate) orca: Option<&'a Orca>,
    pub(crate) address: &'a str,
    pub(crate) axe: &'a str,
    /// It differs for each trial, so that the story starts afresh.
    pub(crate) run: usize,
    pub(crate) must_load: bool,
}

fn texts(list: Value) -> Vec<String> {
    serde_json::from_value(list).unwrap_or_default()
}

impl Trial<'_> {
    pub(crate) async fn test(&self, outcome: &mut Outcome) -> Result<(), String> {
        let play = if self.options.no_plays { "false" } else { "real" };
        let query = format!(
            "?view=canvas&story={}&{}&play={play}&run={}",
            outcome.story.id, outcome.look, self.run
        );
        if self.must_load
            || self.orca.is_some()
            || self.browser.run(VISIT, query.as_str().into()).await? != true
        {
            self.browser
                .command("url", Some(json!({ "url": format!("{}/{query}", self.address) })))
                .await?;
        }
        if let Some(orca) = self.orca {
            self.lead_in(orca).await?;
        }
        let has_finished = self.play(outcome).await?;
        self.browser.run("return bws.play.settle().then(() => null)", Value::Null).await?;
        if has_finished && self.orca.is_none() {
            outcome.faults.extend(self.violations().await?);
        }
        outcome
            .faults
            .extend(texts(self.browser.run(COMPLAINTS, self.options.must_fit.into()).await?));
        if let Some(folder) =
            self.options.screenshots.as_ref().filter(|_| outcome.faults.is_empty())
        {
            self.compare(&folder.join(outcome.name() + ".png"), outcome).await?;
        }
        Ok(())
    }

    /// Puts focus just before the story, and waits until the screen reader has followed it there.
    async fn lead_in(&self, orca: &Orca) -> Result<(), String> {
        loop {
            let count = orca.rest().await;
            match self.browser.run(LEAD_IN, Value::Null).await?.as_bool() {
                Some(false) => return Ok(()),
                Some(true)
                    if orca.soon(count, |said| times(said, "Before the story") > 0).await =>
                {
                    return Ok(());
                }
                _ => {}
            }
        }
    }

    async fn violations(&self) -> Result<Vec<String>, String> {
        if self.browser.run("return 'axe' in window", Value::Null).await? == false {
            self.browser.run(self.axe, Value::Null).await?;
        }
        self.browser.run(AXE, Value::Null).await.map(texts)
    }

    /// Does what the page asks until its play is over. It gives `false` if the page has stopped working.
    async fn play(&self, outcome: &mut Outcome) -> Result<bool, String> {
        let (mut reply, mut heard) = (None::<String>, 0);
        loop {
            let request = self.browser.run(NEXT, reply.take().into()).await?;
            let kind = request["kind"].as_str().unwrap_or_default();
            if let Some(orca) =
                self.orca.filter(|_| ["press", "type", "click", "finished"].contains(&kind))
            {
                let count = orca.rest().await;
                if let Some([_, said]) = outcome.speech.last_mut() {
                    *said = orca.said(heard).join(" · ");
                }
                heard = count;
                outcome
                    .speech
                    .extend(request["words"].as_str().map(|words| [words.into(), String::new()]));
            }
            match kind {
                "unfit" => {
                    return Err(
                        "this site was not built with the gallery's hook of this version".into()
                    );
                }
                "broken" => return Ok(false),
                "finished" if request["run"].as_str() == Some(&self.run.to_string()) => {
                    outcome.faults.extend(
                        request["failure"]
                            .as_str()
                            .map(|failure| format!("The play failed. {failure}")),
                    );
                    return self
                        .browser
                        .run("return !document.querySelector('.bws-panic')", Value::Null)
                        .await
                        .map(|is_alive| is_alive == true);
                }
                "press" | "type" | "click" => {
                    // What is there at first is checked too, since a play may take it away.
                    if self.orca.is_none() && !std::mem::replace(&mut outcome.has_played, true) {
                        outcome.faults.extend(self.violations().await?);
                    }
                    reply = self.act(kind, &request).await.err();
                }
                "hear" => {
                    reply = self
                        .hear(heard, texts(request["phrases"].clone()), request["repeats"] == true)
                        .await;
                }
                _ => {}
            }
        }
    }

    async fn act(&self, kind: &str, request: &Value) -> Result<(), String> {
        let (chord, text) = (
            request["key"].as_str().unwrap_or_default(),
            request["text"].as_str().unwrap_or_default(),
        );
        let (codes, names): (Vec<_>, Vec<_>) = keys(chord)?.into_iter().unzip();
        match (kind, self.orca) {
            ("click", _) => {
                self.browser.click(&request["element"]).await?;
                if self.browser.engine == Engine::WebKit {
                    Ok(())
                } else {
                    self.browser.park_pointer().await
                }
            }
            ("press", Some(orca)) => orca.send(&["key", &names.join("+")]),
            ("press", None) => self.browser.press(&codes).await,
            (_, Some(orca)) => orca.send(&["type", "--delay", "40", "--", text]),
            (_, None) => {
                for letter in text.chars() {
                    self.browser.press(&[letter]).await?;
                }
                Ok(())
            }
        }
    }

    /// What is wrong with the speech, if anything.
    async fn hear(&self, from: usize, phrases: Vec<String>, may_repeat: bool) -> Option<String> {
        let orca = self.orca?;
        orca.until(from, |said| phrases.iter().all(|phrase| times(said, phrase) > 0)).await;
        orca.rest().await;
        let said = orca.said(from);
        let (phrase, count) = phrases
            .iter()
            .map(|phrase| (phrase, times(&said, phrase)))
            .find(|&(_, count)| count == 0 || count > 1 && !may_repeat)?;
        Some(format!("“{phrase}” was said {count} times, in “{}”.", said.join(" · ")))
    }

    async fn compare(&self, path: &std::path::Path, outcome: &mut Outcome) -> Result<(), String> {
        let (before, after) =
            match pictures::compare(self.browser, path, self.options.accept).await? {
                Comparison::Differs(before, after) => (before, after),
                other => {
                    outcome.is_accepted = matches!(other, Comparison::Accepted);
                    return Ok(());
                }
            };
        let fault =
            if before.is_some() { "It looks different." } else { "It has no accepted picture." };
        outcome.faults.push(format!("{fault} If it looks right, run again with --accept."));
        let marked = before.as_ref().map(|before| pictures::differences(before, &after));
        for (kind, picture) in [("accepted", before), ("new", Some(after)), ("differences", marked)]
        {
            if let Some(picture) = picture {
                let file = format!("pictures/{}.{kind}.png", outcome.name());
                pictures::save(&picture, &self.options.report.join(&file))?;
                outcome.pictures.push((kind, file));
            }
        }
        Ok(())
    }
}
