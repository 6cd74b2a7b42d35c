use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use yew::prelude::*;
use yew_router::history::{AnyHistory, History, MemoryHistory};
use yew_router::{Routable, Router};

use super::{SECTIONS, panels};
use crate::style::{blurb, row, stack};

pub(super) fn stories() -> Vec<Story> {
    vec![links(), routed()]
}

/// Real anchors: the arrow keys only move focus, and Ctrl-click opens a new window.
#[story(Tabs)]
fn links() -> Html {
    html! {
        <Tabs>
            <TabList aria_label="Project">
                for (name, _) in SECTIONS {
                    <Tab value={name} href={format!("#{name}")}>{ name }</Tab>
                }
                <TabIndicator />
            </TabList>
            { panels() }
        </Tabs>
    }
}

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/")]
    Inbox,
    #[at("/sent")]
    Sent,
}

/// With yew-router, the route is the selection. This story keeps a history of its own.
#[story(Tabs, name = "Router")]
fn routed() -> Html {
    let history = use_memo((), |()| AnyHistory::from(MemoryHistory::new()));
    let go = |steps: isize| {
        let history = history.clone();
        move |_| {
            history.go(steps);
            // Unlike the browser's, a memory history tells the router only of a push or a replace.
            history.replace(history.location().path());
        }
    };
    html! {
        <div class={stack()}>
            <Router history={(*history).clone()}>
                <RouteTabs<Route>>
                    <TabList aria_label="Mail">
                        <RouteTab value={Route::Inbox.to_path()}>{ "Inbox" }</RouteTab>
                        <RouteTab value={Route::Sent.to_path()}>{ "Sent" }</RouteTab>
                        <TabIndicator />
                    </TabList>
                    <TabPanel value={Route::Inbox.to_path()}>{ blurb("Inbox", "The route is /") }</TabPanel>
                    <TabPanel value={Route::Sent.to_path()}>{ blurb("Sent", "The route is /sent") }</TabPanel>
                </RouteTabs<Route>>
            </Router>
            <div class={row()}>
                <Button variant={ButtonVariant::Outline} onclick={go(-1)}>{ "Back" }</Button>
                <Button variant={ButtonVariant::Outline} onclick={go(1)}>{ "Forward" }</Button>
            </div>
        </div>
    }
}
