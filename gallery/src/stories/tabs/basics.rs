use bowyer::prelude::*;
use bowyer_stories::Story;
use stylist::css;
use yew::prelude::*;
use yew_hooks::use_counter;

use super::sections;
use crate::icons::{self, icon};
use crate::style::{blurb, note, row, stack};

pub(super) fn stories() -> Vec<Story> {
    vec![
        Story::of::<Basic>("Tabs", "Basic")
            .about("The arrow keys move and select, Home and End jump, and Tab goes on to the panel."),
        Story::of::<Controlled>("Tabs", "Controlled").about("The app owns the selection, here as an enum of its own."),
        Story::of::<Vertical>("Tabs", "Vertical").about("At the start or the end, the list runs down and takes Up and Down."),
        Story::of::<Manual>("Tabs", "Manual activation").about("The arrow keys only move focus. Enter or Space selects."),
        Story::of::<Disabled>("Tabs", "Disabled")
            .about("A disabled tab is skipped. Given a reason, it takes focus and reads the reason out."),
        Story::of::<Steps>("Tabs", "From inside")
            .about("Any descendant can select with use_tabs. These tabs have no values, so they pair by position."),
        Story::of::<Outside>("Tabs", "From outside").about("A store lets code outside the tree read and set the selection, and a DOM event tells plain JavaScript."),
        Story::of::<Short>("Tabs", "Short form").about("One component and a list of items, built on the same parts."),
    ]
}

#[component]
fn Basic() -> Html {
    html! {
        <Tabs default_value="overview">
            <TabList aria_label="Project">
                <Tab value="overview">{ "Overview" }</Tab>
                <Tab value="activity">{ "Activity" }</Tab>
                <Tab value="settings">{ "Settings" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="overview">
                { blurb("Longbow", "Three builds passed today, and two reviews are waiting.") }
                <div class={classes!(row(), css!("margin-block-start: var(--bw-space-4);"))}>
                    <Button>{ "Deploy" }</Button>
                    <Button variant={ButtonVariant::Outline}>{ "View reviews" }</Button>
                </div>
            </TabPanel>
            <TabPanel value="activity">{ blurb("This week", "The last release went out on Tuesday.") }</TabPanel>
            <TabPanel value="settings">{ blurb("Access", "Who can see this project, and who can change it.") }</TabPanel>
        </Tabs>
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Period {
    Day,
    Week,
    Month,
}

value_enum!(Period { Day = "day", Week = "week", Month = "month" });

#[component]
fn Controlled() -> Html {
    let period = use_state(|| Some(Period::Week));
    let log = use_state(|| "Nothing has changed yet.".to_owned());
    let (set_period, set_log, jump) = (period.setter(), log.setter(), period.setter());
    let onchange = move |change: ValueChange| {
        set_period.set(change.parse());
        set_log.set(format!("Changed by {}.", change.reason.name()));
    };
    html! {
        <div class={stack()}>
            <Tabs value={*period} {onchange}>
                <TabList aria_label="Period">
                    <Tab value={Period::Day}>{ "Day" }</Tab>
                    <Tab value={Period::Week}>{ "Week" }</Tab>
                    <Tab value={Period::Month}>{ "Month" }</Tab>
                    <TabIndicator />
                </TabList>
                <TabPanel value={Period::Day}>{ blurb("312 visits", "Up 4% on yesterday.") }</TabPanel>
                <TabPanel value={Period::Week}>{ blurb("2,140 visits", "Up 11% on last week.") }</TabPanel>
                <TabPanel value={Period::Month}>{ blurb("8,905 visits", "Level with last month.") }</TabPanel>
            </Tabs>
            <div class={row()}>
                <Button variant={ButtonVariant::Outline} onclick={move |_| jump.set(Some(Period::Day))}>{ "Show today" }</Button>
                <div role="status">{ note((*log).clone()) }</div>
            </div>
        </div>
    }
}

#[component]
fn Vertical() -> Html {
    html! { <Tabs placement={TabsPlacement::Start}>{ sections("Project") }</Tabs> }
}

#[component]
fn Manual() -> Html {
    html! { <Tabs activation={Activation::Manual} wrap=false>{ sections("Project") }</Tabs> }
}

#[component]
fn Disabled() -> Html {
    html! {
        <Tabs>
            <TabList aria_label="Account">
                <Tab value="profile">{ "Profile" }</Tab>
                <Tab value="legacy" disabled=true>{ "Legacy" }</Tab>
                <Tab value="billing" disabled=true disabled_reason="Only an owner can see billing">{ "Billing" }</Tab>
                <Tab value="team">{ "Team" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="profile">{ blurb("Profile", "Your name and picture.") }</TabPanel>
            <TabPanel value="team">{ blurb("Team", "Five people, and one invitation.") }</TabPanel>
        </Tabs>
    }
}

#[component]
fn Steps() -> Html {
    html! {
        <Tabs>
            <TabList aria_label="Checkout">
                <Tab>{ "Basket" }</Tab>
                <Tab>{ "Address" }</Tab>
                <Tab>{ "Payment" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel>{ blurb("Basket", "One yew stave and a dozen arrows.") }<Continue /></TabPanel>
            <TabPanel>{ blurb("Address", "Where should it go?") }<Continue /></TabPanel>
            <TabPanel>{ blurb("Payment", "Nearly there.") }</TabPanel>
        </Tabs>
    }
}

#[component]
fn Continue() -> Html {
    let tabs = use_tabs();
    let step: usize = tabs.value().and_then(|value| value.parse().ok()).unwrap_or_default();
    html! { <Button class={css!("margin-block-start: var(--bw-space-3);")} onclick={move |_| tabs.select(step + 1)}>{ "Continue" }</Button> }
}

#[component]
fn Outside() -> Html {
    let store = use_tabs_store("Overview");
    let heard = use_counter(0);
    let (tabs, count) = (store.clone(), heard.clone());
    let selected = store.value().map(|value| value.to_string()).unwrap_or_default();
    html! {
        <AnyElement class={stack()} attrs={Attrs::new().on("bw-tabs-change", move |_| count.increase())}>
            <div class={row()}>
                <Button variant={ButtonVariant::Outline} onclick={move |_| tabs.select("Settings")}>{ "Open settings" }</Button>
                { note(format!("Selected: {selected}. Events heard: {}.", *heard)) }
            </div>
            <Tabs {store}><TabsDomEvent />{ sections("Project") }</Tabs>
        </AnyElement>
    }
}

#[component]
fn Short() -> Html {
    let items = vec![
        TabItem::new("inbox", "Inbox", blurb("Inbox", "Nothing new.")).icon(icon(icons::INBOX)),
        TabItem::new("drafts", "Drafts", blurb("Drafts", "Three are waiting."))
            .icon(icon(icons::FILE)),
        TabItem::new("bin", "Bin", "").icon(icon(icons::TRASH)).disabled(true),
    ];
    html! { <SimpleTabs {items} default_value="drafts" variant={TabsVariant::Pill} aria_label="Mail" /> }
}
