//! A field for each of a story's args.

use std::cell::RefCell;

use bowyer::prelude::*;
use yew::prelude::*;

use super::visit::Visit;
use crate::ColorInput;
use crate::address::Address;
use crate::args::{Control, Kind};

#[derive(PartialEq, Properties)]
pub(super) struct ControlsProps {
    pub(super) visit: Visit,
    pub(super) controls: Vec<Control>,
}

#[component]
pub(super) fn Controls(ControlsProps { visit, controls }: &ControlsProps) -> Html {
    let resets = use_state(|| 0_u32);
    let count = resets.clone();
    let reset = visit.on(move |visit, _| {
        visit.go(visit.address.without_args());
        count.set(count.wrapping_add(1));
    });
    html! {
        <div class="bws-panel">
            if controls.is_empty() {
                <p class="bws-quiet">{ "This story has no controls." }</p>
            } else {
                <div class="bws-controls">
                    for control in controls {
                        <ControlField key={control.name} visit={visit.clone()} control={control.clone()} resets={*resets} />
                    }
                </div>
                <div><Button variant={ButtonVariant::Outline} size={ButtonSize::Small} onclick={reset}>{ "Reset" }</Button></div>
            }
        </div>
    }
}

/// Text on its way to being a number or a colour, which stays out of the URL.
struct Unfinished {
    text: AttrValue,
    /// The arg as it was rendered and as the URL had it. They differ if the key came in the middle of a render.
    after: [String; 2],
}

impl Unfinished {
    fn follows(&self, value: &str) -> bool {
        self.after.iter().any(|after| after == value)
    }
}

#[derive(PartialEq, Properties)]
struct ControlFieldProps {
    visit: Visit,
    control: Control,
    resets: u32,
}

#[component]
fn ControlField(ControlFieldProps { visit, control, resets }: &ControlFieldProps) -> Html {
    let value = AttrValue::from(visit.address.arg(control).to_owned());
    let (unfinished, rerender) =
        (use_memo(*resets, |_| RefCell::new(None::<Unfinished>)), use_force_update());
    let outdated = unfinished.clone();
    use_effect_with(value.clone(), move |value| {
        outdated.borrow_mut().take_if(|unfinished| !unfinished.follows(value));
    });

    let (edited, typed) = (control.clone(), unfinished.clone());
    let ontext = visit.on(move |visit, Change { value, .. }: Change<AttrValue>| {
        let is_refused = edited.kind.refusal(&value).is_some();
        let next = visit.address.with_arg(&edited, &value);
        let after = [&visit.address, &Address::current()].map(|own| own.arg(&edited).to_owned());
        typed.replace(is_refused.then_some(Unfinished { text: value, after }));
        rerender.force_update();
        // The first letter is a step in the history, and the others change that step.
        match visit.address.arg(&edited) == edited.default {
            _ if is_refused => {}
            true => visit.go(next),
            false => visit.amend(next),
        }
    });
    let chosen = control.clone();
    let choose =
        visit.on(move |visit, text: String| visit.go(visit.address.with_arg(&chosen, &text)));
    let onchoice = choose.reform(|change: ValueChange| change.parse().unwrap_or_default());

    let text = match &*unfinished.borrow() {
        Some(unfinished) if unfinished.follows(&value) => unfinished.text.clone(),
        _ => value.clone(),
    };
    let error =
        control.kind.refusal(&text).map(|expected| AttrValue::from(format!("Enter {expected}.")));
    let input = match control.kind {
        Kind::Bool => html! {
            <Switch checked={value == "true"} onchange={choose.reform(|change: Change<bool>| change.value.to_string())}>{ control.label }</Switch>
        },
        Kind::Text => html! { <Input value={text} onchange={ontext} /> },
        Kind::Color => {
            html! { <ColorInput value={text} onchange={ontext} picker_label={format!("Pick {}", control.label)} /> }
        }
        Kind::Number { is_whole, range, .. } => {
            let attrs = Attrs::new()
                .attr("step", if is_whole { "1" } else { "any" })
                .attr("min", range.map(|(min, _)| min.to_string()))
                .attr("max", range.map(|(_, max)| max.to_string()));
            html! { <Input r#type={InputType::Number} value={text} onchange={ontext} {attrs} /> }
        }
        Kind::Choice { names, as_radios: true } => html! {
            <RadioGroup {value} onchange={onchoice} orientation={Orientation::Horizontal}>
                for &name in names {
                    <Radio value={name}>{ name }</Radio>
                }
            </RadioGroup>
        },
        Kind::Choice { names, .. } => html! {
            <Select {value} onchange={onchoice}>
                for &name in names {
                    <ListOption value={name}>{ name }</ListOption>
                }
            </Select>
        },
    };
    let label = (!matches!(control.kind, Kind::Bool)).then(|| Html::from(control.label));
    let help = (!control.about.is_empty()).then(|| Html::from(control.about));
    html! { <Field {label} {help} {error}>{ input }</Field> }
}
