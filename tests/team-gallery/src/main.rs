//! A team's own component in a gallery, with stories that are broken in each way that the test runner must catch.

use bowyer_stories::play::{Played, User, role};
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

#[story(Price, play = buy_the_last, tags("broken"))]
fn sold_out() -> Html {
    html! { <button onclick={|_| panic!("there is <b>none</b> left")}>{ "Buy the last" }</button> }
}

#[story(Price, tags("broken"))]
fn unnamed() -> Html {
    html! { <button id="unnamed" /> }
}

async fn buy_the_last(user: User) -> Played {
    user.click(role("button", "Buy the last")).await
}

fn in_pounds(story: Html) -> Html {
    html! { <ContextProvider<Currency> context={Currency("£")}>{ story }</ContextProvider<Currency>> }
}

/// Each sale raises the price.
#[story(Price, controls(amount = 7), wrap = in_pounds, settings = "background=grid", play = buy_twice)]
fn counted() -> Html {
    let sales = use_state(|| 0);
    html! { <Price amount={amount + *sales} onbuy={move |_| sales.set(*sales + 1)} /> }
}

async fn buy_twice(user: User) -> Played {
    user.step("Buy with the pointer");
    user.click(role("button", "Buy for £7")).await?;
    user.step("Buy with a key");
    user.press("Enter").await?;
    user.expect(role("button", "Buy for £9").focused()).await
}

#[story(Price, wrap = in_pounds, play = buy_twice, tags("broken"))]
fn miscounted() -> Html {
    html! { <Price amount={7} /> }
}

#[story(Price, play = buy_the_last, tags("broken"))]
fn hanging() -> Html {
    html! { <button onclick={|_| while std::hint::black_box(true) {}}>{ "Buy the last" }</button> }
}

fn main() {
    Gallery::new("Acme UI", [plain(), sold_out(), unnamed(), counted(), miscounted(), hanging()])
        .api(api!("src"))
        .wrap(|story| html! { <ContextProvider<Currency> context={Currency("€")}>{ story }</ContextProvider<Currency>> })
        .start();
}
