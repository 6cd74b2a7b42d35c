use bowyer::prelude::*;
use bowyer::tokens::{Color, Dimension};
use bowyer_stories::{Story, story};
use stylist::css;
use yew::prelude::*;

use crate::style::row;

pub(super) fn stories() -> Vec<Story> {
    vec![modes(), brand(), overrides(), remembered()]
}

fn card() -> Classes {
    classes!(css!(
        "padding: var(--bw-space-5); border: 1px solid var(--bw-color-border-subtle); border-radius: var(--bw-radius-xl);"
    ))
}

fn cards() -> Classes {
    classes!(css!(
        "display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr)); gap: var(--bw-space-4);"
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
            <ThemeProvider mode={ThemeMode::DarkHighContrast} class={card()}>{ sample("Dark contrast") }</ThemeProvider>
        </div>
    }
}

/// The primary button is the very colour. Links, rings and small controls take the nearest shade that passes.
#[story(ThemeProvider)]
fn brand() -> Html {
    let themes = use_memo((), |()| {
        [("Yellow", 0xffd400), ("Orange", 0xff6600), ("Teal", 0x0f766e), ("Navy", 0x0a2540)]
            .map(|(name, color)| (name, Theme::from_brand(Color::hex(color))))
    });
    html! {
        <div class={cards()}>
            for (name, theme) in themes.iter().cloned() {
                <ThemeProvider {theme} class={card()}>{ sample(name) }</ThemeProvider>
            }
        </div>
    }
}

/// The choice is kept in local storage, and other tabs follow it.
#[story(ThemeProvider)]
fn remembered() -> Html {
    let mode = use_stored_mode();
    html! {
        <ThemeProvider mode={*mode} class={card()}>
            <Field label="Appearance">
                <RadioGroup value={*mode} onchange={mode.onchange()}>
                    <Radio value={ThemeMode::System}>{ "As the system" }</Radio>
                    <Radio value={ThemeMode::Light}>{ "Light" }</Radio>
                    <Radio value={ThemeMode::Dark}>{ "Dark" }</Radio>
                </RadioGroup>
            </Field>
        </ThemeProvider>
    }
}

/// Override a token, in Rust or in plain CSS, and all that derives from it follows.
#[story(ThemeProvider)]
fn overrides() -> Html {
    let teal = Theme::from_brand(Color::hex(0x0b756b))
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
