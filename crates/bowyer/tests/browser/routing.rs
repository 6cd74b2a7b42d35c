use yew_router::history::{AnyHistory, History, MemoryHistory};
use yew_router::{HashRouter, Routable, Router};

use crate::page::*;

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/")]
    Home,
    #[at("/users")]
    Users,
    #[at("/users/:name")]
    User { name: String },
}

async fn routed(content: Html) -> (Page, AnyHistory) {
    let history = AnyHistory::from(MemoryHistory::with_entries(["/app/"]));
    let app = html! { <Router history={history.clone()} basename="/app"><RouteProvider>{ content }</RouteProvider></Router> };
    (Page::show(app).await, history)
}

/// Clicks, and says whether the app took the click from the browser, which never gets it.
async fn is_taken(link: &Element, with_control: bool) -> bool {
    let log = Log::default();
    let heard = log.clone();
    let _guard = dom::Listener::new(&gloo::utils::window(), &["click"], move |click| {
        heard.push(click.default_prevented().to_string());
        click.prevent_default();
    });
    let init = web_sys::MouseEventInit::new();
    init.set_bubbles(true);
    init.set_cancelable(true);
    init.set_ctrl_key(with_control);
    link.dispatch_event(&MouseEvent::new_with_mouse_event_init_dict("click", &init).unwrap())
        .unwrap();
    settle().await;
    log.take() == "true"
}

#[wasm_bindgen_test]
async fn every_part_with_an_href_navigates_under_the_base_path_and_leaves_ctrl_click_alone() {
    for part in [
        html! { <Button href={Route::Users} /> },
        html! { <TextLink href={Route::Users} /> },
        html! { <Nav><NavLink href={Route::Users} /></Nav> },
        html! { <Breadcrumbs><Breadcrumb href={Route::Users} /></Breadcrumbs> },
        html! { <MenuBar><MenuItem href={Route::Users} /></MenuBar> },
        html! { <Tabs><TabList><Tab value="a" /><Tab value="b" href={Route::Users} /></TabList></Tabs> },
        html! { <Pagination count={2} href={|page| if page == 2 { "/users".into() } else { "/".into() }} /> },
    ] {
        let (page, history) = routed(part).await;
        let link = page.css("a[href='/app/users']");
        assert!(!is_taken(&link, true).await, "{}", link.outer_html());
        assert_eq!(history.location().path(), "/app/");
        assert!(is_taken(&link, false).await, "{}", link.outer_html());
        assert_eq!(history.location().path(), "/app/users");
    }
}

#[wasm_bindgen_test]
async fn other_sites_downloads_and_new_tabs_are_the_browsers() {
    let (page, history) = routed(html! {
        <>
            <TextLink href="//example.com/users" />
            <TextLink href="/report.csv" attrs={Attrs::new().flag("download", true)} />
            <TextLink href="/users" new_tab=true />
        </>
    })
    .await;
    for (link, href) in
        page.all("link").iter().zip(["//example.com/users", "/report.csv", "/app/users"])
    {
        assert_eq!((attribute(link, "href").as_str(), is_taken(link, false).await), (href, false));
    }
    assert_eq!(history.len(), 1);
}

#[wasm_bindgen_test]
async fn a_query_is_kept_and_the_same_page_adds_no_step() {
    let (page, history) = routed(html! { <TextLink href="/users?page=2" /> }).await;
    for _ in 0..2 {
        click(&page.css("a")).await;
        assert_eq!((history.location().query_str(), history.len()), ("?page=2", 2));
    }
}

#[wasm_bindgen_test]
async fn navigation_marks_the_current_route_or_the_nearest_above_it() {
    let (page, _history) = routed(html! {
        <>
            <Nav><NavLink href={Route::Home}>{ "Home" }</NavLink><NavLink href={Route::Users}>{ "Users" }</NavLink></Nav>
            <TextLink href={Route::User { name: "Ada L/".into() }}>{ "Ada" }</TextLink>
        </>
    })
    .await;
    let marked = || [page.names("[aria-current=page]"), page.names("[aria-current=true]")];
    assert_eq!(marked(), ["Home", ""]);
    click(&page.get("link", "Ada")).await;
    assert_eq!(marked(), ["", "Users"]);
    click(&page.get("link", "Users")).await;
    assert_eq!(marked(), ["Users", ""]);
}

#[wasm_bindgen_test]
async fn a_hash_router_gets_hash_links() {
    let page = Page::show(html! {
        <HashRouter><RouteProvider><Nav><NavLink href={Route::Users}>{ "Users" }</NavLink></Nav></RouteProvider></HashRouter>
    })
    .await;
    click(&page.css("a[href='#/users']")).await;
    assert_eq!(gloo::utils::window().location().hash().unwrap(), "#/users");
    assert_eq!(page.names("[aria-current=page]"), "Users");
}
