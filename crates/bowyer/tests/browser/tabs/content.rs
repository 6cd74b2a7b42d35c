//! When content mounts, animates and loads.

use std::cell::RefCell;
use std::rc::Rc;

use yew::platform::pinned::oneshot;
use yew::suspense::use_future;

use super::*;

impl Page {
    /// The text of every panel, hidden or not.
    fn mounted(&self) -> String {
        dom::find_all(&self.root, "[role=tabpanel]")
            .filter_map(|panel| panel.text_content())
            .collect()
    }
}

#[wasm_bindgen_test]
async fn content_mounts_as_the_root_says_unless_its_panel_says_otherwise() {
    for (mount, at_first, after_b) in [
        (Mount::Active, "a!d!", "b!d!"),
        (Mount::Visited, "a!d!", "a!b!d!"),
        (Mount::Always, "a!b!c!d!", "a!b!c!d!"),
    ] {
        let page = Page::show(html! {
            <Tabs {mount}>{ list("a b c d") }{ panels("a b c") }<TabPanel value="d" mount={Mount::Always}>{ "d!" }</TabPanel></Tabs>
        })
        .await;
        assert_eq!(page.mounted(), at_first);
        click(&page.tab("b")).await;
        assert_eq!(page.mounted(), after_b);
        page.assert_shows("b");
    }
}

#[wasm_bindgen_test]
async fn a_leaving_panel_stays_inert_until_its_animation_ends_and_can_be_called_back() {
    let view = |state: &'static str| {
        let sheet = format!("div[role=tabpanel] {{ animation-play-state: {state} }}");
        html! { <Tabs transition={Transition::CSS}><style>{ sheet }</style>{ parts("a b") }</Tabs> }
    };
    let page = Page::show(view("paused")).await;
    let states = || {
        [
            page.names("[data-entering]:not([inert])"),
            page.names("[data-leaving][inert]"),
            page.mounted(),
        ]
    };
    assert_eq!(states(), ["", "", "a!"]);
    click(&page.tab("b")).await;
    assert_eq!(states(), ["b", "a", "a!b!"]);
    let [old, new] =
        ["a", "b"].map(|name| page.get("tabpanel", name).get_bounding_client_rect().top());
    assert_eq!(old, new);

    click(&page.tab("a")).await;
    assert_eq!(states(), ["a", "b", "a!b!"]);
    page.update(view("running")).await;
    until("both have come to rest", || states() == ["", "", "a!"]).await;
}

type Reply = Result<&'static str, &'static str>;

/// Requests that wait until the test answers them.
#[derive(Clone, Default)]
struct Backend(Rc<RefCell<Vec<Option<oneshot::Sender<Reply>>>>>);

impl PartialEq for Backend {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Backend {
    fn request(&self) -> impl Future<Output = Result<Html, &'static str>> + use<> {
        let (sender, receiver) = oneshot::channel();
        self.0.borrow_mut().push(Some(sender));
        async { receiver.await.unwrap_or(Err("gone")).map(Html::from) }
    }

    fn requests(&self) -> usize {
        self.0.borrow().len()
    }

    async fn answer(&self, request: usize, reply: Reply) {
        self.0.borrow_mut()[request].take().unwrap().send(reply).unwrap();
        settle().await;
    }

    fn tabs(&self, cache: bool, version: u8) -> Html {
        let backend = self.clone();
        html! { <Tabs>{ list("a b") }{ panels("a") }<AsyncTabPanel value="b" load={Loader::new(move || backend.request())} {cache} {version} /></Tabs> }
    }
}

#[wasm_bindgen_test]
async fn an_async_panel_loads_on_its_first_visit_and_again_only_for_a_new_version() {
    let backend = Backend::default();
    let page = Page::show(backend.tabs(true, 1)).await;
    assert_eq!(backend.requests(), 0);
    click(&page.tab("b")).await;
    assert_eq!(page.names("[aria-busy=true] [role=progressbar]"), "Loading");

    click(&page.tab("a")).await;
    backend.answer(0, Ok("b!")).await;
    page.assert_shows("a");
    page.update(backend.tabs(true, 1)).await;
    click(&page.tab("b")).await;
    page.assert_shows("b");
    assert_eq!((backend.requests(), page.names("[aria-busy]")), (1, String::new()));

    page.update(backend.tabs(true, 2)).await;
    backend.answer(1, Ok("newer")).await;
    assert_eq!(page.shown(), "newer");
}

