use bowyer::prelude::*;
use bowyer_stories::Story;
use stylist::css;
use yew::prelude::*;
use yew_hooks::use_counter;

use crate::icons::{self, icon};
use crate::style::{note, row, stack};

pub(super) fn stories() -> Vec<Story> {
    vec![
        Story::of::<Variants>("Button", "Variants").about("Five levels of emphasis. Use one primary button in a view."),
        Story::of::<Sizes>("Button", "Sizes").about("Three heights, and a square for an icon alone, which needs a label."),
        Story::of::<WithIcons>("Button", "Icons").about("An icon can lead or trail the label."),
        Story::of::<Loading>("Button", "Loading")
            .about("While it works, the button keeps its focus and width, and the form cannot be sent again."),
        Story::of::<Disabled>("Button", "Disabled").about("Give a reason, and the button stays focusable and reads it out."),
        Story::of::<Link>("Button", "Link").about("With an address, it is a real link."),
        Story::of::<Spinners>("Spinner", "Sizes").about("It takes the colour of the text around it."),
    ]
}

#[component]
fn Variants() -> Html {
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

#[component]
fn Sizes() -> Html {
    html! {
        <div class={row()}>
            <Button size={ButtonSize::Small}>{ "Small" }</Button>
            <Button>{ "Medium" }</Button>
            <Button size={ButtonSize::Large}>{ "Large" }</Button>
            <Button size={ButtonSize::Icon} aria_label="Add">{ icon(icons::PLUS) }</Button>
        </div>
    }
}

#[component]
fn WithIcons() -> Html {
    html! {
        <div class={row()}>
            <Button leading={icon(icons::PLUS)}>{ "New project" }</Button>
            <Button variant={ButtonVariant::Outline} trailing={icon(icons::DOWNLOAD)}>{ "Export" }</Button>
            <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="Delete">{ icon(icons::TRASH) }</Button>
        </div>
    }
}

#[component]
fn Loading() -> Html {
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

#[component]
fn Disabled() -> Html {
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

#[component]
fn Link() -> Html {
    html! { <Button href="?story=tabs--basic" trailing={icon(icons::ARROW)}>{ "See the tabs" }</Button> }
}

#[component]
fn Spinners() -> Html {
    html! {
        <div class={classes!(row(), css!("color: ${accent};", accent = token::COLOR_TEXT_ACCENT))}>
            <Spinner size={Size::Small} />
            <Spinner />
            <Spinner size={Size::Large} aria_label="Fetching invoices" />
        </div>
    }
}
