//! A field for each of a story's args.

use std::cell::RefCell;

use bowyer::prelude::*;
use yew::prelude::*;

use crate::address::Address;
use crate::args::{Control, Kind};
use crate::widgets::uncompiled;
use crate::{ColorInput, Gallery, Story};

/// A control with its help, which for a prop is that prop's doc comment.
type Described = (Control, AttrValue);

impl Gallery {
    pub(crate) fn controls_of(&self, story: &Story) -> Vec<Described> {
        let props = self.part(story.definition.component).map_or(&[][..], |part| part.props);
        let describe = |control: Control| {
            let prop = props.iter().find(|prop| {
                control.prop_type.is_some() && prop.name.trim_start_matches("r#") == control.name
            });
            let help = prop
                .and_then(|prop| prop.about.split(" One of <code>").next())
                .map_or(control.about.into(), |about| uncompiled(about).into());
            (control, help)
        };
        story.controls().into_iter().map(describe).collect()
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ControlsProps {
    pub(crate) address: Address,
    pub(crate) controls: Vec<Described>,
    /// With whether the change only continues the last, as a further letter does.
    pub(crate) onchange: Callback<(Address, bool)>,
}

#[component]
pub(crate) fn Controls(ControlsProps { address, controls, onchange }: &ControlsProps) -> Html {
    let resets = use_state(|| 0_u32);
    let (count, bare) = (resets.clone(), address.without_args());
    let reset = onchange.reform(move |_| {
        count.set(count.wrapping_add(1));
        (bare.clone(), false)
    });
    html! {
        <div class="bws-panel">
            if controls.is_empty() {
                <p class="bws-quiet">{ "This story has no controls." }</p>
            } else {
                <div class="bws-controls">
                    for (control, help) in controls {
                        <ControlField key={control.name} address={address.clone()} {onchange} control={control.clone()} {help} resets={*resets} />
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
    address: Address,
    onchange: Callback<(Address, bool)>,
    help: AttrValue,
    control: Control,
    resets: u32,
}

#[component]
fn ControlField(
    ControlFieldProps { address, onchange, control, help, resets }: &ControlFieldProps,
) -> Html {
    let value = AttrValue::from(address.arg(control).to_owned());
    let (unfinished, rerender) =
        (use_memo(*resets, |_| RefCell::new(None::<Unfinished>)), use_force_update());
    let outdated = unfinished.clone();
    use_effect_with(value.clone(), move |value| {
        outdated.borrow_mut().take_if(|unfinished| !unfinished.follows(value));
    });

    let (edited, typed, shown, changed) =
        (control.clone(), unfinished.clone(), address.clone(), onchange.clone());
    let ontext = Callback::from(move |Change { value, .. }: Change<AttrValue>| {
        let is_refused = edited.kind.refusal(&value).is_some();
        let next = shown.with_arg(&edited, &value);
        let after = [&shown, &Address::current()].map(|own| own.arg(&edited).to_owned());
        typed.replace(is_refused.then_some(Unfinished { text: value, after }));
        rerender.force_update();
        // The first letter is a step in the history, and the others change that step.
        if !is_refused {
            changed.emit((next, shown.arg(&edited) != edited.default));
        }
    });
    let (chosen, shown) = (control.clone(), address.clone());
    let choose = onchange.reform(move |text: String| (shown.with_arg(&chosen, &text), false));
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
    let help = (!help.is_empty()).then(|| Html::from(help.clone()));
    html! { <Field {label} {help} {error}>{ input }</Field> }
}
