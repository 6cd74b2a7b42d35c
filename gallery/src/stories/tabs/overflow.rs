use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use stylist::css;
use yew::prelude::*;

use super::sections;
use crate::style::{blurb, stack};

pub(super) fn stories() -> Vec<Story> {
    vec![overflow(), narrow()]
}

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// Arrows appear when the tabs do not fit, and a picker lists them all. The selected tab stays in
/// view.
#[story(Tabs)]
fn overflow() -> Html {
    let calendar = |label: &'static str| {
        html! {
            <>
                <TabBar actions={html! { <TabPicker above={8} /> }}>
                    <TabScroller>
                        <TabList aria_label={label}>
                            for month in MONTHS {
                                <Tab value={month}>{ month }</Tab>
                            }
                            <TabIndicator />
                        </TabList>
                    </TabScroller>
                </TabBar>
                for month in MONTHS {
                    <TabPanel value={month}>{ blurb(month, "Nothing is planned.") }</TabPanel>
                }
            </>
        }
    };
    html! {
        <div class={classes!(stack(), css!("max-inline-size: 36rem;"))}>
            <Tabs default_value="September">{ calendar("This year") }</Tabs>
            <Tabs placement={TabsPlacement::Start} class={css!("block-size: 17rem;")}>{ calendar("Next year") }</Tabs>
        </div>
    }
}

/// A native select in step with the tabs. On a narrow screen it stands in for the list.
#[story(Tabs, name = "As a select")]
fn narrow() -> Html {
    let responsive = css!("@media (max-width: 30rem) { .bw-tab-list { display: none; } }");
    html! {
        <Tabs class={responsive}>
            <TabSelect aria_label="Section" class={css!("max-inline-size: 20rem;")} />
            { sections("Project") }
        </Tabs>
    }
}
