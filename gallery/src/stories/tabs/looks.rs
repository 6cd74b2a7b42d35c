use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use stylist::css;
use yew::prelude::*;

use super::{SECTIONS, panels, sections};
use crate::icons::{self, icon};
use crate::style::{blurb, stack};

pub(super) fn stories() -> Vec<Story> {
    vec![variants(), sizes(), placements(), icons_and_counts(), own_element(), elastic()]
}

const VARIANTS: [TabsVariant; 3] =
    [TabsVariant::Underline, TabsVariant::Pill, TabsVariant::Enclosed];

/// Underline, pill and enclosed.
#[story(Tabs)]
fn variants() -> Html {
    html! {
        <div class={stack()}>
            for variant in VARIANTS {
                <Tabs {variant}>{ sections(format!("{variant:?}")) }</Tabs>
            }
        </div>
    }
}

/// Three sizes, and tabs stretched to share the list.
#[story(Tabs)]
fn sizes() -> Html {
    html! {
        <div class={stack()}>
            <Tabs size={Size::Small}>{ sections("Small") }</Tabs>
            <Tabs size={Size::Large}>{ sections("Large") }</Tabs>
            <Tabs variant={TabsVariant::Pill} stretch=true>{ sections("Stretched") }</Tabs>
        </div>
    }
}

/// Each variant at the top, the bottom, the start and the end.
#[story(Tabs)]
fn placements() -> Html {
    let grid = css!(
        "display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: var(--bw-space-12);"
    );
    html! {
        <div class={grid}>
            for variant in VARIANTS {
                for placement in [TabsPlacement::Top, TabsPlacement::Bottom, TabsPlacement::Start, TabsPlacement::End] {
                    <Tabs {variant} {placement}>{ sections(format!("{variant:?} at the {placement:?}")) }</Tabs>
                }
            }
        </div>
    }
}

/// Plain CSS on the indicator's variables: the edge that leads moves first, and the other catches
/// up.
#[story(Tabs, name = "Elastic indicator")]
fn elastic() -> Html {
    let elastic = css!(
        r#"
        right: var(--active-tab-right);
        width: auto;
        @media (prefers-reduced-motion: no-preference) {
            &[data-activation-direction="right"] { transition: right 200ms ease-out, left 260ms ease-in-out 120ms; }
            &[data-activation-direction="left"] { transition: left 200ms ease-out, right 260ms ease-in-out 120ms; }
        }
        "#
    );
    html! {
        <Tabs>
            <TabList aria_label="Project">
                for (name, _) in SECTIONS {
                    <Tab value={name}>{ name }</Tab>
                }
                <TabIndicator class={elastic} />
            </TabList>
            { panels() }
        </Tabs>
    }
}

/// An icon is any SVG in the label, and a count is read out with it.
#[story(Tabs)]
fn icons_and_counts() -> Html {
    html! {
        <Tabs>
            <TabList aria_label="Mail">
                <Tab value="inbox">{ icon(icons::INBOX) }{ "Inbox" }<TabCount>{ 12 }</TabCount></Tab>
                <Tab value="drafts">{ icon(icons::FILE) }{ "Drafts" }<TabCount>{ 3 }</TabCount></Tab>
                <Tab value="bin" aria_label="Bin">{ icon(icons::TRASH) }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="inbox">{ blurb("Inbox", "Twelve messages are unread.") }</TabPanel>
            <TabPanel value="drafts">{ blurb("Drafts", "Three are waiting to be sent.") }</TabPanel>
            <TabPanel value="bin">{ blurb("Bin", "It is emptied after thirty days.") }</TabPanel>
        </Tabs>
    }
}

/// These tabs are spans. Each is handed all that it needs to be operable.
#[story(Tabs, name = "Your own element")]
fn own_element() -> Html {
    let render = Callback::from(|part: Part<TabState>| {
        html! {
            <AnyElement tag="span" attrs={part.attrs} node_ref={part.node_ref}>
                <span aria-hidden="true">{ if part.state.selected { "●" } else { "○" } }</span>
                { part.children }
            </AnyElement>
        }
    });
    html! {
        <Tabs activation={Activation::Manual}>
            <TabList aria_label="Project">
                for (name, _) in SECTIONS {
                    <Tab value={name} render={&render}>{ name }</Tab>
                }
                <TabIndicator />
            </TabList>
            { panels() }
        </Tabs>
    }
}
