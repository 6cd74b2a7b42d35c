use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use gloo::timers::callback::Timeout;
use stylist::css;
use yew::prelude::*;

use crate::icons::{self, icon};
use crate::plays;
use crate::style::{narrow, row};

pub(super) fn stories() -> Vec<Story> {
    vec![
        sign_up(),
        address(),
        fields(),
        slots(),
        digits(),
        notes(),
        checkboxes(),
        toppings(),
        plans(),
        switches(),
        toggles(),
    ]
}

/// Submit it empty to see the errors. The server refuses taken@example.com.
#[story(Form)]
fn sign_up() -> Html {
    let (errors, busy, joined) =
        (use_state(FormErrors::default), use_state(|| false), use_state(|| None::<String>));
    let (set_errors, set_busy, set_joined) = (errors.setter(), busy.setter(), joined.setter());
    let onsubmit = move |form: Submission| {
        let (set_errors, set_busy, set_joined) =
            (set_errors.clone(), set_busy.clone(), set_joined.clone());
        set_busy.set(true);
        let answer = move || {
            set_busy.set(false);
            match form.get("email").unwrap_or_default() {
                email if email == "taken@example.com" => set_errors.set(FormErrors::from_iter([(
                    "email",
                    "That address already has an account.",
                )])),
                email => set_joined.set(Some(format!(
                    "We wrote to {email} about the {} plan.",
                    form.get("plan").unwrap_or_default()
                ))),
            }
        };
        Timeout::new(400, answer).forget();
    };
    let when_broken =
        |message: &'static str| move |field: FieldValue| field.broken.map(|_| message.into());
    let autocomplete = |kind: &'static str| Attrs::new().attr("autocomplete", kind);
    html! {
        <Card class={narrow()}>
            <CardHeader>
                <CardTitle>{ "Create your account" }</CardTitle>
                <CardDescription>{ "Fields with a star are required." }</CardDescription>
            </CardHeader>
            <Form {onsubmit} errors={&*errors}>
                <Field name="name" label="Name" required=true validate={when_broken("Enter your name.")}>
                    <Input attrs={autocomplete("name")} />
                </Field>
                <Field name="email" label="Email" required=true validate={when_broken("Enter an address such as ada@example.com.")}>
                    <Input r#type={InputType::Email} attrs={autocomplete("email")} />
                </Field>
                <Field name="password" label="Password" help="At least 8 characters." required=true validate={when_broken("Choose a longer password.")}>
                    <Input r#type={InputType::Password} attrs={autocomplete("new-password").attr("minlength", "8")} />
                </Field>
                <Field name="plan" label="Plan" required=true validate={when_broken("Choose a plan.")}>
                    <RadioGroup orientation={Orientation::Horizontal}>
                        <Radio value="free">{ "Free" }</Radio>
                        <Radio value="team">{ "Team" }</Radio>
                    </RadioGroup>
                </Field>
                <Field name="terms" required=true validate={when_broken("Accept the terms to go on.")}>
                    <Checkbox>{ "I accept the terms" }</Checkbox>
                </Field>
                <CardFooter>
                    <Button r#type={ButtonType::Submit} loading={*busy}>{ "Create account" }</Button>
                    <Button r#type={ButtonType::Reset} variant={ButtonVariant::Ghost}>{ "Start over" }</Button>
                </CardFooter>
            </Form>
            if let Some(joined) = &*joined {
                <Alert tone={Tone::Success}>{ joined }</Alert>
            }
        </Card>
    }
}

/// Fields that belong together, under a legend.
#[story(Fieldset, name = "Basic")]
fn address() -> Html {
    html! {
        <Fieldset legend="Delivery address" class={narrow()}>
            <Field label="Street"><Input /></Field>
            <div class={css!("display: grid; grid-template-columns: 1fr 2fr; gap: var(--bw-space-3);")}>
                <Field label="Postcode"><Input /></Field>
                <Field label="Town"><Input /></Field>
            </div>
        </Fieldset>
    }
}

/// Help, a required mark, an error, and a control that says why it is disabled.
#[story(Field, name = "States", play = plays::forms::field)]
fn fields() -> Html {
    html! {
        <Form class={narrow()}>
            <Field label="Project name" help="You can change this later." required=true><Input placeholder="Longbow" /></Field>
            <Field label="Address" error="That address is taken."><Input default_value="longbow" /></Field>
            <Field label="Region"><Input default_value="Europe" disabled=true disabled_reason="A region cannot be changed" /></Field>
        </Form>
    }
}

/// An icon, text or a button can sit inside either end.
#[story(Input, name = "Slots and sizes", play = plays::forms::input)]
fn slots() -> Html {
    let text = use_state(|| AttrValue::from("yew"));
    let (set_text, clear) = (text.setter(), text.setter());
    let clear = html! {
        <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="Clear" onclick={move |_| clear.set("".into())}>{ icon(icons::CROSS) }</Button>
    };
    html! {
        <Form class={narrow()}>
            <Input aria_label="Search" value={&*text} onchange={move |change: Change<AttrValue>| set_text.set(change.value)} leading={icon(icons::SEARCH)} trailing={clear} />
            <Field label="Draw weight in pounds"><Input r#type={InputType::Number} default_value="45" trailing="lb" /></Field>
            <Input aria_label="Small" placeholder="Small" size={Size::Small} />
            <Input aria_label="Large" placeholder="Large" size={Size::Large} />
        </Form>
    }
}

