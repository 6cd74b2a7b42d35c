//! Every interactive component in each surrounding. After each step the probe must find nothing wrong,
//! and the component must stand as it does after that step with nothing around it.

use tokio::sync::OnceCell;

use super::lab::Lab;

/// What a component shows before its steps and after each, and what went wrong.
#[derive(Default)]
struct Trial {
    states: Vec<String>,
    problems: Vec<String>,
}

/// A grid is one tab stop, and its arrows lead to the buttons in a cell.
const IS_GRIDS_ITEM: &str = "probe.all('#specimen :is(input, button, textarea, [tabindex]:not(.bw-grid-frame))')[0]
    .matches('[aria-label=Around][role=grid] [tabindex=\"-1\"]:not(#specimen [data-bw-navigation] *, .bw-tab-list)')";

async fn try_out(lab: &Lab, specimen: &str, steps: &str, surrounding: &str) -> Trial {
    let (mut trial, is_disabled) = (Trial::default(), surrounding == "a disabled fieldset");
    let disturbance = match surrounding {
        "a translated page" => Some("probe.translate()"),
        "a keyed list" | "a Suspense" => Some("probe.disturb()"),
        _ => None,
    };
    lab.show("show", specimen, surrounding).await;
    lab.read("probe.all('#before')[0].focus()").await;
    let first = if lab.read(IS_GRIDS_ITEM).await == true { "Right" } else { "Tab" };

    for step in [first].into_iter().chain(steps.split(' ')) {
        if !lab.step(step).await && !is_disabled {
            trial.problems.push(format!("{step} cannot be reached"));
        }
        if let Some(disturbance) = disturbance {
            lab.read(disturbance).await;
        }
        let problems = lab.problems(!is_disabled).await;
        trial
            .problems
            .extend(problems.into_iter().map(|problem| format!("after {step}, {problem}")));
        trial.states.push(lab.read("probe.state()").await.as_str().unwrap().into());
    }
    if !is_disabled && surrounding != "a grid cell" && !lab.can_tab_out().await {
        trial.problems.push("focus is trapped".into());
    }
    trial.problems.extend(lab.clear().await);
    trial
}

async fn specimens(lab: &Lab) -> Vec<(String, String)> {
    serde_json::from_value(lab.0.run("return lab.specimens").await).unwrap()
}

async fn try_all(lab: &Lab, surrounding: &str) -> Vec<Trial> {
    let mut trials = Vec::new();
    for (specimen, steps) in specimens(lab).await {
        trials.push(try_out(lab, &specimen, &steps, surrounding).await);
    }
    trials
}

async fn every_component_holds_up_in(surrounding: &str) {
    static ALONE: OnceCell<Vec<Trial>> = OnceCell::const_new();
    let lab = Lab::open().await;
    let alone = ALONE.get_or_init(|| try_all(&lab, "nothing")).await;
    if surrounding == "400% zoom" {
        lab.0.resize(320, 256).await;
    }
    let (trials, mut failures) = (try_all(&lab, surrounding).await, Vec::new());
    for (((specimen, _), trial), alone) in specimens(&lab).await.iter().zip(&trials).zip(alone) {
        let mut problems = [&alone.problems[..], &trial.problems].concat();
        if alone.states.windows(2).all(|pair| pair[0] == pair[1]) {
            problems.push("its steps change nothing".into());
        }
        // Without what has focus, since nothing that is disabled can.
        let shown = |state: &String| state.split_once(';').unwrap().1.to_owned();
        let takes_no_part_in_forms = ["Tree", "MenuBar"].contains(&specimen.as_str());
        let difference = match surrounding {
            "a disabled fieldset" if takes_no_part_in_forms => None,
            "a disabled fieldset" => (trial.states.iter().zip(trial.states.iter().skip(1)))
                .find(|(one, next)| shown(one) != shown(next)),
            _ => alone.states.iter().zip(&trial.states).find(|(alone, here)| alone != here),
        };
        problems.extend(
            difference.map(|(expected, seen)| format!("expected `{expected}`, but saw `{seen}`")),
        );
        failures.extend(problems.iter().map(|problem| format!("{specimen}: {problem}")));
    }
    assert!(failures.is_empty(), "in {surrounding}:\n{}", failures.join("\n"));
    lab.0.close().await;
}

macro_rules! surroundings {
    ($($test:ident = $name:literal)*) => {$(
        #[tokio::test]
        async fn $test() {
            every_component_holds_up_in($name).await;
        }
    )*};
}

surroundings! {
    a_shadow_root = "a shadow root"
    a_translated_page = "a translated page"
    a_label = "a label"
    a_dialog = "a dialog"
    a_grid_cell = "a grid cell"
    a_scrolling_pane = "a scrolling pane"
    a_form_in_anothers_dialog = "a form in another's dialog"
    a_keyed_list_that_is_sorted = "a keyed list"
    a_suspense = "a Suspense"
    a_disabled_fieldset = "a disabled fieldset"
    a_slow_render = "a slow render"
    a_zoom_of_400_percent_in_chromium = "400% zoom"
}
