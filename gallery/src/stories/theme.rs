use bowyer::prelude::*;
use bowyer::tokens::{Color, Dimension};
use bowyer_stories::{Story, story};
use stylist::css;
use yew::prelude::*;

use crate::style::row;

pub(super) fn stories() -> Vec<Story> {
    vec![modes(), overrides()]
}

fn card() -> Classes {
    classes!(css!(
        "padding: var(--bw-space-5); border: 1px solid var(--bw-color-border-subtle); border-radius: var(--bw-radius-xl);"
    ))
}

fn cards() -> Classes {
    classes!(css!(
        "display: grid; grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr)); gap: var(--bw-space-4);"
    ))
}

fn sample(name: &'static str) -> Html {
    html! {
        <Tabs>
            <TabList aria_label={name}>
                <Tab>{ name }</Tab>
                <Tab>{ "More" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel class={row()}>
                <Button>{ "Save" }</Button>
                <Button variant={ButtonVariant::Outline}>{ "Cancel" }</Button>
            </TabPanel>
            <TabPanel><Button variant={ButtonVariant::Danger}>{ "Delete" }</Button></TabPanel>
        </Tabs>
    }
}

/// Providers nest, and each can choose its own mode.
#[story(ThemeProvider)]
fn modes() -> Html {
    html! {
        <div class={cards()}>
            <ThemeProvider mode={ThemeMode::Light} class={card()}>{ sample("Light") }</ThemeProvider>
            <ThemeProvider mode={ThemeMode::Dark} class={card()}>{ sample("Dark") }</ThemeProvider>
            <ThemeProvider mode={ThemeMode::HighContrast} class={card()}>{ sample("Contrast") }</ThemeProvider>
        </div>
    }
}

/// Override a primitive, in Rust or in plain CSS, and all that derives from it follows.
#[story(ThemeProvider)]
fn overrides() -> Html {
    let teal = Theme::new()
        .set(token::COLOR_BRAND_300, Color::hex(0x7fe0d2))
        .set(token::COLOR_BRAND_400, Color::hex(0x3cc7b5))
        .set(token::COLOR_BRAND_600, Color::hex(0x0b756b))
        .set(token::COLOR_BRAND_700, Color::hex(0x095f57))
        .set(token::COLOR_BRAND_800, Color::hex(0x084a44))
        .set(token::BUTTON_RADIUS, token::RADIUS_FULL)
        .set(token::TABS_INDICATOR_THICKNESS, Dimension::Px(3.0));
    let square = css!("--bw-radius-md: 0px; --bw-font-family-sans: var(--bw-font-family-mono);");
    html! {
        <div class={cards()}>
            <ThemeProvider theme={teal} class={card()}>{ sample("In Rust") }</ThemeProvider>
            <ThemeProvider class={classes!(card(), square)}>{ sample("In CSS") }</ThemeProvider>
        </div>
    }
}
