use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use gloo::timers::future::TimeoutFuture;
use stylist::css;
use yew::prelude::*;
use yew::suspense::use_future;
use yew_hooks::use_counter;

use super::sections;
use crate::style::blurb;

pub(super) fn stories() -> Vec<Story> {
    vec![mounting(), transitions(), lazy()]
}

/// Count up, leave and come back: only the first panel forgets.
#[story(Tabs)]
fn mounting() -> Html {
    html! {
        <Tabs>
            <TabList aria_label="Mounting">
                <Tab value="active">{ "Active" }</Tab>
                <Tab value="visited">{ "Visited" }</Tab>
                <Tab value="always">{ "Always" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="active"><Counter /></TabPanel>
            <TabPanel value="visited" mount={Mount::Visited}><Counter /></TabPanel>
            <TabPanel value="always" mount={Mount::Always}><Counter /></TabPanel>
        </Tabs>
    }
}

#[component]
fn Counter() -> Html {
    let count = use_counter(0);
    let label = format!("Count: {}", *count);
    html! { <Button variant={ButtonVariant::Outline} onclick={move |_| count.increase()}>{ label }</Button> }
}

/// Panels have entering and leaving states. They fade by default; these also slide the way that the
/// selection went.
#[story(Tabs)]
fn transitions() -> Html {
    let slide = css!(
        r#"
        &[data-activation-direction="right"] { --from: 1rem; }
        &[data-activation-direction="left"] { --from: -1rem; }
        @keyframes slide-in { from { opacity: 0; translate: var(--from); } }
        @media (prefers-reduced-motion: no-preference) {
            & > [data-entering] { animation-name: slide-in; }
        }
        "#
    );
    html! { <Tabs transition={Transition::CSS} class={slide}>{ sections("Project") }</Tabs> }
}

/// A panel can take a future, or hold a Suspense. Reports fails the first time.
#[story(Tabs, name = "Lazy content")]
fn lazy() -> Html {
    let attempts = use_mut_ref(|| 0);
    let reports = Loader::new(move || {
        let first = attempts.replace_with(|count| *count + 1) == 0;
        async move {
            TimeoutFuture::new(600).await;
            if first {
                Err("The reports could not be fetched.")
            } else {
                Ok(blurb("Reports", "Loaded once, and kept."))
            }
        }
    });
    html! {
        <Tabs activation={Activation::Manual}>
            <TabList aria_label="Data">
                <Tab value="summary">{ "Summary" }</Tab>
                <Tab value="reports">{ "Reports" }</Tab>
                <Tab value="archive">{ "Archive" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="summary">{ blurb("Summary", "The other panels load when you open them.") }</TabPanel>
            <AsyncTabPanel value="reports" load={reports} />
            <TabPanel value="archive"><Suspense fallback={html! { <Spinner /> }}><Archive /></Suspense></TabPanel>
        </Tabs>
    }
}

#[component]
fn Archive() -> HtmlResult {
    use_future(|| TimeoutFuture::new(600))?;
    Ok(blurb("Archive", "This one suspended."))
}