#[wasm_bindgen_test]
async fn a_stale_result_is_never_shown() {
    let backend = Backend::default();
    let page = Page::show(backend.tabs(false, 1)).await;
    for tab in ["b", "a", "b", "a", "b"] {
        click(&page.tab(tab)).await;
    }
    backend.answer(0, Ok("stale")).await;
    assert_eq!(page.shown(), "");
    backend.answer(2, Ok("fresh")).await;
    backend.answer(1, Err("stale")).await;
    assert_eq!(page.shown(), "fresh");

    page.update(backend.tabs(false, 2)).await;
    page.update(html! { "gone" }).await;
    backend.answer(3, Ok("late")).await;
    assert_eq!(page.root.text_content().unwrap(), "gone");
}

#[wasm_bindgen_test]
async fn a_failure_is_shown_as_text_and_can_be_retried_without_losing_focus() {
    let backend = Backend::default();
    let page = Page::show(backend.tabs(true, 1)).await;
    click(&page.tab("b")).await;
    backend.answer(0, Err("<b>No</b>")).await;
    assert_eq!(page.names("[role=alert]"), "<b>No</b>");
    focus(&page.get("button", "Try again")).await;
    click(&active()).await;
    assert_eq!(active(), page.get("tabpanel", "b"));

    backend.answer(1, Err("Still no")).await;
    click(&page.tab("a")).await;
    click(&page.tab("b")).await;
    backend.answer(2, Ok("b!")).await;
    page.assert_shows("b");
}

#[wasm_bindgen_test]
async fn the_loading_and_error_views_can_be_replaced() {
    let backend = Backend::default();
    let asked = backend.clone();
    let error = |failure: LoadFailure| html! { <button onclick={failure.retry.reform(drop)}>{ failure.message }</button> };
    let page = Page::show(html! {
        <Tabs>{ list("a") }<AsyncTabPanel value="a" load={Loader::new(move || asked.request())} loading_view="Wait" error_view={error} /></Tabs>
    })
    .await;
    backend.answer(0, Err("Again")).await;
    click(&page.get("button", "Again")).await;
    assert_eq!((page.shown(), backend.requests()), ("Wait".into(), 2));
}

#[derive(PartialEq, Properties)]
struct SlowProps {
    backend: Backend,
}

#[component]
fn Slow(props: &SlowProps) -> HtmlResult {
    Ok((*use_future(|| props.backend.request())?).clone().unwrap())
}

#[wasm_bindgen_test]
async fn a_suspended_panel_takes_its_position_when_it_arrives() {
    let backend = Backend::default();
    let page = Page::show(html! {
        <Tabs mount={Mount::Always}>
            <TabList><Tab>{ "a" }</Tab><Tab>{ "b" }</Tab></TabList>
            <Suspense><TabPanel><Slow backend={backend.clone()} /></TabPanel></Suspense>
            <TabPanel>{ "b!" }</TabPanel>
        </Tabs>
    })
    .await;
    backend.answer(0, Ok("a!")).await;
    page.assert_shows("a");
}

#[wasm_bindgen_test]
async fn a_panel_can_suspend_inside_or_around_the_tabs() {
    let backend = Backend::default();
    let page = Page::show(html! {
        <Suspense fallback="outer">
            <Tabs>
                { list("a b") }
                <TabPanel value="a"><Slow backend={backend.clone()} /></TabPanel>
                <TabPanel value="b"><Suspense fallback="inner"><Slow backend={backend.clone()} /></Suspense></TabPanel>
            </Tabs>
        </Suspense>
    })
    .await;
    backend.answer(0, Ok("a!")).await;
    page.assert_shows("a");
    focus(&page.tab(&page.tab_stop())).await;
    press("ArrowRight").await;
    assert_eq!([page.shown(), focused()], ["inner", "b"]);
    backend.answer(1, Ok("b!")).await;
    page.assert_shows("b");
}