/// The owner accepts only digits, and the caret stays where it was.
#[story(Input, name = "Controlled")]
fn digits() -> Html {
    let code = use_state(|| AttrValue::from("1234"));
    let set_code = code.setter();
    let onchange = move |change: Change<AttrValue>| {
        if change.value.chars().all(|letter| letter.is_ascii_digit()) {
            set_code.set(change.value);
        }
    };
    html! { <Field label="Code" help="Digits only." class={narrow()}><Input value={&*code} {onchange} /></Field> }
}

/// Several lines of text.
#[story(Textarea, name = "Basic", play = plays::forms::textarea)]
fn notes() -> Html {
    html! { <Field label="Notes" help="Only your team sees these." class={narrow()}><Textarea default_value="Season the stave for a year." /></Field> }
}

/// Off, on, mixed, disabled, and disabled with a reason.
#[story(Checkbox, name = "States", play = plays::forms::checkbox)]
fn checkboxes() -> Html {
    html! {
        <Form>
            <Field help="About once a month."><Checkbox>{ "Send me news" }</Checkbox></Field>
            <Checkbox default_checked=true>{ "Remember me" }</Checkbox>
            <Checkbox mixed=true>{ "Some are chosen" }</Checkbox>
            <Checkbox disabled=true>{ "Not offered" }</Checkbox>
            <Checkbox default_checked=true disabled=true disabled_reason="Your team requires this">{ "Two-step sign-in" }</Checkbox>
        </Form>
    }
}

/// A checkbox with no value can stand for the whole group.
#[story(CheckboxGroup, name = "Select all", play = plays::forms::checkbox_group)]
fn toppings() -> Html {
    const PARTS: [&str; 3] = ["String", "Arrows", "Quiver"];
    let chosen = use_state(|| vec![Value::from("String")]);
    let (set_some, set_all) = (chosen.setter(), chosen.setter());
    let all = move |change: Change<bool>| {
        set_all.set(PARTS.into_iter().filter(|_| change.value).map(Value::from).collect());
    };
    html! {
        <Field label="Add to the order">
            <CheckboxGroup value={(*chosen).clone()} onchange={move |change: ValuesChange| set_some.set(change.value)}>
                <Checkbox checked={chosen.len() == PARTS.len()} mixed={(1..PARTS.len()).contains(&chosen.len())} onchange={all}>{ "Everything" }</Checkbox>
                for part in PARTS {
                    <div class={css!("display: flex; padding-inline-start: var(--bw-space-6);")}><Checkbox value={part}>{ part }</Checkbox></div>
                }
            </CheckboxGroup>
        </Field>
    }
}

/// Native radios: the arrow keys move and choose.
#[story(RadioGroup, name = "Basic", play = plays::forms::radio_group)]
fn plans() -> Html {
    html! {
        <Field label="Plan" help="You can change it at any time.">
            <RadioGroup default_value="free">
                <Radio value="free">{ "Free" }</Radio>
                <Radio value="school" disabled=true disabled_reason="Needs a school address">{ "School" }</Radio>
                <Radio value="team">{ "Team" }</Radio>
            </RadioGroup>
        </Field>
    }
}

/// For a setting that takes effect at once.
#[story(Switch, name = "Basic", play = plays::forms::switch)]
fn switches() -> Html {
    html! {
        <Form>
            <Field help="Uses a little more battery."><Switch default_checked=true>{ "Sync in the background" }</Switch></Field>
            <Switch>{ "Play sounds" }</Switch>
            <Switch disabled=true disabled_reason="This device has no location">{ "Share location" }</Switch>
        </Form>
    }
}

/// Each group is one tab stop.
#[story(ToggleGroup, name = "Single and multiple", play = plays::forms::toggle_group)]
fn toggles() -> Html {
    html! {
        <div class={classes!(row(), css!("& { column-gap: var(--bw-space-8); }"))}>
            <ToggleGroup aria_label="View" default_value="list" keep_one=true>
                <Toggle value="list">{ "List" }</Toggle>
                <Toggle value="board">{ "Board" }</Toggle>
                <Toggle value="calendar">{ "Calendar" }</Toggle>
            </ToggleGroup>
            <MultiToggleGroup aria_label="Style" default_value={vec!["bold".into()]}>
                <Toggle value="bold" aria_label="Bold"><b>{ "B" }</b></Toggle>
                <Toggle value="italic" aria_label="Italic"><i>{ "I" }</i></Toggle>
                <Toggle value="underline" aria_label="Underline"><u>{ "U" }</u></Toggle>
            </MultiToggleGroup>
        </div>
    }
}
