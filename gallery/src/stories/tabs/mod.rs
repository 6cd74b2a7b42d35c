mod basics;
mod content;
mod editing;
mod links;
mod looks;
mod overflow;
mod workspace;

use bowyer::prelude::*;
use bowyer_stories::Story;
use yew::prelude::*;

use crate::style::blurb;

pub(super) fn stories() -> Vec<Story> {
    [
        basics::stories(),
        looks::stories(),
        content::stories(),
        overflow::stories(),
        editing::stories(),
        links::stories(),
        workspace::stories(),
    ]
    .concat()
}

const SECTIONS: [(&str, &str); 3] = [
    ("Overview", "Three builds passed today, and two reviews are waiting."),
    ("Activity", "The last release went out on Tuesday."),
    ("Settings", "Who can see this project, and who can change it."),
];

/// Three tabs and their panels, for stories that are about the root's props.
pub(super) fn sections(label: impl Into<AttrValue>) -> Html {
    html! {
        <>
            <TabList aria_label={label.into()}>
                for (name, _) in SECTIONS {
                    <Tab value={name}>{ name }</Tab>
                }
                <TabIndicator />
            </TabList>
            { panels() }
        </>
    }
}

fn panels() -> Html {
    SECTIONS
        .iter()
        .map(|&(name, text)| html! { <TabPanel value={name}>{ blurb(name, text) }</TabPanel> })
        .collect()
}
