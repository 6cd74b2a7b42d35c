//! A team's own component in a gallery, with one story that panics and one that fails axe.

use bowyer_stories::{Args, Color, Gallery, api, log, story};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Currency(&'static str);

/// The props of [`Price`].
#[derive(PartialEq, Properties)]
pub struct PriceProps {
    /// In whole units.
    pub amount: u32,
    /// Called when it is pressed.
    #[prop_or_default]
    pub onbuy: Callback<u32>,
}

/// A button that shows what something costs.
#[component]
pub fn Price(props: &PriceProps) -> Html {
    let Currency(sign) = use_context().expect("a Price needs a Currency");
    let amount = props.amount;
    html! { <button onclick={props.onbuy.reform(move |_| amount)}>{ format!("Buy for {sign}{amount}") }</button> }
}

#[derive(Args)]
struct PriceArgs {
    /// What it costs.
    #[arg(default = 5, range = 1..=99)]
    amount: u32,
    #[arg(default = Color::hex(0x00ff00))]
    frame: Color,
}

/// It takes its currency from a provider.
#[story(Price)]
fn plain(args: &PriceArgs) -> Html {
    html! { <p style={format!("border: 2px solid {}", args.frame)}><Price amount={args.amount} onbuy={log("onbuy")} /></p> }
}

#[story(Price)]
fn sold_out() -> Html {
    html! { <button onclick={|_| panic!("there is <b>none</b> left")}>{ "Buy the last" }</button> }
}

#[story(Price)]
fn unnamed() -> Html {
    html! { <button id="unnamed" /> }
}

fn main() {
    Gallery::new("Acme UI", [plain(), sold_out(), unnamed()])
        .api(api!("src"))
        .wrap(|story| html! { <ContextProvider<Currency> context={Currency("€")}>{ story }</ContextProvider<Currency>> })
        .start();
}
