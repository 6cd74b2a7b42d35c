//! Random keys and clicks on random pages of nested layers and forms. `BOWYER_SEEDS=100..200` tries others.

use super::lab::Lab;
use crate::page::*;

const STEPS: usize = 40;
const KEYS: [&str; 10] =
    ["Tab", "Tab", "Shift+Tab", "Enter", "Enter", "Space", "Escape", "Down", "Right", "'e"];

/// The steps that were taken and what they left wrong, if anything.
async fn wander(lab: &Lab, seed: u64) -> Option<String> {
    let (mut random, mut taken) = (fastrand::Rng::with_seed(seed), Vec::new());
    lab.show("grow", &seed.to_string(), if seed % 3 == 2 { "shadow" } else { "" }).await;
    lab.read("probe.all('#before')[0].focus()").await;
    for _ in 0..STEPS {
        let had_focus = lab.read("!!probe.focused()").await == true;
        let step = match random.u8(..10) {
            0 => "probe.disturb()".into(),
            1 if seed % 3 == 1 => "probe.translate()".into(),
            1..5 => format!("probe.aimAtAny({})", random.u8(..)),
            _ => random.choice(KEYS).unwrap().to_owned(),
        };
        match step.strip_prefix("probe.") {
            Some(call) if call.starts_with("aim") => _ = lab.click(&step).await,
            Some(_) => _ = lab.read(&step).await,
            None => _ = lab.step(&step).await,
        }
        // Past either end of the page or of a plain dialog, Tab rightly goes to the browser.
        let may_leave = step.ends_with("Tab") && lab.read("!probe.all('.bw-dialog:modal').length || !!probe.all('dialog:not([class]):modal').length").await == true;
        taken.push(step);
        let problems = lab.problems(had_focus && !may_leave).await;
        if !problems.is_empty() {
            return Some(format!("{taken:?}: {problems:?}"));
        }
    }

    let count_open = "probe.all('dialog:modal, [popover][data-open]').length";
    // A toast that has focus takes one Escape too.
    for _ in 0..STEPS {
        if lab.read(count_open).await != 0 {
            lab.0.press(Key::Escape).await;
        }
    }
    let mut problems = lab.problems(false).await;
    if lab.read(count_open).await != 0 || !lab.can_tab_out().await {
        problems.push("focus is trapped".into());
    }
    problems.extend(lab.clear().await);
    (!problems.is_empty()).then(|| format!("{taken:?}, and closing all: {problems:?}"))
}

#[tokio::test]
async fn nested_layers_and_forms_hold_up_under_any_keys_and_clicks() {
    let seeds = std::env::var("BOWYER_SEEDS").unwrap_or("0..12".into());
    let (from, to) = seeds.split_once("..").expect("BOWYER_SEEDS is a range such as 0..12");
    let (lab, mut failures) = (Lab::open().await, Vec::new());
    for seed in from.parse().unwrap()..to.parse().unwrap() {
        failures.extend(wander(&lab, seed).await.map(|failure| format!("seed {seed}: {failure}")));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    lab.0.close().await;
}
