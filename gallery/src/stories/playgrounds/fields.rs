use bowyer::prelude::*;
use bowyer_stories::{Args, Story, log, story};
use yew::prelude::*;

use crate::stories::lists::woods;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![
        field(),
        input(),
        textarea(),
        select(),
        combobox(),
        checkbox_group(),
        radio_group(),
        toggle_group(),
    ]
}

/// These ignore clicks, so they come after their components' plain stories.
pub(in crate::stories) fn controlled() -> Vec<Story> {
    vec![checkbox(), switch()]
}

#[derive(Args)]
struct FieldArgs {
    #[arg(default = "Project name")]
    label: String,
    #[arg(default = "You can change this later.")]
    help: String,
    /// Leave it empty with this on, to see the error.
    required: bool,
    /// An error of the app's.
    invalid: bool,
}

/// A label, help and an error around one control.
#[story(Field, name = "Playground", variants(required, invalid))]
fn field(args: &FieldArgs) -> Html {
    html! {
        <Field class={narrow()} label={Html::from(&args.label)} help={Html::from(&args.help)} required={args.required}
            error={args.invalid.then_some("That name is taken.")}>
            <Input />
        </Field>
    }
}

/// Every size and state, as controls.
#[story(
    Input,
    name = "Playground",
    controls(size, placeholder = "Yew", disabled),
    variants(size, disabled)
)]
fn input() -> Html {
    html! {
        <Field label="Wood" class={narrow()}>
            <Input {size} {placeholder} {disabled} onchange={log("onchange")} />
        </Field>
    }
}

/// Every size and state, as controls.
#[story(
    Select,
    name = "Playground",
    controls(size, placeholder = "Yew", disabled),
    variants(size, disabled)
)]
fn select() -> Html {
    html! {
        <Field label="Wood" class={narrow()}>
            <Select {size} {placeholder} {disabled} onchange={log("onchange")}>{ woods() }</Select>
        </Field>
    }
}

/// Every size and state, as controls.
#[story(
    Combobox,
    name = "Playground",
    controls(size, placeholder = "Yew", disabled),
    variants(size, disabled)
)]
fn combobox() -> Html {
    html! {
        <Field label="Wood" class={narrow()}>
            <Combobox {size} {placeholder} {disabled} onchange={log("onchange")}>{ woods() }</Combobox>
        </Field>
    }
}

#[derive(Args)]
struct TextareaArgs {
    /// How many lines it shows.
    #[arg(default = 3, range = 1..=12)]
    rows: u32,
}

/// Its height and its state, as controls.
#[story(Textarea, name = "Playground", controls(disabled), variants(disabled))]
fn textarea(args: &TextareaArgs) -> Html {
    html! { <Field label="Notes" class={narrow()}><Textarea rows={args.rows} {disabled} onchange={log("onchange")} /></Field> }
}

#[derive(Args)]
struct ChoiceArgs {
    #[arg(default = "Send me news")]
    label: String,
    /// The story controls it, so a click only asks.
    checked: bool,
    disabled: bool,
}

/// Controlled by the panel. A click shows up under Events.
#[story(Checkbox, name = "Controlled", variants(checked, disabled))]
fn checkbox(args: &ChoiceArgs) -> Html {
    html! { <Checkbox checked={args.checked} disabled={args.disabled} onchange={log("onchange")}>{ &args.label }</Checkbox> }
}

/// Controlled by the panel. A click shows up under Events.
#[story(Switch, name = "Controlled", variants(checked, disabled))]
fn switch(args: &ChoiceArgs) -> Html {
    html! { <Switch checked={args.checked} disabled={args.disabled} onchange={log("onchange")}>{ &args.label }</Switch> }
}

/// Across or down, on or off.
#[story(CheckboxGroup, name = "Playground", controls(orientation = Orientation::Horizontal, disabled), variants(orientation, disabled))]
fn checkbox_group() -> Html {
    html! {
        <Field label="Tell me by">
            <CheckboxGroup default_value={vec!["email".into()]} {orientation} {disabled} onchange={log("onchange")}>
                <Checkbox value="email">{ "Email" }</Checkbox>
                <Checkbox value="text">{ "Text" }</Checkbox>
            </CheckboxGroup>
        </Field>
    }
}

/// Across or down, on or off.
#[story(RadioGroup, name = "Playground", controls(orientation = Orientation::Horizontal, disabled), variants(orientation, disabled))]
fn radio_group() -> Html {
    html! {
        <Field label="Plan">
            <RadioGroup default_value="free" {orientation} {disabled} onchange={log("onchange")}>
                <Radio value="free">{ "Free" }</Radio>
                <Radio value="team">{ "Team" }</Radio>
            </RadioGroup>
        </Field>
    }
}

/// Across or down, on or off.
#[story(ToggleGroup, name = "Playground", controls(orientation = Orientation::Horizontal, disabled), variants(orientation, disabled))]
fn toggle_group() -> Html {
    html! {
        <ToggleGroup aria_label="View" default_value="list" {orientation} {disabled} onchange={log("onchange")}>
            <Toggle value="list">{ "List" }</Toggle>
            <Toggle value="board">{ "Board" }</Toggle>
        </ToggleGroup>
    }
}
