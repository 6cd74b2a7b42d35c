//! Links, the router, an outside store and the DOM event.

use gloo::events::EventListener;
use yew_router::history::{AnyHistory, History, MemoryHistory};
use yew_router::{Routable, Router};

use super::*;

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/")]
    Home,
    #[at("/b")]
    B,
}

#[wasm_bindgen_test]
async fn routed_tabs_are_links_that_follow_history_and_not_the_arrow_keys() {
    let history = AnyHistory::from(MemoryHistory::with_entries(vec!["/app/"]));
    let page = Page::show(html! {
        <Router history={history.clone()} basename="/app">
            <RouteTabs<Route>>
                <TabList><RouteTab value="/">{ "a" }</RouteTab><RouteTab value="/b">{ "b" }</RouteTab></TabList>
                <TabPanel value="/">{ "a!" }</TabPanel><TabPanel value="/b">{ "b!" }</TabPanel>
            </RouteTabs<Route>>
        </Router>
    })
    .await;
    focus(&page.tab("a")).await;
    press("ArrowRight").await;
    page.assert_shows("a");
    assert_eq!(attribute(&active(), "href"), "/app/b");

    press(" ").await;
    click(&page.tab("b")).await;
    page.assert_shows("b");
    assert_eq!((history.location().path(), history.len()), ("/app/b", 2));
    // A memory history does not report going back; tests/e2e does that with a real one.
    history.push("/app/");
    settle().await;
    page.assert_shows("a");
}

#[wasm_bindgen_test]
async fn a_store_is_read_and_set_from_outside_and_outlives_its_tabs() {
    #[derive(PartialEq, Properties)]
    struct OwnerProps {
        shown: bool,
    }
    #[component]
    fn Owner(props: &OwnerProps) -> Html {
        let store = use_tabs_store("b");
        let (label, tabs) =
            (store.value().map_or("-".into(), |value| value.to_string()), store.clone());
        html! { <><button onclick={move |_| tabs.clear()}>{ label }</button>if props.shown { <Tabs {store} default_value="a">{ parts("a b c") }</Tabs> }</> }
    }
    let page = Page::show(html! { <Owner shown=true /> }).await;
    page.assert_shows("b");
    click(&page.tab("c")).await;
    page.update(html! { <Owner shown=false /> }).await;
    page.update(html! { <Owner shown=true /> }).await;
    page.assert_shows("c");
    click(&page.get("button", "c")).await;
    assert_eq!([page.selected(), page.shown(), page.names("button:not([role])")], ["", "", "-"]);
}

#[wasm_bindgen_test]
async fn a_dom_event_bubbles_once_the_page_shows_the_change() {
    let view = |value: &str| html! { <Tabs {value}><TabsDomEvent />{ parts("a b") }</Tabs> };
    let log = Log::default();
    let heard = log.clone();
    let _listener = EventListener::new(&gloo::utils::document(), "bw-tabs-change", move |event| {
        let detail =
            js_sys::JSON::stringify(&event.unchecked_ref::<web_sys::CustomEvent>().detail())
                .unwrap();
        heard.push(format!("{detail} {}", dom::target(event).unwrap().text_content().unwrap()));
    });
    let page = Page::show(view("a")).await;
    click(&page.tab("b")).await;
    assert_eq!(log.take(), "");
    page.update(view("b")).await;
    assert_eq!(log.take(), r#"{"value":"b","previous":"a","reason":"pointer"} abb!"#);
}
