//! [`RouteProvider`]: every link follows yew-router.

use bowyer_primitives::dom;
use yew::prelude::*;
use yew_router::AnyRoute;
use yew_router::navigator::{Navigator, NavigatorKind};
use yew_router::prelude::{use_location, use_navigator};
use yew_router::query::Raw;

use crate::support::link::{CurrentPath, Routing};
use crate::support::part::expect_root;

/// The props of [`RouteProvider`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct RouteProviderProps {
    /// The app.
    #[prop_or_default]
    pub children: Html,
}

/// Makes every part whose `href` is a route, or starts with `/`, navigate in the app. It also tells
/// navigation which page is current. Put it inside the router.
///
/// A link with `download`, or with `rel="external"`, is left to the browser.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
/// use yew_router::{BrowserRouter, Routable};
///
/// #[derive(Clone, PartialEq, Routable)]
/// enum Route {
///     #[at("/users/:id")]
///     User { id: u32 },
/// }
///
/// let _ = html! {
///     <BrowserRouter>
///         <RouteProvider><Button href={Route::User { id: 7 }}>{ "Ada" }</Button></RouteProvider>
///     </BrowserRouter>
/// };
/// ```
#[component]
pub fn RouteProvider(props: &RouteProviderProps) -> Html {
    let (navigator, location) = (use_navigator(), use_location());
    let navigator = expect_root(navigator, "<RouteProvider>", "Router");
    let whole = location.as_ref().map_or("/", |location| location.path());
    let path = whole.strip_prefix(navigator.basename().unwrap_or_default()).unwrap_or(whole);

    let shown = use_mut_ref(String::new);
    let [query, fragment] = location.as_ref().map_or([""; 2], |at| [at.query_str(), at.hash()]);
    shown.replace([path, query, fragment].concat());
    let routing = use_memo(navigator, |navigator| {
        let (prefix, navigator) = (prefix(navigator).into(), navigator.clone());
        let go = move |href: AttrValue| {
            let is_shown = *shown.borrow() == *href;
            go(&navigator, &href, is_shown);
        };
        Routing { prefix, go: go.into() }
    });
    html! {
        <ContextProvider<Routing> context={Routing::clone(&routing)}>
            <ContextProvider<CurrentPath> context={CurrentPath(path.to_owned().into())}>
                { props.children.clone() }
            </ContextProvider<CurrentPath>>
        </ContextProvider<Routing>>
    }
}

pub(crate) fn prefix(navigator: &Navigator) -> String {
    let hash = if navigator.kind() == NavigatorKind::Hash { "#" } else { "" };
    [hash, navigator.basename().unwrap_or_default()].concat()
}

/// As in a browser, a link to the page that is shown adds no step to the history.
fn go(navigator: &Navigator, href: &str, is_shown: bool) {
    let (address, fragment) = href.split_once('#').unwrap_or((href, ""));
    // The other histories panic on a query or a fragment in the path.
    let (path, query) = match navigator.kind() {
        NavigatorKind::Browser => (href, ""),
        _ => address.split_once('?').unwrap_or((address, "")),
    };
    let route = AnyRoute::new(path);
    match (is_shown, query.is_empty()) {
        (true, true) => navigator.replace(&route),
        (false, true) => navigator.push(&route),
        (true, false) => _ = navigator.replace_with_query(&route, Raw(query)),
        (false, false) => _ = navigator.push_with_query(&route, Raw(query)),
    }
    let id = fragment.to_owned();
    dom::after_render(move || {
        if let Some(target) = dom::page().and_then(|page| dom::by_id(&page, &id)) {
            target.scroll_into_view();
        }
    });
}
