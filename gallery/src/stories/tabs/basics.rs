use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use stylist::css;
use yew::prelude::*;
use yew_hooks::use_counter;

use super::sections;
use crate::icons::{self, icon};
use crate::plays;
use crate::style::{blurb, note, row, stack};

pub(super) fn stories() -> Vec<Story> {
    vec![basic(), controlled(), vertical(), manual(), disabled(), steps(), outside(), short()]
}

/// The arrow keys move and select, Home and End jump, and Tab goes on to the panel.
#[story(Tabs, play = plays::tabs::basic)]
fn basic() -> Html {
    html! {
        <Tabs default_value="overview" onchange={log("onchange")}>
            <TabList aria_label="Project">
                <Tab value="overview">{ "Overview" }</Tab>
                <Tab value="activity">{ "Activity" }</Tab>
                <Tab value="settings">{ "Settings" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="overview">
                { blurb("Longbow", "Three builds passed today, and two reviews are waiting.") }
                <div class={classes!(row(), css!("margin-block-start: var(--bw-space-4);"))}>
                    <Button onclick={log("onclick")}>{ "Deploy" }</Button>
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

/// The app owns the selection, here as an enum of its own.
#[story(Tabs)]
fn controlled() -> Html {
    let period = use_state(|| Some(Period::Week));
    let note_text = use_state(|| "Nothing has changed yet.".to_owned());
    let (set_period, set_note, jump) = (period.setter(), note_text.setter(), period.setter());
    let onchange = move |change: ValueChange| {
        set_period.set(change.parse());
        set_note.set(format!("Changed by {}.", change.reason.name()));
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
                <div role="status">{ note((*note_text).clone()) }</div>
            </div>
        </div>
    }
}

/// At the start or the end, the list runs down and takes Up and Down.
#[story(Tabs)]
fn vertical() -> Html {
    html! { <Tabs placement={TabsPlacement::Start}>{ sections("Project") }</Tabs> }
}

/// The arrow keys only move focus. Enter or Space selects.
#[story(Tabs, name = "Manual activation")]
fn manual() -> Html {
    html! { <Tabs activation={Activation::Manual} wrap=false>{ sections("Project") }</Tabs> }
}

/// A disabled tab is skipped. Given a reason, it takes focus and reads the reason out.
#[story(Tabs)]
fn disabled() -> Html {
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

/// Any descendant can select with use_tabs. These tabs have no values, so they pair by position.
#[story(Tabs, name = "From inside")]
fn steps() -> Html {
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

/// A store lets code outside the tree read and set the selection, and a DOM event tells plain
/// JavaScript.
#[story(Tabs, name = "From outside")]
fn outside() -> Html {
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

/// One component and a list of items, built on the same parts.
#[story(Tabs, name = "Short form")]
fn short() -> Html {
    let items = vec![
        TabItem::new("inbox", "Inbox", blurb("Inbox", "Nothing new.")).icon(icon(icons::INBOX)),
        TabItem::new("drafts", "Drafts", blurb("Drafts", "Three are waiting."))
            .icon(icon(icons::FILE)),
        TabItem::new("bin", "Bin", "").icon(icon(icons::TRASH)).disabled(true),
    ];
    html! { <SimpleTabs {items} default_value="drafts" variant={TabsVariant::Pill} aria_label="Mail" /> }
}
