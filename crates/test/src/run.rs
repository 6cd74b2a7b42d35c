//! Goes through the stories, and starts again with a new browser after one that hangs.

use std::time::{Duration, Instant};

use axum::Router;
use serde_json::Value;
use tower_http::services::ServeDir;

use crate::orca::Orca;
use crate::report::{self, Outcome};
use crate::trial::Trial;
use crate::{Browser, Options, Preference, site};

async fn open(options: &Options, orca: Option<&Orca>) -> Result<Browser, String> {
    let preference = options.screenshots.as_ref().map(|_| Preference::ReducedMotion);
    let browser =
        Browser::start(options.browser, preference, orca.map_or(&[], |orca| &orca.desktop)).await?;
    if orca.is_none() {
        browser.resize(options.size[0], options.size[1]).await?;
    }
    Ok(browser)
}

/// Whether every story passed. An error means that they could not be tested.
pub async fn run(options: &Options) -> Result<bool, String> {
    let (stories, looks) = (site::stories(options)?, options.looks());
    let axe = if options.screen_reader { String::new() } else { site::axe(options)? };
    let router = Router::new().fallback_service(ServeDir::new(&options.site));
    let address =
        site::serve(router).await.map_err(|error| format!("cannot serve the site: {error}"))?;
    let orca = if options.screen_reader { Some(Orca::start().await?) } else { None };
    let limit = options.timeout.unwrap_or(if options.screen_reader { 120 } else { 30 });
    let (mut browser, mut outcomes, mut must_load) =
        (open(options, orca.as_ref()).await?, Vec::new(), true);
    let total = stories.len() * looks.len();
    for (run, (look, story)) in
        (1..).zip(looks.iter().flat_map(|look| stories.iter().map(move |story| (look, story))))
    {
        let (mut outcome, start) = (Outcome::new(story.clone(), look.clone()), Instant::now());
        let trial = Trial {
            options,
            browser: &browser,
            orca: orca.as_ref(),
            address: &address,
            axe: &axe,
            run,
            must_load,
        };
        let tested =
            tokio::time::timeout(Duration::from_secs(limit), trial.test(&mut outcome)).await;
        outcome.seconds = start.elapsed().as_secs_f64();
        if let Err(error) =
            tested.unwrap_or_else(|_| Err(format!("It did not finish in {limit} seconds.")))
        {
            outcome.faults.push(error);
            drop(browser);
            browser = open(options, orca.as_ref()).await?;
        }
        let mut seen = std::collections::HashSet::new();
        outcome.faults.retain(|fault| seen.insert(fault.clone()));
        must_load = !outcome.faults.is_empty();
        println!("[{run}/{total}] {outcome}");
        outcomes.push(outcome);
    }
    report::write(&options.report, &outcomes)?;
    let failed = Vec::from_iter(
        outcomes
            .iter()
            .filter(|outcome| !outcome.faults.is_empty())
            .map(|outcome| format!("\n  {}", outcome.title())),
    );
    println!(
        "\n{} passed, {} failed.{}\nThe report is {}.",
        total - failed.len(),
        failed.len(),
        failed.concat(),
        options.report.join("index.html").display()
    );
    if let Some((path, orca)) = options.speech.as_ref().zip(orca.as_ref()) {
        let agent = browser
            .run("return navigator.userAgent.match(/(Chrome|Firefox)\\/\\d+/)[0]", Value::Null)
            .await?;
        let name =
            agent.as_str().unwrap_or_default().replace("Chrome", "Chromium").replace('/', " ");
        report::record_speech(path, [&orca.version, &name], &outcomes)?;
    }
    Ok(failed.is_empty())
}
