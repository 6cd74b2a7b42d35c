use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use stylist::css;
use yew::prelude::*;
use yew_hooks::use_counter;

use crate::icons::{self, icon};
use crate::plays;
use crate::style::{note, row, stack};

pub(super) fn stories() -> Vec<Story> {
    vec![variants(), sizes(), with_icons(), loading(), disabled(), link(), spinners()]
}

/// Five levels of emphasis. Use one primary button in a view.
#[story(Button, play = plays::forms::button)]
fn variants() -> Html {
    html! {
        <div class={row()}>
            <Button>{ "Publish" }</Button>
            <Button variant={ButtonVariant::Secondary}>{ "Save draft" }</Button>
            <Button variant={ButtonVariant::Outline}>{ "Preview" }</Button>
            <Button variant={ButtonVariant::Ghost}>{ "Cancel" }</Button>
            <Button variant={ButtonVariant::Danger}>{ "Delete" }</Button>
        </div>
    }
}

/// Three heights, and a square for an icon alone, which needs a label.
#[story(Button)]
fn sizes() -> Html {
    html! {
        <div class={row()}>
            <Button size={ButtonSize::Small}>{ "Small" }</Button>
            <Button>{ "Medium" }</Button>
            <Button size={ButtonSize::Large}>{ "Large" }</Button>
            <Button size={ButtonSize::Icon} aria_label="Add">{ icon(icons::PLUS) }</Button>
        </div>
    }
}

/// An icon can lead or trail the label.
#[story(Button, name = "Icons")]
fn with_icons() -> Html {
    html! {
        <div class={row()}>
            <Button leading={icon(icons::PLUS)}>{ "New project" }</Button>
            <Button variant={ButtonVariant::Outline} trailing={icon(icons::DOWNLOAD)}>{ "Export" }</Button>
            <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="Delete">{ icon(icons::TRASH) }</Button>
        </div>
    }
}

/// While it works, the button keeps its focus and width, and the form cannot be sent again.
#[story(Button)]
fn loading() -> Html {
    let sent = use_counter(0);
    let loading = use_state(|| false);
    let (count, start, finish) = (sent.clone(), loading.setter(), loading.setter());
    let onsubmit = move |submit: SubmitEvent| {
        submit.prevent_default();
        count.increase();
        start.set(true);
    };
    html! {
        <form {onsubmit} class={stack()}>
            <div class={row()}>
                <Input class={css!("inline-size: 14rem;")} aria_label="Email" default_value="ada@example.com" />
                <Button r#type={ButtonType::Submit} loading={*loading}>{ "Send invitation" }</Button>
                <Button variant={ButtonVariant::Outline} onclick={move |_| finish.set(false)}>{ "Finish" }</Button>
            </div>
            <div role="status">{ note(format!("Invitations sent: {}", *sent)) }</div>
        </form>
    }
}

/// Give a reason, and the button stays focusable and reads it out.
#[story(Button)]
fn disabled() -> Html {
    html! {
        <div class={row()}>
            <Button disabled=true>{ "Publish" }</Button>
            <Button variant={ButtonVariant::Outline} disabled=true disabled_reason="Only an owner can transfer a project">
                { "Transfer" }
            </Button>
            <Button variant={ButtonVariant::Ghost} disabled=true href="#history">{ "History" }</Button>
        </div>
    }
}

/// With an address, it is a real link.
#[story(Button)]
fn link() -> Html {
    html! { <Button href="?story=tabs--basic" trailing={icon(icons::ARROW)}>{ "See the tabs" }</Button> }
}

/// It takes the colour of the text around it.
#[story(Spinner, name = "Sizes")]
fn spinners() -> Html {
    html! {
        <div class={classes!(row(), css!("color: ${accent};", accent = token::COLOR_TEXT_ACCENT))}>
            <Spinner size={Size::Small} />
            <Spinner />
            <Spinner size={Size::Large} aria_label="Fetching invoices" />
        </div>
    }
}
