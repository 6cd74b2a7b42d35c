use bowyer::prelude::*;
use bowyer_stories::{Code, CodeBlock, PageProps, story};
use yew::prelude::*;

use super::Showcase;
use crate::icons::{self, icon};
use crate::style::row;

const DEPENDENCIES: &str = "[dependencies]\nbowyer = { git = \"<the repository's URL>\" }\nyew = { version = \"0.23\", features = [\"csr\"] }";

const POINTS: [(&str, &str, &str, &str); 3] = [
    (
        "Made for the keyboard",
        "Every component follows its ARIA pattern, keeps focus where it belongs, and turns round for right-to-left text.",
        "?story=dialog--layers",
        "Unwind four layers",
    ),
    (
        "Made of parts",
        "Compose them in your own components, swap in your own element, and render them on a server. You ship only those you use.",
        "?story=tabs--workspace",
        "Open the workspace",
    ),
    (
        "Made yours by tokens",
        "Start from one colour, or from your files in Figma, Tokens Studio or DTCG. Each pair of colours is checked for contrast.",
        "?page=colour",
        "See the tokens",
    ),
];

#[story(Tabs)]
fn first_tabs() -> Html {
    html! {
        <Tabs default_value="overview">
            <TabList aria_label="Project">
                <Tab value="overview">{ "Overview" }</Tab>
                <Tab value="settings">{ "Settings" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="overview">{ "All is well." }</TabPanel>
            <TabPanel value="settings">
                <Button>{ "Rename" }</Button>
            </TabPanel>
        </Tabs>
    }
}

#[component]
pub(crate) fn Welcome(props: &PageProps) -> Html {
    let example = first_tabs();
    html! {
        <>
            <div class="hero">
                <h1>{ "Accessible components " }<span>{ "for Yew" }</span></h1>
                <p class="lead">{ "Bowyer gives a Rust app its frame, forms, tables, menus and dialogs, with the keyboard and ARIA built in and a look that design tokens decide." }</p>
                <div class={row()}>
                    <Button size={ButtonSize::Large} href="docs/tutorial/" trailing={icon(icons::ARROW)}>{ "Start the tutorial" }</Button>
                    <Button size={ButtonSize::Large} variant={ButtonVariant::Outline} href="?page=theme-editor">{ "Make a theme" }</Button>
                    <Button size={ButtonSize::Large} variant={ButtonVariant::Outline} href="console/">{ "Try the example console" }</Button>
                </div>
            </div>
            <ThemeProvider theme={props.theme.clone()} class="preview"><Showcase /></ThemeProvider>
            <div class="points">
                for (title, text, href, link) in POINTS {
                    <div><h2>{ title }</h2><p>{ text }</p><a class="bw-focusable" {href}>{ link }</a></div>
                }
            </div>
            <h2 class="bws-title">{ "Install" }</h2>
            <div class="bws-prose">
                <p>{ "Add it to " }<code>{ "Cargo.toml" }</code>{ ". There is no style sheet to link." }</p>
                <CodeBlock aria_label="dependencies" code={Code::plain(DEPENDENCIES)} />
                <h3>{ "Use it" }</h3>
                <p>{ "Import the prelude beside Yew's, and write the parts." }</p>
            </div>
            <div class="beside">
                <CodeBlock aria_label="example" code={example.source()} />
                <ThemeProvider theme={props.theme.clone()} class="bws-card bws-story">{ example.view() }</ThemeProvider>
            </div>
        </>
    }
}
