use bowyer_primitives::{Aria, Role, translatable, use_id};
use yew::prelude::*;

use crate::support::part::{Common, classed, use_element};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::{Size, Tone};

/// The bar is filled in this many steps.
const STEPS: usize = 1000;

pub(super) struct Bar {
    pub(super) class: &'static str,
    pub(super) role: Role,
    pub(super) value: Option<f64>,
    pub(super) min: f64,
    pub(super) max: f64,
    pub(super) label: Option<Html>,
    pub(super) aria_label: Option<AttrValue>,
    pub(super) value_label: Option<AttrValue>,
    pub(super) tone: Option<Tone>,
    pub(super) size: Size,
}

#[hook]
pub(super) fn use_bar(common: Common<'_>, bar: Bar) -> Html {
    use_sheet(&sheets::GAUGE);
    let (id, words) = (use_id(), use_words());
    let min = if bar.min.is_finite() { bar.min } else { 0.0 };
    let max = if bar.max.is_finite() { bar.max.max(min) } else { min };
    let value = bar.value.filter(|value| !value.is_nan()).map(|value| value.max(min).min(max));
    let filled = value.map(|value| filled(value, min, max));
    let text = bar
        .value_label
        .or(filled.map(|filled| words.count(Word::Percent, filled * 100 / STEPS).into()));

    let aria = Aria::role(bar.role)
        .label(bar.aria_label)
        .labelled_by(bar.label.is_some().then(|| AttrValue::from(id.clone())))
        .value_min(min)
        .value_max(max)
        .value_now(value)
        .value_text(text.clone());
    let attrs = classed("bw-gauge")
        .class(bar.class)
        .attr("data-size", bar.size.name())
        .attr("data-tone", bar.tone.map(Tone::name))
        .flag("data-indeterminate", value.is_none())
        .aria(aria);
    // The native element fills itself, so no inline style is needed.
    let fill = classed("bw-gauge-fill")
        .attr("max", STEPS.to_string())
        .attr("value", filled.unwrap_or(STEPS).to_string())
        .into_element("progress", NodeRef::default(), Html::default());
    let content = html! {
        <>
            if let Some(label) = bar.label {
                <span {id} class="bw-gauge-label">{ translatable(label) }</span>
                <span class="bw-gauge-value" aria-hidden="true">{ translatable(text.unwrap_or_default()) }</span>
            }
            <div class="bw-gauge-track" aria-hidden="true">{ fill }</div>
        </>
    };
    use_element(common, "div", attrs, &content)
}

/// Rounded down, so that it is full only when it is. The margin is for 0.29 being a little less than that.
fn filled(value: f64, min: f64, max: f64) -> usize {
    ((value - min) / (max - min) * STEPS as f64 + 1e-6) as usize
}
