use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use yew::prelude::*;
use yew_hooks::use_list;

use crate::icons::{self, icon};
use crate::plays;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![badges(), tags(), avatars(), progress(), meters(), skeleton(), empty(), facts()]
}

/// Grey by default, or in the colour of a tone.
#[story(Badge, name = "Tones")]
fn badges() -> Html {
    html! {
        <Stack direction={StackDirection::Row} gap={token::SPACE_2} wrap=true>
            <Badge leading={icon(icons::FILE)}>{ "Draft" }</Badge>
            <Badge tone={Tone::Info}>{ "Sent" }</Badge>
            <Badge tone={Tone::Success}>{ "Paid" }</Badge>
            <Badge tone={Tone::Warning}>{ "Due" }</Badge>
            <Badge tone={Tone::Danger}>{ "Overdue" }</Badge>
        </Stack>
    }
}

/// When one is removed, focus moves to the next.
#[story(Badge, name = "Removable", play = plays::frame::badge)]
fn tags() -> Html {
    let tags = use_list(vec!["Ash", "Elm", "Hazel", "Yew"]);
    let badge = |&name: &&'static str| {
        let tags = tags.clone();
        html! { <Badge key={name} onremove={move |()| tags.retain(|&tag| tag != name)}>{ name }</Badge> }
    };
    let badges: Html = tags.current().iter().map(badge).collect();
    html! { <Stack direction={StackDirection::Row} gap={token::SPACE_2} wrap=true>{ badges }</Stack> }
}

/// A picture, or initials where there is none, or a figure where there is no name either.
#[story(Avatar, name = "Basic")]
fn avatars() -> Html {
    let picture = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'%3E%3Cpath d='M0 0h8v8H0' fill='%23fde7c8'/%3E%3Cpath d='M4 1.2 6.4 6H1.6' fill='%23287a4b'/%3E%3C/svg%3E";
    html! {
        <Stack direction={StackDirection::Row} gap={token::SPACE_3}>
            <Avatar name="Sherwood" src={picture} size={Size::Large} />
            <Avatar name="Robin Hood" size={Size::Large} />
            <Avatar name="Little John" />
            <Avatar name="Marian" size={Size::Small} />
            <Avatar size={Size::Small} />
        </Stack>
    }
}

/// Without a value, it shows only that work goes on.
#[story(Progress, name = "Basic")]
fn progress() -> Html {
    html! {
        <Stack class={narrow()} gap={token::SPACE_6}>
            <Progress label="Uploading" value={64.0} />
            <Progress label="Connecting" />
        </Stack>
    }
}

/// The words say what the colour does.
#[story(Meter, name = "Basic")]
fn meters() -> Html {
    html! {
        <Stack class={narrow()} gap={token::SPACE_6}>
            <Meter label="Storage" value={12.0} max={20.0} value_label="12 of 20 GB" />
            <Meter label="Seats" value={19.0} max={20.0} value_label="Only 1 left" tone={Tone::Warning} />
        </Stack>
    }
}

/// The shape of a comment that is still loading.
#[story(Skeleton, name = "Basic")]
fn skeleton() -> Html {
    html! {
        <Card class={narrow()} attrs={Aria::new().busy(true)}>
            <Stack direction={StackDirection::Row} gap={token::SPACE_3}>
                <Skeleton shape={SkeletonShape::Circle} />
                <Skeleton><Text>{ "A name of this length" }</Text></Skeleton>
            </Stack>
            <Skeleton lines={3} />
        </Card>
    }
}

/// It says what is missing, and offers a way on.
#[story(EmptyState, name = "Basic")]
fn empty() -> Html {
    let actions = html! { <Button leading={icon(icons::PLUS)}>{ "New invoice" }</Button> };
    html! {
        <EmptyState icon={icon(icons::INBOX)} title="No invoices yet" level={HeadingLevel::H2} {actions}>
            { "Invoices that you write or import will be listed here." }
        </EmptyState>
    }
}

/// Each value stands beside its term, or under it where there is no room.
#[story(DescriptionList, name = "Basic")]
fn facts() -> Html {
    html! {
        <DescriptionList>
            <DescriptionItem term="Customer">{ "Robin Hood" }</DescriptionItem>
            <DescriptionItem term="Status"><Badge tone={Tone::Success}>{ "Paid" }</Badge></DescriptionItem>
            <DescriptionItem term="Delivery">{ "To the Major Oak in Sherwood Forest, before the first frost" }</DescriptionItem>
        </DescriptionList>
    }
}
