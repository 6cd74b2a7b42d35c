//! Quiver, an admin console made of Bowyer's parts. Its server is a stand-in that runs in the page.

mod pages;
mod route;
mod server;
mod shell;
mod store;
mod style;

use bowyer::prelude::*;
use bowyer::primitives::use_stored;
use bowyer::tokens::Color;
use yew::prelude::*;
use yew_router::HashRouter;

/// Where local storage keeps the name of the chosen brand colour.
const BRAND_KEY: &str = "quiver.brand";
const BRANDS: [(&str, u32); 4] =
    [("Teal", 0x0f766e), ("Orange", 0xff6600), ("Yellow", 0xffd400), ("Plum", 0x86198f)];

#[hook]
fn use_brand() -> (&'static str, u32) {
    let stored = use_stored(BRAND_KEY);
    BRANDS.into_iter().find(|(name, _)| stored.as_deref() == Some(name)).unwrap_or(BRANDS[0])
}

#[component]
fn App() -> Html {
    let (mode, (_, colour)) = (use_stored_mode(), use_brand());
    let theme = use_memo(colour, |&colour| Theme::from_brand(Color::hex(colour)));
    html! {
        <ThemeProvider page=true mode={*mode} theme={(*theme).clone()}>
            <HashRouter>
                <RouteProvider>
                    <ToastProvider>
                        <ConfirmProvider><shell::Shell /></ConfirmProvider>
                    </ToastProvider>
                </RouteProvider>
            </HashRouter>
        </ThemeProvider>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
